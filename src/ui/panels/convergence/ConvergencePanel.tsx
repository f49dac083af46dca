import type { ReactElement } from 'react';
import { DEFAULT_TOLERANCE } from '../../../optimize/settings.ts';
import type { View } from '../../../state/project.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import { leadFirst, type Race, type RunRecord } from '../../../state/session.ts';
import { Select } from '../../controls/choices.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { Panel } from '../Panel.tsx';
import { useFrames } from '../use-playhead.ts';
import { ConvergenceChart } from './ConvergenceChart.tsx';
import { LABELLED_LINES } from './layout.tsx';
import { measuresOf } from './measures.ts';

const AGAINST: readonly { value: View['against']; label: string }[] = [
  { value: 'iterations', label: 'by step' },
  { value: 'eigendecompositions', label: 'by eigensolve' },
  { value: 'seconds', label: 'by time' },
];

/** The reason for the latest switch that the playhead has passed. */
function LatestSwitch({ runs }: { runs: readonly RunRecord[] }): ReactElement {
  const current = useFrames(runs);
  const switches = runs.flatMap(({ method, frames }, k) => {
    const frame = frames.findLast(
      ({ event, iteration }) => event !== undefined && iteration <= (current[k]?.iteration ?? 0),
    );
    return frame ? [{ method, frame }] : [];
  });
  const hasRejections = runs.some(({ frames }) => frames.some((frame) => frame.details?.rejected));
  if (switches.length === 0) return <>The gap is the most by which a step can miss the best answer.</>;
  const { method, frame } = switches[0];
  return (
    <>{`◇ ${method.name}, step ${frame.iteration}: ${frame.event}.${hasRejections ? ' × marks a rejected step.' : ''}`}</>
  );
}

export function ConvergencePanel({ race, whyNoBound }: { race: Race; whyNoBound?: string }): ReactElement {
  const view = useView();
  const runs = leadFirst(race, view.lead);
  const measures = measuresOf(runs).slice(whyNoBound ? 1 : 0);
  const measure = measures.find(({ value }) => value === view.measure) ?? measures[0];
  const tolerance = runs[0].options.tolerance ?? DEFAULT_TOLERANCE;
  const tools = (
    <>
      <Select
        hideLabel
        label="Measure"
        value={measure.value}
        choices={measures}
        onChange={(value) => updateView({ measure: value })}
      />
      <Select
        hideLabel
        label="Against"
        value={view.against}
        choices={AGAINST}
        onChange={(against) => updateView({ against })}
      />
    </>
  );
  return (
    <Panel
      name="Convergence"
      area="convergence"
      tools={tools}
      caption={
        whyNoBound ??
        (runs.length > LABELLED_LINES ? (
          'Point at a method in the list to pick out its line.'
        ) : (
          <LatestSwitch runs={runs} />
        ))
      }
    >
      <Plot>{(room) => <ConvergenceChart {...{ runs, measure, tolerance, room }} against={view.against} />}</Plot>
    </Panel>
  );
}
