import { countOf } from '../../words/numbers.ts';
import { chooseSheet } from '../binary/sheets.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { tokensOf } from '../printed/blocks.ts';
import { type Line, listLines, noteLines } from '../text/lines.ts';
import { isNumeric } from '../text/numbers.ts';
import { type Atom, positionOf, readAtoms } from './atoms.ts';

/** An element's symbol or number, and then coordinates with decimals. */
const ATOM: RegExp =
  /^\s*(?:[A-Za-z]{1,2}\d*(?:\s+[-+]?[\d.]+(?:e[-+]?\d+)?){3}|\d{1,3}(?:\s+[-+]?\d*\.\d+(?:e[-+]?\d+)?){3})(?!\S)/i;

/** PHYLIP also starts with a count, but has a row where XYZ has its comment, or else a diagonal of zeros. */
function isXyz([count, comment, ...rest]: readonly string[]): boolean {
  const atoms = rest.slice(0, Math.min(Number(count), 3)).filter((line) => line.trim());
  if (!/^\s*\d+\s*$/.test(count) || atoms.length < 2 || !atoms.every((line) => ATOM.test(line))) return false;
  const [words, rows] = [tokensOf(comment), atoms.map(tokensOf)];
  const hasDiagonal = rows.every((row, i) => row.length === Number(count) + 1 && Number(row[i + 1]) === 0);
  // A comment may list numbers too, but the next row of a matrix is about as long as its first.
  const isRow = words.length > 3 && words.slice(1).every(isNumeric) && words.length <= rows[0].length + 2;
  return !isRow && !(hasDiagonal && rows[0][2] === rows[1][1]);
}

/** Each frame is a count, a comment that may be blank, and that many atoms. Properties may follow the last. */
function framesOf(lines: readonly Line[], context: Context): { comment: Line[]; atoms: Line[] }[] {
  const frames = [];
  for (let at = 0; at < lines.length; ) {
    const { text, number } = lines[at++];
    if (!/^\s*[1-9]\d*\s*$/.test(text)) {
      const rest = lines.slice(at - 1);
      if (
        frames.length === 0 ||
        rest.some((line) => ATOM.test(line.text) || /^\s*[A-Z][a-z]?\s+[-\d.]/.test(line.text))
      )
        throw errorAt(number, 'there are more lines than the count of atoms above promises.');
      noteLines('Skipped as not data', rest, context);
      break;
    }
    checkItems(Number(text));
    const comment = lines[at]?.number === number + 1 ? [lines[at++]] : [];
    const atoms = lines.slice(at, at + Number(text));
    if (atoms.length < Number(text))
      throw errorAt(number, `this promises ${countOf(Number(text), 'atom')}, but the file ends after ${atoms.length}.`);
    frames.push({ comment, atoms });
    at += atoms.length;
  }
  return frames;
}

/** Extended XYZ declares its columns as name:type:width, and the positions need not follow the element. */
function positionColumn(comment: string): number {
  const before = /\bproperties="?((?:\w+:[a-z]:\d+:)+?)pos:R:3/i.exec(comment)?.[1] ?? ':1:';
  return [...before.matchAll(/:(\d+)(?=:)/g)].reduce((sum, [, width]) => sum + Number(width), 0);
}

export function readXyz(text: string, context: Context): Parsed | undefined {
  // QM9 has Mathematica's exponents, as in 2.1*^-6.
  const plain = (part: string): string => part.replaceAll('*^', 'e');
  if (context.options.separator || !isXyz(plain(text.slice(0, 5000)).trimStart().split('\n'))) return undefined;
  const frames = framesOf(listLines(plain(text)), context);
  context.traits.push('XYZ');
  const names = frames.map((_, k) => `frame ${k + 1}`);
  const { comment, atoms } = frames[names.indexOf(chooseSheet(names, names[0], context, 'Frame'))];
  noteLines('Left out as a comment', comment, context);
  const rows = atoms.map((line) => tokensOf(line.text));
  if (rows.some((row) => row.length > 4)) context.notes.push('The columns beside x, y and z were left out.');
  const from = positionColumn(comment[0]?.text ?? '');
  const atomOf = ([name, ...cells]: string[], i: number): Atom => ({
    label: /^\D+$/.test(name) ? `${name}${i + 1}` : `${name} (${i + 1})`,
    element: name.replace(/(?<=\D)\d+$/, ''),
    position: positionOf(cells.slice(from - 1), atoms[i].number),
  });
  return readAtoms(rows.map(atomOf), context);
}
