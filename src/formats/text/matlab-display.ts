import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { type Context, errorAt } from '../core/context.ts';
import { type Records, recordsOf } from '../table/records.ts';
import { type Line, listLines, noteLines } from './lines.ts';
import { isValue, parseNumber } from './numbers.ts';
import { splitAtSpaces } from './split.ts';

const NAME: RegExp = /^\s*[\w.]+(?:\(:,:,\d+\))? =\s*$/;
/** As the Live Editor and Julia head a matrix. */
const SIZE: RegExp = /^\s*(?:\w+ = +(\d+)[×x](\d+)(?: \w+)*|(\d+)×(\d+) (?:\w+ (?:matrix|array)|\w+\{.*\}.*:))\s*$/;
const BLOCK: RegExp = /^\s*Columns? \d+(?: (?:through|and|to) \d+)?:?\s*$/;
/** Copied from the Live Editor, 10³ becomes 103. */
const FACTOR: RegExp = /^\s*(?:1\.0*e([-+]?\d+)|10\^?\{?([-−⁻]?[\d⁰¹²³⁴-⁹]+)\}?)\s*[*×x]\s*$/;

function powerOf({ text }: Line): number | undefined {
  const [, fixed, raised] = FACTOR.exec(text) ?? [];
  const power = (fixed ?? raised)?.normalize('NFKC').replace('−', '-');
  return power === undefined ? undefined : Number(power);
}

function cellsOf({ text, number }: Line, power: number | undefined): (string | number)[] {
  return splitAtSpaces(text).map((cell) => {
    if (!isValue(cell) && !/^-?Inf$/.test(cell)) throw errorAt(number, `${quoted(cell)} is not a number.`);
    const value = parseNumber(cell);
    // Through decimals, 3.313 × 1000 is exactly 3313.
    return power === undefined || Number.isNaN(value) ? cell : Number((value * 10 ** power).toPrecision(15));
  });
}

/** A matrix as MATLAB, Octave or Julia shows it: under its size, after a common factor, or in blocks of columns. */
export function matlabDisplay(text: string, context: Context): Records | undefined {
  const opening = text.slice(0, 1000).split('\n');
  const hasLayout = opening.some((line) => SIZE.test(line) || FACTOR.test(line) || BLOCK.test(line));
  if (!hasLayout && !opening.some((line) => NAME.test(line))) return undefined;
  const lines = listLines(text);
  const start = lines.findIndex(
    (line) => (!FACTOR.test(line.text) && isValue(line.text.trim().split(/\s/, 1)[0])) || BLOCK.test(line.text),
  );
  const [head, body] = [lines.slice(0, Math.max(0, start)), lines.slice(Math.max(0, start))];
  const second = start < 0 ? undefined : body.find((line) => NAME.test(line.text) || SIZE.test(line.text));
  if (second) throw errorAt(second.number, 'a second value starts here. Keep only the matrix to read.');
  const isBare = (): boolean =>
    !/[,;\t]/.test(text) &&
    head.every((line) => NAME.test(line.text)) &&
    body.every((line) => splitAtSpaces(line.text).every(isValue));
  if (start < 0 || !(hasLayout || isBare())) return undefined;

  const power = head.map(powerOf).find((found) => found !== undefined);
  if (power !== undefined) context.notes.push(`Every number was multiplied by the factor 1e${power} above the matrix.`);
  noteLines(
    'Skipped as not data',
    head.filter((line) => ![NAME, SIZE, FACTOR].some((form) => form.test(line.text))),
    context,
  );
  const blocks: Line[][] = [];
  for (const line of body) {
    if (BLOCK.test(line.text) || blocks.length === 0) blocks.push([]);
    if (!BLOCK.test(line.text)) blocks[blocks.length - 1].push(line);
  }
  const odd = blocks.find((block) => block.length !== blocks[0].length || block.length === 0);
  if (odd)
    throw errorAt((odd[0] ?? body[body.length - 1]).number, 'the blocks of columns differ in their number of rows.');
  const rows = blocks[0].map((_, i) => blocks.flatMap((block) => cellsOf(block[i], power)));
  const size = head.map((line) => SIZE.exec(line.text)?.slice(1).filter(Boolean).map(Number)).find(Boolean);
  if (size && (size[0] !== rows.length || size[1] !== rows[0].length)) {
    const shown = `${countOf(rows.length, 'row')} of ${countOf(rows[0].length, 'number')}`;
    throw errorAt(head[0].number, `the matrix is ${size.join(' × ')}, but only ${shown} are shown. Save it to a file.`);
  }
  return recordsOf(rows, { line: (i) => blocks[0][i].number, decimal: 'point' });
}
