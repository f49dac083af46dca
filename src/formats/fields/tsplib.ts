import { diagonalOf, fromRows, setDiagonal } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';
import { listed, quoted } from '../../words/phrases.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { type Lines, linesOf } from '../text/lines.ts';
import { readShape, type Shape, valueOfToken } from './triangle-stream.ts';

function shapeOf(format: string): Shape {
  if (format === 'FULL_MATRIX') return { side: 'both', hasDiagonal: true };
  const parts = /^(UPPER|LOWER)_(DIAG_)?(ROW|COL)$/.exec(format);
  if (!parts) throw new InputError(`${quoted(format)} is not a TSPLIB EDGE_WEIGHT_FORMAT.`);
  // A triangle by columns lists the same numbers as the other triangle by rows.
  return { side: (parts[1] === 'UPPER') === (parts[3] === 'ROW') ? 'upper' : 'lower', hasDiagonal: Boolean(parts[2]) };
}

/** The lines of a section, up to the next keyword. */
function sectionOf(lines: Lines, name: string): [from: number, to: number] | undefined {
  let from = 0;
  while (from < lines.count && !lines.text(from).trimStart().startsWith(name)) from++;
  let to = from + 1;
  while (to < lines.count && !/^\s*(?:EOF|[A-Z_]{5,})\b/.test(lines.text(to))) to++;
  return from < lines.count ? [from + 1, to] : undefined;
}

function readNodes(lines: Lines, [from, to]: [number, number], n: number): Parsed {
  if (to - from !== n || n === 0)
    throw errorAt(lines.number(to - 1), `there are ${to - from} nodes, but DIMENSION is ${n}.`);
  const nodes = Array.from({ length: n }, (_, i) =>
    lines
      .text(from + i)
      .trim()
      .split(/\s+/),
  );
  const rows = nodes.map((tokens, i) => {
    const line = lines.number(from + i);
    if (tokens.length !== nodes[0].length || tokens.length < 3)
      throw errorAt(line, 'a node needs its number and all of its coordinates.');
    return tokens.slice(1).map((token) => valueOfToken(token, line));
  });
  return { values: fromRows(rows), labels: ['x', 'y', 'z'], rowLabels: nodes.map(([name]) => name), kind: 'points' };
}

export function readTsplib(text: string, context: Context): Parsed | undefined {
  const head = text.slice(0, 5000);
  const setting = (name: string): string | undefined =>
    new RegExp(`^[ \\t]*${name}[ \\t]*:?[ \\t]*(\\S+)`, 'm').exec(head)?.[1];
  const type = setting('EDGE_WEIGHT_TYPE');
  if (!type && !setting('EDGE_WEIGHT_FORMAT')) return undefined;
  const n = Number(setting('DIMENSION'));
  checkItems(n);
  context.traits.push('TSPLIB');
  const lines = linesOf(text);
  const weights = sectionOf(lines, 'EDGE_WEIGHT_SECTION');
  const used = weights ? 'EDGE_WEIGHT_SECTION' : 'NODE_COORD_SECTION';
  const others = (text.match(/\b[A-Z_]{1,40}_SECTION\b/g) ?? []).filter(
    (name, k, all) => name !== used || all.indexOf(used) < k,
  );
  if (others.length > 0) context.notes.push(`Left out: ${listed(others)}.`);
  if (!weights) {
    const nodes = sectionOf(lines, 'NODE_COORD_SECTION');
    if (!nodes || !/^(?:EUC|CEIL)_/.test(type ?? '')) {
      throw new InputError(
        `This TSPLIB file has neither explicit weights nor Euclidean coordinates: its type is ${type ?? 'not given'}.`,
      );
    }
    context.notes.push('The nodes were read as points; their distances are not rounded as TSPLIB rounds them.');
    return readNodes(lines, nodes, n);
  }
  const values = readShape(lines, ...weights, shapeOf(setting('EDGE_WEIGHT_FORMAT') ?? 'FULL_MATRIX'), n);
  if (diagonalOf(values).some((x) => x > 0)) {
    context.notes.push('The diagonal, which only forbids a tour to stay in place, was set to 0.');
    setDiagonal(values, new Float64Array(n));
  }
  return { values, kind: 'distances', isPairwise: true };
}
