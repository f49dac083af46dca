import { isPositiveDefinite, sumOuterProducts, symmetricEigen } from '../../../linalg/dense.ts';
import { diagonalOf, type Matrix, rowOf, rowsOf, setDiagonal, zeros } from '../../../linalg/matrix.ts';
import { dot, scaled, sum } from '../../../linalg/vector.ts';
import type { Pair } from '../../../solvers/nearest-in-cone/entries.ts';
import { completability, heldRounding } from './completable.ts';
import { groupOf, pairsAmong, submatrix } from './graph.ts';

/** Held entries that no valid matrix has all at once, with the proof. Items are counted from 0. */
export interface Conflict {
  readonly items: readonly number[];
  readonly pairs: readonly Pair[];
  /** Over `items`: semidefinite, of trace one, and zero off the diagonal except at `pairs`. */
  readonly witness: Matrix;
  /** ⟨witness, base⟩, which is negative. Every matrix with these entries has an eigenvalue this far below the floor. */
  readonly margin: number;
}

const STARTS: number = 8;
/** Leaving out one pair at a time is tried on no more than these. */
const MOST_FILTERED: number = 120;

/** Leaves out each member in turn, from the last, if the others conflict without it. */
function irreducible<Member>(members: readonly Member[], conflicts: (rest: readonly Member[]) => boolean): Member[] {
  let kept = [...members];
  for (let k = kept.length - 1; k >= 0; k--) {
    const rest = kept.toSpliced(k, 1);
    if (conflicts(rest)) kept = rest;
  }
  return kept;
}

/** From one item, keeps adding the one that those so far leave least variance, until that is negative. */
function tightestFrom(block: Matrix, first: number): number[] {
  const variances = diagonalOf(block);
  const factors: Float64Array[] = [];
  const chosen: number[] = [];
  for (let next = first; chosen.length < block.rows; ) {
    chosen.push(next);
    if (!(variances[next] > 0)) break;
    const column = rowOf(block, next).slice();
    for (const factor of factors) for (let i = 0; i < column.length; i++) column[i] -= factor[next] * factor[i];
    factors.push(scaled(column, 1 / Math.sqrt(variances[next]), column));
    for (let i = 0; i < column.length; i++) variances[i] -= column[i] ** 2;
    variances[next] = Infinity;
    next = variances.indexOf(Math.min(...variances));
  }
  return chosen;
}

/** A few items of an indefinite block that are indefinite by themselves. `direction` has a negative eigenvalue. */
export function blockConflict(base: Matrix, all: readonly number[], direction: Float64Array): Conflict {
  const block = submatrix(base, all);
  setDiagonal(
    block,
    diagonalOf(block).map((entry) => entry + heldRounding(all.length) / 2),
  );
  const [fewest] = all
    .map((_, place) => place)
    .sort((a, b) => Math.abs(direction[b]) - Math.abs(direction[a]))
    .slice(0, STARTS)
    .map((first) => tightestFrom(block, first))
    .sort((a, b) => a.length - b.length);
  const items = irreducible(fewest, (rest) => !isPositiveDefinite(submatrix(block, rest)))
    .map((place) => all[place])
    .sort((a, b) => a - b);
  const { length } = items;
  const { values, vectors } = symmetricEigen(submatrix(base, items));
  const witness = sumOuterProducts(rowsOf(vectors, length - 1, length), Float64Array.of(1), zeros(length));
  return { items, pairs: pairsAmong(items), witness, margin: values[length - 1] };
}

function conflictAmong(base: Matrix, pairs: readonly Pair[]): Conflict | undefined {
  const { items, pairs: places } = groupOf(pairs);
  const given = submatrix(base, items);
  const found = completability(given, places);
  if (found.kind !== 'impossible') return undefined;
  const { witness } = found;
  scaled(witness.data, 1 / sum(diagonalOf(witness)), witness.data);
  return { items, pairs, witness, margin: dot(witness.data, given.data) };
}

/** A few of these pairs that conflict, if they do. Those that weigh most in the first witness are kept longest. */
export function pairConflict(base: Matrix, pairs: readonly Pair[]): Conflict | undefined {
  const whole = conflictAmong(base, pairs);
  if (!whole) return undefined;
  const { items, witness } = whole;
  const weightOf = ([i, j]: Pair): number => Math.abs(rowOf(witness, items.indexOf(i))[items.indexOf(j)]);
  const ranked = pairs
    .map((pair) => ({ pair, weight: weightOf(pair) }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ pair }) => pair);
  const conflicts = (some: readonly Pair[]): boolean => conflictAmong(base, some) !== undefined;
  let count = 4;
  while (count < ranked.length && !conflicts(ranked.slice(0, count))) count *= 2;
  const leading = ranked.slice(0, count);
  const kept = leading.length > MOST_FILTERED ? leading : irreducible(leading, conflicts);
  return (
    conflictAmong(
      base,
      kept.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    ) ?? whole
  );
}
