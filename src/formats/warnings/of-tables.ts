import { rowOf } from '../../linalg/matrix.ts';
import { sum } from '../../linalg/vector.ts';
import { listed, quoted } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import { COUNT_METRICS, emptyRows } from '../convert/to-distances.ts';
import { withMissingCodes } from '../core/missing-codes.ts';
import { type InUse, leaveOut, namesOf, rangeOf } from './in-use.ts';

const GROUP_NAME: RegExp =
  /^(?:group|class|cluster|treatment|condition|species|type|category|batch|block|label|target|sex|gender)$/i;
const MOST_GROUPS: number = 12;
/** Without dates, a table sorted by size could pass for a short series. */
const SHORTEST_UNDATED: number = 20;

/** Whether a positive series moves by steps that are small beside both its level and its whole spread. */
function wanders(series: Float64Array, isDated: boolean): boolean {
  const n = series.length;
  if (n < (isDated ? 5 : SHORTEST_UNDATED) || series.some((x) => x <= 0)) return false;
  const mean = sum(series) / n;
  let [steps, spread] = [0, 0];
  for (let i = 0; i < n; i++) {
    spread += (series[i] - mean) ** 2;
    if (i > 0) steps += (series[i] - series[i - 1]) ** 2;
  }
  // Von Neumann's ratio is near 2 for independent rows, and near 6/n for a random walk.
  const [ratio, pace] = [steps / spread, Math.sqrt(steps / (n - 1)) / mean];
  return isDated ? ratio < (n < 10 ? 1 : 0.8) && pace < 0.25 : ratio < Math.min(0.7, 40 / n) && pace < 0.08;
}

export function trendWarning(inUse: InUse, columns: readonly Float64Array[]): Warning[] {
  const { reading, options } = inUse;
  const isDated = reading.table?.columns.some(({ role }) => role === 'time') ?? false;
  const places = options.returns ? [] : [...columns.keys()].filter((j) => wanders(columns[j], isDated));
  if (places.length < Math.max(2, (isDated ? 0.5 : 0.7) * columns.length)) return [];
  const text = `${namesOf(inUse, places)} trend like prices. Trends correlate whether or not the things move together, so returns are usually wanted.`;
  const canMend = columns.every((column) => column.every((x) => x > 0));
  return [{ id: 'prices', text, mend: canMend ? { label: 'Use returns', reading: { returns: 'simple' } } : undefined }];
}

/** The column that is the sum or the mean of all the others, or −1. */
export function totalColumn({ values }: Pick<InUse, 'values'>): number {
  const rows = Array.from({ length: Math.min(values.rows, 200) }, (_, i) => rowOf(values, i)).filter(
    (row) => !row.some(Number.isNaN),
  );
  const totals = rows.map(sum);
  if (values.cols < 3 || rows.length < 4 || new Set(totals).size < 3) return -1;
  const isShare = (j: number, parts: number, slack: number): boolean =>
    rows.every((row, i) => Math.abs((totals[i] - row[j]) / parts - row[j]) <= slack + 1e-9 * Math.abs(row[j]));
  // A mean is often rounded to two decimals.
  const isMean = (j: number): boolean =>
    rows.some((row) => Math.abs(row[j]) > 1) && isShare(j, values.cols - 1, 0.0051);
  return Array.from({ length: values.cols }, (_, j) => j).findLastIndex((j) => isShare(j, 1, 0) || isMean(j));
}

export function totalWarning(inUse: InUse): Warning[] {
  const j = totalColumn(inUse);
  if (j < 0) return [];
  const text = `${namesOf(inUse, [j])} is the sum or the mean of the other columns, so it counts them twice.`;
  return [{ id: 'total-column', text, mend: leaveOut(inUse, [j], 'unused') }];
}

/** A lone whole number far above a scale that all the columns share, such as 44 for 4. */
export function slipWarning(inUse: InUse, columns: readonly Float64Array[], strays: Float64Array): Warning[] {
  const j = strays.findIndex((x) => x > 10);
  if (j < 0) return [];
  const { least, most, isWhole } = rangeOf(columns[j], (x) => x === strays[j]);
  const alike = columns.filter((column) => rangeOf(column).most === most);
  if (!isWhole || least < 0 || most > 10 || alike.length < (columns.length - 1) / 2) return [];
  const { values, rowLabels } = inUse;
  const row = rowLabels.findIndex((_, i) => values.data[i * values.cols + j] === strays[j]);
  const text = `${namesOf(inUse, [j])} is ${strays[j]} in row ${row + 1}, and otherwise between ${least} and ${most}. Check it for a typo.`;
  const missingCodes = withMissingCodes(inUse.options, [strays[j]]);
  const isAlone = columns.every((column, k) => k === j || !column.includes(strays[j]));
  return [
    {
      id: 'stray-score',
      text,
      mend: isAlone ? { label: `Read ${strays[j]} as missing`, reading: { missingCodes } } : undefined,
    },
  ];
}

export function numberedGroupsWarning(inUse: InUse, columns: readonly Float64Array[]): Warning[] {
  const places = [...columns.keys()].filter(
    (j) => GROUP_NAME.test(inUse.labels[j]) && rangeOf(columns[j]).isWhole && new Set(columns[j]).size <= MOST_GROUPS,
  );
  if (places.length === 0 || places.length === columns.length) return [];
  const text = `The numbers in ${namesOf(inUse, places)} look like codes for groups, yet they count in the distances.`;
  return [{ id: 'unlike-columns', text, mend: leaveOut(inUse, places, 'group') }];
}

export function emptySamplesWarning({ reading, options, values, rowLabels }: InUse): Warning[] {
  const isOfCounts = options.metric ? COUNT_METRICS.includes(options.metric) : reading.holdsCounts;
  const empty = isOfCounts && !options.empty ? emptyRows(values) : [];
  if (empty.length === 0) return [];
  const text = `Nothing was counted in ${listed(empty.map((i) => quoted(rowLabels[i])))}. The distances to an empty sample mean nothing, and distort the rest.`;
  return [{ id: 'empty-samples', text, mend: { label: 'Leave out the empty samples', reading: { empty: 'drop' } } }];
}
