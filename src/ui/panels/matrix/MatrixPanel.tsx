import { type ReactElement, useMemo } from 'react';
import type { Matrix } from '../../../linalg/matrix.ts';
import type { View } from '../../../state/project.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import { useLitItems } from '../../../state/selection.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { Segmented } from '../../controls/choices.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { Panel, type PanelArea, Reason } from '../Panel.tsx';
import { entriesOf } from './entries.ts';
import { HeatMap, MOST_CELLS } from './HeatMap.tsx';
import { useStepMatrix } from './use-step-matrix.ts';

const SHOWN: readonly { value: View['matrix']; label: string }[] = [
  { value: 'input', label: 'Input' },
  { value: 'result', label: 'Result' },
  { value: 'change', label: 'Change' },
];

interface MatrixPanelProps {
  race: Race;
  lead: RunRecord;
  area?: PanelArea;
  outlined?: readonly (readonly [number, number])[];
}

/** The lit entry in words, or else `otherwise`. */
function Caption({ race, matrix, otherwise }: { race: Race; matrix?: Matrix; otherwise: string }): ReactElement {
  const lit = useLitItems();
  const { labels } = race.input;
  const [i, j = i] = lit;
  const isOffDiagonalOnly = race.problem === 'edm' || race.problem === 'correlation';
  if (!matrix || lit.length > 2 || !(Math.max(i, j) < labels.length) || (i === j && isOffDiagonalOnly))
    return <>{otherwise}</>;
  const [given, solved] = (['input', 'result'] as const).map((shown) => entriesOf(race, matrix, shown)(i, j));
  const name = i === j ? labels[i] : `${labels[i]} – ${labels[j]}`;
  return <>{`${name}: ${Number.isNaN(given) ? 'missing' : formatNumber(given)} → ${formatNumber(solved)}`}</>;
}

export function MatrixPanel({ race, lead, area, outlined = [] }: MatrixPanelProps): ReactElement {
  const shown = useView().matrix;
  const { input, hasMissing } = race;
  const step = useStepMatrix(race, lead);
  const [matrix, final] = shown === 'input' ? [input.matrix, input.matrix] : [step.matrix, step.final];
  const entry = useMemo(() => matrix && entriesOf(race, matrix, shown), [race, matrix, shown]);
  const scaleEntry = useMemo(() => final && entriesOf(race, final, shown), [race, final, shown]);

  const moment =
    step.iteration === undefined ? `${lead.method.name}’s answer` : `${lead.method.name} at step ${step.iteration}`;
  const sentences = [
    { input: 'The matrix as given.', result: `${moment}.`, change: `${moment}, less the input.` }[shown],
    step.isRebuilding && shown !== 'input' && 'Rebuilding this step…',
    outlined.length > 0 && 'The entries that moved most are outlined.',
    hasMissing && shown !== 'result' && 'Grey cells are missing.',
    input.labels.length > MOST_CELLS && `An even sample of ${MOST_CELLS} rows and columns.`,
  ];
  const tools = (
    <Segmented label="Matrix shown" value={shown} choices={SHOWN} onChange={(value) => updateView({ matrix: value })} />
  );
  return (
    <Panel
      name="Matrix"
      {...{ area, tools }}
      caption={<Caption race={race} matrix={step.matrix} otherwise={sentences.filter(Boolean).join(' ')} />}
    >
      {entry && scaleEntry ? (
        <Plot>
          {(room) => <HeatMap {...{ entry, scaleEntry, outlined, room }} labels={input.labels} name={shown} />}
        </Plot>
      ) : (
        <Reason>The matrix is drawn when the solve ends.</Reason>
      )}
    </Panel>
  );
}
