import { multiply } from '../../../linalg/dense.ts';
import { type Matrix, rowOf, tabulate, zeros } from '../../../linalg/matrix.ts';
import { addScaled, dot, norm, scaled } from '../../../linalg/vector.ts';
import { axisSquares } from '../../../solvers/nearest-in-cone/axes.ts';
import { entriesOf, gather } from '../../../solvers/nearest-in-cone/entries.ts';
import { dropNulls } from '../../../solvers/nearest-in-cone/face.ts';
import { refit } from '../completion/refit.ts';
import { unitLoadings } from '../feasible.ts';
import type { HeldGroup } from './analysis.ts';
import { heldRounding } from './completable.ts';
import { isBlock, submatrix } from './graph.ts';

/** A direction of which no more than this is left gets an axis of its own. */
const LOST: number = 1e-6;
const MIXING: number = 100;

/** A block's items keep their places to each other, so all that is left is to turn its anchor towards the axes. */
function turnAnchor(axes: Matrix, { anchor }: HeldGroup): Matrix {
  const squares = axisSquares(anchor);
  const wanted = multiply(anchor, axes, zeros(anchor.rows, axes.rows), { transposeB: true });
  const turn = zeros(anchor.rows, axes.rows + anchor.rows);
  let used = axes.rows;
  for (let k = 0; k < anchor.rows; k++) {
    const row = rowOf(turn, k);
    scaled(rowOf(wanted, k), 1 / squares[k], row);
    // Gram–Schmidt, longest axis first, so that the short ones and their errors disturb no other. Twice, for rounding.
    for (let l = 0; l < 2 * k; l++) addScaled(row, -dot(row, rowOf(turn, l % k)), rowOf(turn, l % k));
    const length = norm(row);
    if (length > LOST) scaled(row, 1 / length, row);
    else row.fill(0)[used++] = 1;
  }
  const turned = multiply(turn, anchor, zeros(turn.cols, anchor.cols), { transposeA: true });
  return { rows: used, cols: anchor.cols, data: turned.data.subarray(0, used * anchor.cols) };
}

function refitGroup(axes: Matrix, { items, pairs, anchor, nulls }: HeldGroup, base: Matrix): Matrix {
  const entries = entriesOf(pairs, items.length);
  const target = gather(entries, submatrix(base, items));
  const mixed = (share: number): Matrix =>
    tabulate(axes.rows + (share > 0 ? anchor.rows : 0), items.length, (k, i) =>
      k < axes.rows ? Math.sqrt(1 - share) * rowOf(axes, k)[i] : Math.sqrt(share) * rowOf(anchor, k - axes.rows)[i],
    );
  dropNulls(axes, nulls);
  // A little of the anchor gives the axes room to move. Less of it than the error that is left would not help.
  for (let share = 0; share < 1; ) {
    const refitted = refit(mixed(share), entries, target, nulls);
    if (refitted.error <= heldRounding(items.length)) return refitted.axes;
    share = MIXING * Math.max(share, refitted.error);
  }
  return mixed(1);
}

/**
 * Unit loadings near the given axes, whose Gram matrix has the held entries of `base` once it is scaled to its diagonal.
 * Moving the axes and not the matrix keeps it semidefinite, and costs only the square of the error in the objective.
 */
export function restoreHeld(axes: Matrix, groups: readonly HeldGroup[], base: Matrix): Matrix {
  const { rows, cols: n } = axes;
  const parts = groups.map((group) => {
    const own = tabulate(rows, group.items.length, (k, place) => axes.data[k * n + group.items[place]]);
    return isBlock(group) ? turnAnchor(own, group) : refitGroup(own, group, base);
  });
  const out = zeros(
    parts.reduce((total, part) => total + part.rows - rows, rows),
    n,
  );
  out.data.set(unitLoadings(axes).data);
  const factor = 1 / Math.sqrt(base.data[0]);
  let added = 0;
  for (const [g, part] of parts.entries()) {
    const { items } = groups[g];
    for (let k = 0; k < part.rows; k++) {
      const at = (k < rows ? k : k + added) * n;
      for (let place = 0; place < items.length; place++)
        out.data[at + items[place]] = factor * part.data[k * part.cols + place];
    }
    added += part.rows - rows;
  }
  return out;
}
