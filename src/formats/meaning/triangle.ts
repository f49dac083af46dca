import { diagonalOf, type Matrix, tabulate } from '../../linalg/matrix.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { guessOf, type ValueOf } from '../core/options.ts';

export type Side = 'lower' | 'upper';

/** The side of the diagonal that holds numbers, if the other holds none, or with `orZeros` none but zeros. */
export function occupiedSide({ rows, cols, data }: Matrix, orZeros: boolean = false): Side | undefined {
  let [hasLower, hasUpper] = [false, false];
  for (let i = 0; i < rows && !(hasLower && hasUpper); i++) {
    for (let j = 0; j < cols; j++) {
      const x = data[i * cols + j];
      if (i === j || Number.isNaN(x) || (orZeros && x === 0)) continue;
      if (j < i) hasLower = true;
      else hasUpper = true;
    }
  }
  if (hasLower === hasUpper) return undefined;
  return hasLower ? 'lower' : 'upper';
}

/** Whether the diagonal is positive and large enough for the rest to be covariances. */
export function hasCovarianceDiagonal(values: Matrix): boolean {
  const n = values.rows;
  const deviations = diagonalOf(values).map(Math.sqrt);
  const exceeds = (x: number, at: number): boolean =>
    Math.abs(x) > 1.001 * deviations[Math.floor(at / n)] * deviations[at % n];
  return deviations.every((deviation) => deviation > 0) && !values.data.some(exceeds);
}

function guessDiagonal(
  { values, labels, rowLabels }: Parsed,
  { options: { kind }, wanted, notes }: Context,
): ValueOf<'diagonal'> {
  const edge = diagonalOf(values);
  const isMostly = (test: (x: number) => boolean): boolean => edge.filter(test).length > edge.length / 2;
  const wantsDistances = kind ? kind.endsWith('distances') : wanted === 'distances';
  const isLabelled = (labels ?? rowLabels) !== undefined;
  if (isMostly((x) => Number.isNaN(x) || x === 0) || kind === 'covariance') return 'present';
  const fitsCovariances = hasCovarianceDiagonal(values);
  if (kind?.endsWith('distances')) return 'absent';
  if (isMostly((x) => x === 1) && (fitsCovariances || (kind ?? wanted) === 'correlation')) return 'present';
  if (kind === 'correlation') return 'absent';
  if (!fitsCovariances)
    return isLabelled && kind === undefined && !wantsDistances && values.data.some((x) => x < -1)
      ? 'present'
      : 'absent';
  if (isLabelled || edge.every((x) => x === edge[0] && edge.length > 2)) return 'present';
  const isWithinOne = !values.data.some((x) => Math.abs(x) > 1);
  if (wantsDistances || (wanted === 'correlation' && isWithinOne))
    return values.data.some((x) => x < 0) && !isWithinOne ? 'present' : 'absent';
  if (kind === undefined && wanted === undefined && values.rows <= 3 && !values.data.some((x) => x < 0)) {
    throw new AmbiguousInput(
      `This triangle could be ${values.rows} items with their variances, or ${values.rows + 1} items without a diagonal.`,
      [guessOf('diagonal', '')],
    );
  }
  notes.push('The edge of the triangle was read as its diagonal, since it is large enough to be one.');
  return 'present';
}

/** Whether a triangle of correlations ends each row in a number from 0.6 to 1 that is larger than all within it. */
function hasEdgeOfReliabilities(values: Matrix, { options, wanted }: Context): boolean {
  const least = Math.min(...diagonalOf(values));
  const isWithin = values.data.every((x, at) => (at % (values.cols + 1) === 0 ? x < 1 : !(Math.abs(x) >= least)));
  return (options.kind ?? wanted) === 'correlation' && values.rows > 2 && least >= 0.6 && isWithin;
}

/** Moves a triangle by some rows and columns into a square of n items. */
function shifted({ rows, cols, data }: Matrix, n: number, down: number, right: number): Matrix {
  checkItems(n);
  return tabulate(n, n, (i, j) =>
    i < down || j < right || i - down >= rows || j - right >= cols ? Number.NaN : data[(i - down) * cols + j - right],
  );
}

/** Makes a square of a triangle that leaves out its diagonal, and with it an empty row or column. */
export function squareTriangle(parsed: Parsed, context: Context): Parsed {
  const { values, labels, rowLabels } = parsed;
  const { rows, cols } = values;
  if (parsed.isPairwise || Math.abs(rows - cols) > 1 || !values.data.some(Number.isNaN)) return parsed;
  const side =
    occupiedSide(values) ??
    (Math.min(rows, cols) === 1 && Number.isNaN(values.data[0]) === rows > cols ? 'lower' : undefined);
  if (!side) return parsed;
  const isLower = side === 'lower';
  if (rows !== cols) {
    const values = shifted(
      parsed.values,
      Math.max(rows, cols),
      Number(isLower && rows < cols),
      Number(!isLower && rows > cols),
    );
    const isStrict = diagonalOf(values).every(Number.isNaN);
    return isStrict ? { values, labels: rows > cols ? rowLabels : labels, isPairwise: true } : parsed;
  }

  const diagonal = context.options.diagonal ?? guessDiagonal(parsed, context);
  context.guesses.push(guessOf('diagonal', diagonal));
  if (diagonal !== 'absent') return { ...parsed, isPairwise: true };
  const told = `The triangle was read as having no diagonal, so its ${rows} rows make ${rows + 1} items.`;
  if (context.options.diagonal || !hasEdgeOfReliabilities(values, context)) context.notes.push(told);
  else {
    const mend = { label: 'Set the edge to 1', reading: { diagonal: 'reliabilities' } };
    context.warnings.push({
      id: 'reliabilities',
      text: `${told} But its edge could be a diagonal of reliabilities.`,
      mend,
    });
  }
  const [early, late] = isLower ? [labels, rowLabels] : [rowLabels, labels];
  const names = late ? [early?.[0] ?? '', ...late] : early && [...early, ''];
  return { values: shifted(values, rows + 1, Number(isLower), Number(!isLower)), labels: names, isPairwise: true };
}
