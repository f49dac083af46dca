import { rowOf } from '../../linalg/matrix.ts';
import { countOf } from '../../words/numbers.ts';
import { listed, quoted } from '../../words/phrases.ts';
import type { Doubt, Reading } from '../core/reading.ts';
import { isTable } from './columns.ts';
import { loneMaximum, strayScores } from './outliers.ts';

type Contents = Pick<Reading, 'kind' | 'values' | 'labels'>;

interface Suspicion {
  readonly reason: string;
  applies(x: number, i: number, j: number): boolean;
  note(count: number, first: string): string;
}

const MOST_DOUBTS: number = 10_000;
const MISSING_CODES: ReadonlySet<number> = new Set([-9, -99, -999, -9999, 99, 999, 9999]);

function suspicionsOf({ kind, values }: Contents): Suspicion[] {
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
      note: (_, first) => `The distance at ${first} is over twice as long as any other. Check it for a typo.`,
    });
  }
  if (kind === 'correlation') {
    suspicions.push({
      reason: 'Not a possible correlation',
      applies: (x, i, j) => (i === j ? Math.abs(x - 1) : Math.abs(x) - 1) > 1e-4,
      note: (count, first) =>
        `Beyond ±1, or not 1 on the diagonal: ${countOf(count, 'correlation')}, the first at ${first}.`,
    });
  }
  if (kind === 'scores') {
    const ordinary = values.data.reduce(
      (most, x) => (MISSING_CODES.has(x) || !(Math.abs(x) > most) ? most : Math.abs(x)),
      0,
    );
    const hasNegatives = values.data.some((x) => x < 0 && !MISSING_CODES.has(x));
    suspicions.push({
      reason: 'Perhaps a code for a missing score',
      applies: (x) => (Math.abs(x) > 3 * ordinary || (x < 0 && !hasNegatives)) && MISSING_CODES.has(x),
      note: (count, first) =>
        `Read as scores, but like codes for missing ones: ${countOf(count, 'value')}, the first at ${first}. If so, replace them with NA.`,
    });
    const strays = strayScores(values);
    suspicions.push({
      reason: 'Far outside the item’s other scores',
      applies: (x, _, j) => x === strays[j] && !MISSING_CODES.has(x),
      note: (count, first) =>
        `Far outside the item’s other scores: ${countOf(count, 'value')}, the first at ${first}. Check for a typo.`,
    });
  }
  return suspicions;
}

function totalColumnNote({ kind, values, labels }: Contents): string[] {
  if (kind !== 'scores' || values.cols < 3 || values.rows < 4) return [];
  const isTotal = Array.from({ length: Math.min(values.rows, 200) }, (_, i) => rowOf(values, i)).every((row) => {
    const others = row.subarray(0, -1).reduce((sum, x) => sum + (x || 0), 0);
    return Math.abs(others - row[row.length - 1]) <= 1e-9 * Math.abs(others);
  });
  return isTotal
    ? [
        `The last column, ${quoted(labels[labels.length - 1])}, is the sum of the others. Leave it out unless it is an item.`,
      ]
    : [];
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

/** The cells that deserve a second look, and a note for each sort of doubt. */
export function findDoubts(contents: Contents, rowLabels: readonly string[]): { doubts: Doubt[]; notes: string[] } {
  const { values, labels, kind } = contents;
  const doubts: Doubt[] = [];
  const notes: string[] = [];
  const isSquare = !isTable(kind);
  for (const { reason, applies, note } of suspicionsOf(contents)) {
    let [count, first] = [0, ''];
    for (let row = 0; row < values.rows; row++) {
      for (let column = 0; column < values.cols; column++) {
        if (!applies(values.data[row * values.cols + column], row, column)) continue;
        if (doubts.length < MOST_DOUBTS) doubts.push({ row, column, reason });
        if (!isSquare || column >= row) count++;
        first ||= `row ${nameOf(rowLabels, row)}, column ${nameOf(labels, column)}`;
      }
    }
    if (count > 0) notes.push(note(count, first));
  }
  return { doubts, notes: [...notes, ...totalColumnNote(contents), ...repeatedLabelsNote(labels)] };
}
