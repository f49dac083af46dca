import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import type { MapAnswer } from '../../../problems/map/answer.ts';
import type { FitId } from '../../../problems/map/fits.ts';
import { formatStress } from '../../../problems/map/sentence.ts';
import { formatPercent } from '../../../words/numbers.ts';
import { Summary } from '../../panels/Summary.tsx';

const SCALE: string = 'Under 0.1 is good; above 0.2 it can mislead.';
const OF_SIZES: string = `How far the map’s distances are from yours, as a share of their size. ${SCALE}`;
const MEANINGS: Readonly<Record<FitId, string>> = {
  metric: OF_SIZES,
  classical: OF_SIZES,
  ordinal: `How far the map departs from the order of your distances. ${SCALE}`,
  robust:
    'How far the map’s distances are from yours, as a share of their size. Distrusted pairs count until they are left out.',
};

export function StressSummary({
  stress,
  dimension,
  fit = 'metric',
}: {
  stress?: number;
  dimension: number;
  fit?: FitId;
}): ReactElement {
  return (
    <Summary name={`Stress of this ${dimension}-D map`} value={stress === undefined ? undefined : formatStress(stress)}>
      <p>{MEANINGS[fit]}</p>
    </Summary>
  );
}

export function MapSummary({
  answer,
  dimension,
  fit,
}: {
  answer?: MapAnswer;
  dimension: number;
  fit: FitId;
}): ReactElement {
  if (fit !== 'classical') return <StressSummary stress={answer?.fit.stress} {...{ dimension, fit }} />;
  const { ofAll, ofPositive } = answer?.shares ?? {};
  const [all, positive] = [ofAll, ofPositive].map((shares) => shares && formatPercent(sum(shares)));
  const other = all && all !== positive ? ` Of all, the negative ones included, it is ${all}.` : '';
  return (
    <Summary name={`Variation held by this ${dimension}-D map`} value={positive ?? all}>
      <p>{`Its axes’ share of the sum of ${positive || !all ? `the positive eigenvalues.${other}` : 'all eigenvalues, the negative ones included.'}`}</p>
    </Summary>
  );
}
