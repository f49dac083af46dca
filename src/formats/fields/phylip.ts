import { diagonalOf } from '../../linalg/matrix.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { type Lines, linesOf } from '../text/lines.ts';
import { isMissing, isNumeric, isValue, parseNumber } from '../text/numbers.ts';
import { columnsOfRow, type Shape, unknownMatrix } from './triangle-stream.ts';

/** Parts a row's first line into its name and the rest. */
type Naming = (line: string) => [name: string, rest: string];

interface Failure {
  /** How many values were read before it. */
  readonly progress: number;
  readonly line: number;
  readonly cause: string;
}

const STRICT_NAME_LENGTH: number = 10;
const SHAPES: readonly Shape[] = [
  { side: 'both', hasDiagonal: true },
  { side: 'lower', hasDiagonal: false },
  { side: 'lower', hasDiagonal: true },
  { side: 'upper', hasDiagonal: false },
  { side: 'upper', hasDiagonal: true },
];

function upTo(line: string, end: number): [string, string] {
  return end < 0 ? [line.trim(), ''] : [line.slice(0, end).trim(), line.slice(end)];
}

const NAMINGS: readonly Naming[] = [
  (line) => upTo(line, line.search(/(?<=\S)\s/)),
  (line) => upTo(line, line.search(/(?<=\S)(?:\t| {2})/)),
  (line) => upTo(line, STRICT_NAME_LENGTH),
  (line) => upTo(line, line.search(/(?<=\S)\s+[-+]?[\d.]+(?:e[-+]?\d+)?(?!\S)/i)),
];

function attempt(lines: Lines, n: number, shape: Shape, naming: Naming): (Parsed & { end: number }) | Failure {
  const rows: Float64Array[] = [];
  const labels: string[] = [];
  let [at, progress] = [1, 0];
  const failure = (cause: string): Failure => ({ progress, line: lines.number(Math.min(at, lines.count) - 1), cause });
  for (let i = 0; i < n; i++) {
    if (at === lines.count)
      return failure(`the file ends after ${countOf(i, 'row')}, but its first line promises ${n}.`);
    const [name, rest] = naming(lines.text(at++));
    const row = new Float64Array(columnsOfRow(shape, i, n).length);
    let count = 0;
    for (let text = rest; ; text = lines.text(at++)) {
      for (const token of text.match(/\S+/g) ?? []) {
        const value = parseNumber(token, token.includes(',') ? 'comma' : 'point');
        if (Number.isNaN(value) && !isMissing(token)) return failure(`${quoted(token)} is not a number.`);
        row[count++] = value;
      }
      if (count >= row.length || at === lines.count || !isValue(lines.text(at).trim().split(/\s/, 1)[0])) break;
    }
    if (count !== row.length)
      return failure(`the row of ${quoted(name)} has ${countOf(count, 'value')}, not ${row.length}.`);
    progress += count + 1;
    labels.push(name.replace(/^(['"])(.+)\1$/, '$2'));
    rows.push(row);
  }
  if (at < lines.count && lines.text(at++).trim() !== String(n))
    return failure(`there are more rows than the ${n} that the first line promises.`);
  const values = unknownMatrix(n);
  for (const [i, row] of rows.entries())
    for (const [k, j] of columnsOfRow(shape, i, n).entries()) values.data[i * n + j] = row[k];
  return { values, labels, isPairwise: true, end: at };
}

/** A count followed by bare numbers can pass for rows that have numbers as names. */
function isBareMatrix({ values, labels = [] }: Parsed): boolean {
  const n = values.rows;
  const endsInZero = labels.slice(1).every((_, i) => values.data[(i + 1) * n + i] === 0);
  return (
    labels.every(isNumeric) && (new Set(labels).size < n || endsInZero || labels.some((label) => !/^\d+$/.test(label)))
  );
}

/** PHYLIP and mothur: a count, then a named row for each item. Every layout is tried, since the file names none. */
export function readPhylip(text: string, context: Context): Parsed | undefined {
  if (!/^\s*\d+[ \t]*\n/.test(text.slice(0, 200)) || context.options.separator) return undefined;
  const lines = linesOf(text);
  if (lines.count < 2) return undefined;
  const n = Number(lines.text(0));
  const second = lines.text(1).trim();
  const tokens = second.split(/\s+/);
  const isNamed = !isValue(tokens[0]) && !/[,;].*[,;]|\d[,;]\d+$/.test(tokens[0]);
  if (n < 1 || (n > 2 && tokens.length === n && !tokens.some(isValue))) return undefined;
  if (isNamed) checkItems(n);
  else if (n < 2 || lines.count <= n) return undefined;

  let furthest: Failure | undefined;
  let withDiagonal: (Parsed & { end: number }) | undefined;
  const accepted = (result: Parsed & { end: number }): Parsed => {
    if (result.end < lines.count) context.notes.push('The file holds several matrices, and the first was read.');
    context.traits.push('PHYLIP');
    return result;
  };
  for (const naming of NAMINGS) {
    for (const shape of SHAPES) {
      const result = attempt(lines, n, shape, naming);
      if ('cause' in result) {
        if (result.progress > (furthest?.progress ?? -1)) furthest = result;
      } else if (diagonalOf(result.values).some((x) => Math.abs(x) > 0)) withDiagonal ??= result;
      else if (!isBareMatrix(result)) return { ...accepted(result), kind: 'distances' };
    }
  }
  if (!isNamed) return undefined;
  if (withDiagonal || !furthest) return withDiagonal && accepted(withDiagonal);
  throw errorAt(furthest.line, furthest.cause);
}
