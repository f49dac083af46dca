import { countOf } from '../../words/numbers.ts';
import { listed, quoted } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import type { Doubt } from '../core/reading.ts';
import type { InUse } from '../warnings/in-use.ts';
import { isTable } from './columns.ts';
import { loneMaximum } from './outliers.ts';

/** For each column of a table, its likely codes for a missing value, and the one score that stands far out. */
interface Oddities {
  readonly codes?: readonly (readonly number[])[];
  readonly strays?: Float64Array;
}

interface Suspicion {
  readonly reason: string;
  applies(x: number, i: number, j: number): boolean;
  /** The warning that says it in place of the note. */
  readonly warning?: string;
  note?(count: number, first: string): string;
}

const MOST_DOUBTS: number = 10_000;

function suspicionsOf({ reading: { kind }, values }: InUse, { codes, strays }: Oddities): Suspicion[] {
  const isSquare = !isTable(kind);
  const suspicions: Suspicion[] = [
    {
      reason: 'Missing',
      applies: Number.isNaN,
      note: (count, first) => `Missing: ${countOf(count, isSquare ? 'pair' : 'value')}, the first at ${first}.`,
    },
  ];
  if (kind.endsWith('distances')) {
    suspicions.push({
      reason: 'Zero distance between two items',
      applies: (x, i, j) => x === 0 && i !== j,
      note: (count, first) =>
        `Zero distance: ${countOf(count, 'pair')}, the first at ${first}. A zero means that the items coincide; leave an unknown distance blank.`,
    });
    // More than twice every other distance, it is longer than any detour.
    const longest = loneMaximum(values, kind === 'distances' ? 2 : 4);
    suspicions.push({
      reason: 'Over twice as long as any other distance',
      applies: (x) => x === longest,
    });
  }
  if (kind === 'correlation') {
    suspicions.push({
      reason: 'Not a possible correlation',
      warning: 'far-correlation',
      applies: (x, i, j) => (i === j ? Math.abs(x - 1) : Math.abs(x) - 1) > 1e-4,
      note: (count, first) =>
        `Beyond ±1, or not 1 on the diagonal: ${countOf(count, 'correlation')}, the first at ${first}.`,
    });
  }
  if (codes?.some((own) => own.length > 0)) {
    suspicions.push({ reason: 'Perhaps a code for a missing value', applies: (x, _, j) => codes[j].includes(x) });
  }
  if (strays) {
    suspicions.push({
      reason: 'Far outside the column’s other values',
      warning: 'stray-score',
      applies: (x, _, j) => x === strays[j],
      note: (count, first) =>
        `Far outside the column’s other values: ${countOf(count, 'value')}, the first at ${first}. Check for a typo.`,
    });
  }
  return suspicions;
}

function repeatedLabelsNote(labels: readonly string[]): string[] {
  const seen = new Set<string>();
  const repeated = new Set(labels.filter((label) => seen.has(label) || !seen.add(label)));
  return repeated.size > 0 ? [`Several items have the same label: ${listed([...repeated].map(quoted))}.`] : [];
}

/** A label that is a number, such as an ID, is quoted, so that it is not taken for a count of rows. */
function nameOf(labels: readonly string[], at: number): string {
  return /^\d+$/.test(labels[at]) && Number(labels[at]) !== at + 1 ? `${at + 1} (${quoted(labels[at])})` : labels[at];
}

/** The cells that deserve a second look, and a note for each sort of doubt that no warning states. */
export function findDoubts(
  inUse: InUse,
  warnings: readonly Warning[],
  oddities: Oddities = {},
): { doubts: Doubt[]; notes: string[] } {
  const { values, labels, rowLabels } = inUse;
  const doubts: Doubt[] = [];
  const notes: string[] = [];
  const isSquare = !isTable(inUse.reading.kind);
  for (const { reason, applies, warning, note } of suspicionsOf(inUse, oddities)) {
    let [count, first] = [0, ''];
    for (let row = 0; row < values.rows; row++) {
      for (let column = 0; column < values.cols; column++) {
        if (!applies(values.data[row * values.cols + column], row, column)) continue;
        if (doubts.length < MOST_DOUBTS) doubts.push({ row, column, reason });
        if (!isSquare || column >= row) count++;
        first ||= `row ${nameOf(rowLabels, row)}, column ${nameOf(labels, column)}`;
      }
    }
    if (count > 0 && note && !warnings.some(({ id }) => id === warning)) notes.push(note(count, first));
  }
  return { doubts, notes: [...notes, ...repeatedLabelsNote(labels)] };
}
