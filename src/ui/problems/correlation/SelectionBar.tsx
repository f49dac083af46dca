import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { type CorrelationAnswer, deliveredOf } from '../../../problems/correlation/answer.ts';
import type { CorrelationInput } from '../../../problems/correlation/input.ts';
import { hasEntries, type Selection } from '../../../problems/correlation/selections.ts';
import type { Pair } from '../../../solvers/nearest-in-cone/entries.ts';
import { useProject } from '../../../state/project-store.ts';
import { useJob } from '../../../state/use-job.ts';
import { countOf, formatFixed, formatNumber } from '../../../words/numbers.ts';
import { IconButton } from '../../controls/Button.tsx';
import { clearCells, useCellSelection } from '../../panels/matrix/cell-selection.ts';
import { rulesOf, selectionWords, TREATMENTS, treat, weightsBy } from './rules.ts';

interface EntryProps {
  input: CorrelationInput;
  answer?: CorrelationAnswer;
}

function GapRange({ answer, pair: [i, j] }: { answer: CorrelationAnswer; pair: Pair }): ReactElement {
  const { matrix, options, filling } = answer;
  const request = useMemo(
    () => filling && { matrix, floor: options.floor ?? 0, open: filling.open, pair: [i, j] as const },
    [matrix, options, filling, i, j],
  );
  const { value: range, isRunning } = useJob('gapRange', request);
  if (!range) return <>{isRunning && ' Finding its range…'}</>;
  const [least, most] = [range.least, range.most].map((end) => formatFixed(end, 3));
  if (least === most && range.isWhole) return <> The other entries leave it no other value.</>;
  return <>{` It could lie anywhere from ${least} to ${most}${range.isWhole ? '' : ', and perhaps beyond'}.`}</>;
}

function EntryWords({ input, answer, pair }: EntryProps & { pair: Pair }): ReactElement {
  const { matrix, labels, rowCounts, weights } = input;
  const at = pair[0] * matrix.cols + pair[1];
  const given = matrix.data[at];
  const result = answer && formatNumber(deliveredOf(answer).matrix.data[at], 3);
  const facts = [
    rowCounts && countOf(rowCounts.data[at], 'row'),
    weights && `weight ${formatNumber(weights.data[at])}`,
  ].filter(Boolean);
  const before = `${Number.isNaN(given) ? 'missing' : formatNumber(given, 3)}${facts.length > 0 ? ` (${facts.join(', ')})` : ''}`;
  return (
    <>
      <b>{pair.map((item) => labels[item]).join(' – ')}</b>
      {`: ${before}${result ? ` → ${result}` : ''}.`}
      {Number.isNaN(given) && answer && <GapRange answer={answer} pair={pair} />}
    </>
  );
}

/** The weights among the selected entries that have a value. */
function useWeights({ rows, columns }: Selection, input: CorrelationInput): Set<number> {
  const settings = useProject((state) => state.project.settings);
  return useMemo(() => {
    const { rows: n, data } = input.matrix;
    const weightAt = weightsBy(rulesOf(settings, input), n);
    const weights = new Set<number>();
    for (const i of rows)
      for (const j of columns) if (i !== j && !Number.isNaN(data[i * n + j])) weights.add(weightAt(i, j));
    return weights;
  }, [rows, columns, input, settings]);
}

function Treatments({ selection, input }: { selection: Selection; input: CorrelationInput }): ReactElement | null {
  const weights = useWeights(selection, input);
  if (weights.size === 0) return null;
  return (
    <fieldset className="segmented" aria-label="The selected entries">
      {[...TREATMENTS, { label: 'Free', weight: 1, help: 'Neither held nor weighted' }].map(
        ({ label, weight, help }) => (
          <button
            key={label}
            type="button"
            title={help}
            aria-pressed={weights.size === 1 && weights.has(weight)}
            onClick={() => treat(selection, weight, input)}
          >
            {label}
          </button>
        ),
      )}
    </fieldset>
  );
}

/** Under the heat map: its caption, or what is selected and what can be done with that. */
export function SelectionBar({ input, answer, children }: EntryProps & { children: ReactNode }): ReactElement {
  const selection = useCellSelection();
  const items = selection ? [...new Set([...selection.rows, ...selection.columns])] : [];
  const isLive = selection !== undefined && items.every((item) => item < input.labels.length);
  return (
    <div className="selection-bar">
      <p aria-live={isLive ? 'polite' : undefined}>
        {!isLive ? (
          <>{children} Select cells or names to hold or weigh them.</>
        ) : !hasEntries(selection) ? (
          `${input.labels[items[0]]} with itself. Extend the selection to make a block.`
        ) : items.length === 2 ? (
          <EntryWords input={input} answer={answer} pair={[items[0], items[1]]} />
        ) : (
          <b>{selectionWords(selection, input.labels).replace(/^the block/, 'The block')}</b>
        )}
      </p>
      {isLive && (
        <div>
          <Treatments selection={selection} input={input} />
          <IconButton label="Clear the selection" onClick={clearCells}>
            <X />
          </IconButton>
        </div>
      )}
    </div>
  );
}
