import { symmetricEigen } from '../../../linalg/dense.ts';
import { fromRows, type Matrix, rowOf, rowsOf, zeros } from '../../../linalg/matrix.ts';
import { countAbove } from '../../../optimize/psd-projection.ts';
import { gramMatrix, positiveAxes } from '../../../solvers/nearest-in-cone/axes.ts';
import { entriesOf, gather, type Pair } from '../../../solvers/nearest-in-cone/entries.ts';
import { refitAtSomeRank } from '../completion/refit.ts';
import { completability, heldRounding } from './completable.ts';
import { blockConflict, type Conflict, pairConflict } from './conflict.ts';
import { connectedGroups, coveringBlocks, type Group, isBlock, submatrix } from './graph.ts';

/** Items that held entries connect. Groups do not constrain each other, since they may be uncorrelated. */
export interface HeldGroup extends Group {
  /** The axes of one semidefinite matrix that has the held entries. For a block they are orthogonal, longest first. */
  readonly anchor: Matrix;
  /** Orthonormal rows, which every such matrix sends to zero. */
  readonly nulls: Matrix;
  /** The eigenvectors of a block. */
  readonly basis?: Matrix;
}

/** `undecided` names items whose held entries are too near to a contradiction for the arithmetic to tell. */
export type Obstacle = { readonly conflict: Conflict } | { readonly undecided: readonly number[] };

/** Where all completions are singular, the search ends with the vanishing eigenvalues below this. */
const VANISHING: number = 1e-5;
const DEPENDENT: number = 1e-12;

/** The rows of a matrix over some items, as rows over all n. */
export function spread(matrix: Matrix, items: readonly number[], n: number): Float64Array[] {
  return Array.from({ length: matrix.rows }, (_, k) => {
    const row = new Float64Array(n);
    for (const [place, item] of items.entries()) row[item] = matrix.data[k * matrix.cols + place];
    return row;
  });
}

/** The places at which some null vector is more than its own error. */
export function involvedItems({ cols, data }: Matrix): number[] {
  const isInvolved = new Uint8Array(cols);
  for (let at = 0; at < data.length; at++) if (Math.abs(data[at]) > VANISHING) isInvolved[at % cols] = 1;
  return [...isInvolved.keys()].filter((place) => isInvolved[place]);
}

function splitAtRounding(block: Matrix): Omit<HeldGroup, keyof Group> & { isIndefinite: boolean } {
  const eigen = symmetricEigen(block);
  const rounding = heldRounding(block.rows);
  const rank = countAbove(eigen.values, rounding);
  const isIndefinite = eigen.values[block.rows - 1] < -rounding;
  return {
    anchor: positiveAxes(eigen, rank),
    nulls: rowsOf(eigen.vectors, rank, block.rows),
    basis: eigen.vectors,
    isIndefinite,
  };
}

function orthonormalBasis(rows: readonly Float64Array[], n: number): Matrix {
  if (rows.length === 0) return zeros(0, n);
  const { values, vectors } = symmetricEigen(gramMatrix(fromRows(rows)));
  return rowsOf(vectors, 0, countAbove(values, DEPENDENT));
}

/** What an anchor sends to zero. Its error leaks into items that take no part, and would tie them down, so they are left out. */
function nullsOf(anchor: Matrix): Matrix {
  const gram = gramMatrix(anchor);
  const { nulls } = splitAtRounding(gram);
  const involved = involvedItems(nulls);
  const { vectors } = symmetricEigen(submatrix(gram, involved));
  return fromRows(spread(rowsOf(vectors, vectors.rows - nulls.rows, vectors.rows), involved, gram.rows));
}

function analyseGroup(base: Matrix, group: Group): HeldGroup | Obstacle {
  const { items, pairs } = group;
  const given = submatrix(base, items);
  const blockNulls: Float64Array[] = [];
  for (const block of coveringBlocks(group)) {
    const { anchor, nulls, basis, isIndefinite } = splitAtRounding(submatrix(given, block));
    const members = block.map((place) => items[place]);
    if (isIndefinite) return { conflict: blockConflict(base, members, rowOf(nulls, nulls.rows - 1)) };
    if (isBlock(group)) return { ...group, anchor, nulls, basis };
    blockNulls.push(...spread(nulls, block, items.length));
  }

  const nulls = orthonormalBasis(blockNulls, items.length);
  const found = completability(given, pairs, nulls);
  if (found.kind !== 'impossible') {
    const entries = entriesOf(pairs, items.length);
    const eigen = symmetricEigen(found.completion);
    if (found.kind === 'singular') eigen.values.fill(0, countAbove(eigen.values, VANISHING));
    const anchor = refitAtSomeRank(eigen, entries, gather(entries, given), heldRounding(items.length), nulls);
    if (anchor) return { ...group, anchor, nulls: found.kind === 'singular' ? nullsOf(anchor) : nulls };
  }
  const conflict = pairConflict(
    base,
    pairs.map(([i, j]): Pair => [items[i], items[j]]),
  );
  return conflict ? { conflict } : { undecided: items };
}

/** Settles, before any method runs, whether a semidefinite matrix has these entries of `base` and its diagonal. */
export function analyseHeld(base: Matrix, pairs: readonly Pair[]): { groups: HeldGroup[] } | Obstacle {
  const results = connectedGroups(pairs, base.rows).map((group) => analyseGroup(base, group));
  const groups = results.filter((result) => 'anchor' in result);
  const conflicts = results.filter((result) => 'conflict' in result);
  const [smallest] = conflicts.sort((a, b) => a.conflict.pairs.length - b.conflict.pairs.length);
  return smallest ?? results.find((result) => 'undecided' in result) ?? { groups };
}
