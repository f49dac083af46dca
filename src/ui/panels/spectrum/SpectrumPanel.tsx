import { type ReactElement, useMemo } from 'react';
import { countAbove } from '../../../optimize/psd-projection.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import { leadFirst, type Race, type RunRecord } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import { methodEntries } from '../../plot/Legend.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { methodStyle } from '../../theme/method-style.ts';
import { Panel, Reason } from '../Panel.tsx';
import { useFrames } from '../use-playhead.ts';
import { SpectrumChart } from './SpectrumChart.tsx';

/** What the eigenvalues are of, in the problem's words. */
export interface SpectrumWords {
  readonly ofStep: string;
  readonly ofData?: string;
}

/** An eigenvalue below this share of the largest is not counted as positive. */
const ROUNDING: number = 1e-12;

function StepSpectrum({ runs }: { runs: readonly RunRecord[] }): ReactElement | undefined {
  const [lead, ...frames] = useFrames(runs);
  const [{ method, frames: history }, ...rest] = runs;
  if (!lead) return undefined;
  const chart = {
    spectrum: lead.spectrum,
    colour: methodStyle(method.id).colour,
    divide: { count: lead.rank, label: `rank ${lead.rank}` },
    framing: [history[0].spectrum, history[history.length - 1].spectrum],
    others: frames.flatMap((frame, k) => (frame ? [{ method: rest[k].method.id, spectrum: frame.spectrum }] : [])),
    entries: runs.length > 1 ? methodEntries(runs) : [],
  };
  return <Plot>{(room) => <SpectrumChart {...chart} room={room} />}</Plot>;
}

function DataSpectrum({ race: { problem, input } }: { race: Race }): ReactElement {
  const request = useMemo(() => ({ problem, matrix: input.matrix }), [problem, input]);
  const { value: spectrum, failure } = useJob('spectrum', request);
  if (!spectrum) return <Reason>{failure?.message ?? 'Computing the eigenvalues…'}</Reason>;
  const count = countAbove(spectrum, ROUNDING * Math.abs(spectrum[0]));
  const divide = { count, label: `${count} positive` };
  return <Plot>{(room) => <SpectrumChart colour="var(--slate)" {...{ spectrum, divide, room }} />}</Plot>;
}

export function SpectrumPanel({ race, words }: { race: Race; words: SpectrumWords }): ReactElement {
  const view = useView();
  const isOfData = view.spectrum === 'data' && !race.hasMissing;
  const { ofStep, ofData = 'The eigenvalues of the matrix as it was given.' } = words;
  const caption = (
    <p>
      {isOfData ? ofData : ofStep}{' '}
      {!race.hasMissing && (
        <button
          type="button"
          className="text-button link"
          onClick={() => updateView({ spectrum: isOfData ? 'step' : 'data' })}
        >
          {isOfData ? 'Show the method’s' : 'Show the data’s'}
        </button>
      )}
    </p>
  );
  return (
    <Panel name="Spectrum" caption={caption}>
      {isOfData ? <DataSpectrum race={race} /> : <StepSpectrum runs={leadFirst(race, view.lead)} />}
    </Panel>
  );
}
