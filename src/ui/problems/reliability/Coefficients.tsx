import type { ReactElement, ReactNode } from 'react';
import { bracketed, coefficient } from '../../../problems/reliability/apa.ts';
import type { Interval } from '../../../problems/reliability/coefficients.ts';
import type { ScaleFigures } from '../../../problems/reliability/figures.ts';
import { FEWEST_FACTOR_ITEMS } from '../../../problems/reliability/omega.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { listed } from '../../../words/phrases.ts';
import { Button } from '../../controls/Button.tsx';
import { Summary } from '../../panels/Summary.tsx';
import type { Correction } from './use-figures.ts';

export function Estimate({ value, interval }: { value: number; interval?: Interval }): ReactElement {
  return (
    <>
      {coefficient(value)}
      {interval && <span className="soft">{` ${bracketed(interval)}`}</span>}
    </>
  );
}

function Figure({ name, help, children }: { name: string; help: string; children: ReactNode }): ReactElement {
  return (
    <div title={help}>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function Classical({ figures }: { figures: ScaleFigures }): ReactElement {
  const { alpha, alphaInterval, omega, standardisedAlpha, lambda2, people, items, source, heywood } = figures;
  return (
    <>
      <dl className="coefficients">
        <Figure name="Cronbach’s α" help="With Feldt’s 95% interval">
          <Estimate value={alpha} interval={alphaInterval} />
        </Figure>
        <Figure name="McDonald’s ω" help="From one factor, fitted by maximum likelihood">
          {items.length < FEWEST_FACTOR_ITEMS ? <span className="soft">needs 3 items</span> : coefficient(omega)}
          {heywood.length > 0 && <span className="heywood">*</span>}
        </Figure>
        <Figure name="Standardised α" help="α of the correlations">
          {coefficient(standardisedAlpha)}
        </Figure>
        <Figure name="λ₂" help="Guttman’s lower bound, which is never below α">
          {coefficient(lambda2)}
        </Figure>
        {people !== undefined && (
          <Figure
            name="People"
            help={source === 'pairwise' ? 'The fewest for any pair of items' : 'Those who were used'}
          >
            {formatNumber(people)}
          </Figure>
        )}
      </dl>
      {heywood.length > 0 && (
        <p className="heywood">{`* In doubt: its fit leaves ${listed(heywood)} no error variance (a Heywood case).`}</p>
      )}
    </>
  );
}

const MEANING: string = 'At least this share of the variance in total scores is not error.';

/** `reached` is the glb where the run ended, which is too high unless it was proved. */
export function Coefficients(props: {
  figures?: ScaleFigures;
  reached?: number;
  correction: Correction;
}): ReactElement {
  const { figures, reached, correction } = props;
  const { progress, start, cancel } = correction;
  const corrected = figures?.corrected;
  if (figures && corrected?.interval) {
    const [low, high] = corrected.interval.map((end) => coefficient(end));
    const own = Number.isNaN(figures.glb) ? '' : ` The sample’s own ${coefficient(figures.glb)} is biased upward.`;
    return (
      <Summary name="Greatest lower bound, corrected" value={coefficient(corrected.estimate)}>
        <p>
          <b>{`95% interval ${low} to ${high}`}</b>
          {`${corrected.assumesNormal ? ', for normal scores' : ''}. ${MEANING}${own}`}
        </p>
        <Classical figures={figures} />
      </Summary>
    );
  }
  const isProved = figures && !Number.isNaN(figures.glb);
  const value =
    reached === undefined ? undefined : `${isProved || Number.isNaN(reached) ? '' : 'at most '}${coefficient(reached)}`;
  return (
    <Summary name="Greatest lower bound, uncorrected" value={value}>
      <p>{`${MEANING} In a sample it is biased upward. ${corrected?.lack ?? ''}`}</p>
      {(start || cancel) && (
        <div className="button-row">
          <Button onClick={start ?? cancel}>{start ? 'Correct the bias' : 'Cancel'}</Button>
          {cancel && <progress aria-label="Correcting the bias" value={progress} />}
        </div>
      )}
      {figures && <Classical figures={figures} />}
    </Summary>
  );
}
