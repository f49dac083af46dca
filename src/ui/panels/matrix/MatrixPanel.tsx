import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Matrix } from '../../../linalg/matrix.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import { useLitItems } from '../../../state/selection.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { Segmented } from '../../controls/choices.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { Panel, type PanelArea, Reason } from '../Panel.tsx';
import type { CellMark } from './CellMarks.tsx';
import { entriesOf, type Shown } from './entries.ts';
import { HeatMap, MOST_CELLS } from './HeatMap.tsx';
import { useStepMatrix } from './use-step-matrix.ts';

const SHOWN: readonly { value: Shown; label: string }[] = [
  { value: 'input', label: 'Input' },
  { value: 'result', label: 'Result' },
  { value: 'change', label: 'Change' },
];

interface MatrixPanelProps {
  race: Race;
  lead: RunRecord;
  area?: PanelArea;
  marks?: readonly CellMark[];
  decimals?: number;
  /** Makes the cells selectable, and gives what stands under them in place of the caption. */
  footer?(caption: ReactNode): ReactNode;
  /** The diagonal is then never named in the caption, since it cannot change. */
  hasFixedDiagonal?: boolean;
  /** For squared distances that were given plain. */
  showsRoots?: boolean;
}

/** The lit entry in words, or else `otherwise`. */
function Caption(props: MatrixPanelProps & { matrix?: Matrix; otherwise: string }): ReactElement {
  const { race, matrix, otherwise, hasFixedDiagonal, showsRoots = false } = props;
  const lit = useLitItems();
  const { labels } = race.input;
  const [i, j = i] = lit;
  if (!matrix || lit.length > 2 || !(Math.max(i, j) < labels.length) || (i === j && hasFixedDiagonal))
    return <>{otherwise}</>;
  const [given, solved] = (['input', 'result'] as const).map((shown) =>
    entriesOf(race.input.matrix, matrix, shown, showsRoots)(i, j),
  );
  const name = i === j ? labels[i] : `${labels[i]} – ${labels[j]}`;
  return <>{`${name}: ${Number.isNaN(given) ? 'missing' : formatNumber(given)} → ${formatNumber(solved)}`}</>;
}

export function MatrixPanel(props: MatrixPanelProps): ReactElement {
  const { race, lead, area, marks, decimals, footer, showsRoots = false } = props;
  const { matrix: chosen, mode } = useView();
  const shown = chosen ?? (area === 'main' && mode === 'result' ? 'result' : 'change');
  const { input, hasMissing } = race;
  const step = useStepMatrix(race, lead);
  const [matrix, final] = shown === 'input' ? [input.matrix, input.matrix] : [step.matrix, step.final];
  const entry = useMemo(
    () => matrix && entriesOf(input.matrix, matrix, shown, showsRoots),
    [input, matrix, shown, showsRoots],
  );
  const scaleEntry = useMemo(
    () => final && entriesOf(input.matrix, final, shown, showsRoots),
    [input, final, shown, showsRoots],
  );

  const ofMethod =
    step.iteration === undefined ? `${lead.method.name}’s answer` : `${lead.method.name} at step ${step.iteration}`;
  const inPlainWords = step.iteration === undefined ? 'The answer' : 'On the way to the answer';
  const moment = mode === 'result' ? inPlainWords : ofMethod;
  const sentences = [
    { input: 'The matrix as given.', result: `${moment}.`, change: `${moment}, less the input.` }[shown],
    step.isRebuilding && shown !== 'input' && 'Rebuilding this step…',
    hasMissing && shown !== 'result' && 'Grey cells are missing.',
    input.labels.length > MOST_CELLS && `An even sample of ${MOST_CELLS} rows and columns.`,
  ];
  const caption = <Caption {...props} matrix={step.matrix} otherwise={sentences.filter(Boolean).join(' ')} />;
  const tools = (
    <Segmented label="Matrix shown" value={shown} choices={SHOWN} onChange={(value) => updateView({ matrix: value })} />
  );
  return (
    <Panel name="Matrix" {...{ area, tools }} caption={footer ? footer(caption) : caption}>
      {entry && scaleEntry ? (
        <Plot>
          {(room) => (
            <HeatMap
              {...{ entry, scaleEntry, marks, decimals, room }}
              isPickable={footer !== undefined}
              labels={input.labels}
              name={shown}
            />
          )}
        </Plot>
      ) : (
        <Reason>The matrix is drawn when the solve ends.</Reason>
      )}
    </Panel>
  );
}
