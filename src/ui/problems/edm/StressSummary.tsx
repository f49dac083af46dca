import type { ReactElement } from 'react';
import { EXACT } from '../../../problems/change-size.ts';
import type { Fit } from '../../../problems/edm/fit.ts';
import { formatPercent } from '../../../words/numbers.ts';
import { Summary } from '../../panels/Summary.tsx';

export function formatStress({ stress }: Fit): string {
  return formatPercent(stress < EXACT ? 0 : stress, 3);
}

export function StressSummary({ fit, dimensions }: { fit?: Fit; dimensions: number }): ReactElement {
  return (
    <Summary name={`Stress of this ${dimensions}-D map`} value={fit && formatStress(fit)}>
      <p>
        How far the distances on the map are from yours, as a share of their size. At 0% the map is exact; above about
        20% it can mislead.
      </p>
    </Summary>
  );
}
