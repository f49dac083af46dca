import { addProduct, laneSum, laneSums } from './lanes';
import { Doubles, Indices } from './memory';

// A pair is two 16-bit items in one integer, and pairs are taken two at a time. A point is an even `width` of numbers.

function squaredOffsets(points: Doubles, width: i32, pair: i32): v128 {
  const first = (pair & 0xffff) * width;
  const second = (pair >>> 16) * width;
  const offset = f64x2.sub(points.pair(first), points.pair(second));
  let total = f64x2.mul(offset, offset);
  for (let k = 2; k < width; k += 2) {
    const more = f64x2.sub(points.pair(first + k), points.pair(second + k));
    total = addProduct(total, more, more);
  }
  return total;
}

function addPull(points: Doubles, width: i32, pair: i32, pull: v128, gradient: Doubles): void {
  const first = (pair & 0xffff) * width;
  const second = (pair >>> 16) * width;
  for (let k = 0; k < width; k += 2) {
    const force = f64x2.mul(pull, f64x2.sub(points.pair(first + k), points.pair(second + k)));
    gradient.setPair(first + k, f64x2.add(gradient.pair(first + k), force));
    gradient.setPair(second + k, f64x2.sub(gradient.pair(second + k), force));
  }
}

function lengthsAt(points: Doubles, width: i32, pairs: Indices, count: i32, lengths: Doubles): void {
  for (let p = 0; p < count; p += 2) {
    const one = inline.always(squaredOffsets(points, width, pairs[p]));
    const other = inline.always(squaredOffsets(points, width, pairs[p + 1]));
    lengths.setPair(p, f64x2.sqrt(laneSums(one, other)));
  }
}

export function pairLengths(points: Doubles, width: i32, pairs: Indices, count: i32, lengths: Doubles): void {
  // With a constant width the loops over a point vanish.
  if (width === 2) inline.always(lengthsAt(points, 2, pairs, count, lengths));
  else lengthsAt(points, width, pairs, count, lengths);
}

/** Adds to each item's four numbers in `sums` those of its partners in `points`, times min(target, cap)². */
export function pairSquaresTimes(
  points: Doubles,
  pairs: Indices,
  count: i32,
  targets: Doubles,
  cap: f64,
  sums: Doubles,
): void {
  const caps = f64x2.splat(cap);
  // Pairs in a row often share their second item, whose numbers then stay in registers.
  for (let p = 0; p < count; ) {
    const second = pairs[p] >>> 16;
    const own = points.from(second << 2);
    const ownLow = own.pair(0);
    const ownHigh = own.pair(2);
    let low = f64x2.splat(0);
    let high = low;
    do {
      const first = (pairs[p] & 0xffff) << 2;
      const other = points.from(first);
      const sum = sums.from(first);
      const target = f64x2.pmin(targets.twice(p), caps);
      const square = f64x2.mul(target, target);
      low = addProduct(low, square, other.pair(0));
      high = addProduct(high, square, other.pair(2));
      sum.setPair(0, addProduct(sum.pair(0), square, ownLow));
      sum.setPair(2, addProduct(sum.pair(2), square, ownHigh));
    } while (++p < count && pairs[p] >>> 16 === second);
    const ownSum = sums.from(second << 2);
    ownSum.setPair(0, f64x2.add(ownSum.pair(0), low));
    ownSum.setPair(2, f64x2.add(ownSum.pair(2), high));
  }
}

/** Lengths are found for a block of pairs before their forces are added, so that the divisions overlap. */
const BLOCK: i32 = 256;
const PULLS: usize = memory.data(8 * BLOCK, 16);

function addPulls(points: Doubles, width: i32, pairs: Indices, from: i32, to: i32, gradient: Doubles): void {
  for (let p = from; p < to; p++) {
    inline.always(addPull(points, width, pairs[p], changetype<Doubles>(PULLS).twice(p - from), gradient));
  }
}

/** Σ w·c(2r − c), where r = length − factor·target and c is r held within ±cap. It adds half of its gradient. */
export function pairStress(
  points: Doubles,
  width: i32,
  pairs: Indices,
  count: i32,
  targets: Doubles,
  weights: Doubles,
  factor: f64,
  cap: f64,
  gradient: Doubles,
): f64 {
  const pulls = changetype<Doubles>(PULLS);
  const isWeighted = changetype<usize>(weights) !== 0;
  let total = 0.0;
  for (let from = 0; from < count; from += BLOCK) {
    const to = min(count, from + BLOCK);
    let part = f64x2.splat(0);
    for (let p = from; p < to; p += 2) {
      const squares =
        width === 2
          ? laneSums(
              inline.always(squaredOffsets(points, 2, pairs[p])),
              inline.always(squaredOffsets(points, 2, pairs[p + 1])),
            )
          : laneSums(
              inline.always(squaredOffsets(points, width, pairs[p])),
              inline.always(squaredOffsets(points, width, pairs[p + 1])),
            );
      const length = f64x2.sqrt(squares);
      const residual = f64x2.sub(length, f64x2.mul(f64x2.splat(factor), targets.pair(p)));
      const held = f64x2.pmax(f64x2.pmin(residual, f64x2.splat(cap)), f64x2.splat(-cap));
      const weighted = isWeighted ? f64x2.mul(held, weights.pair(p)) : held;
      part = addProduct(part, weighted, f64x2.sub(f64x2.add(residual, residual), held));
      // Points that coincide have no offset, so any finite pull gives no force.
      pulls.setPair(p - from, f64x2.div(weighted, f64x2.pmax(length, f64x2.splat(1e-150))));
    }
    total += laneSum(part);
    if (width === 2) inline.always(addPulls(points, 2, pairs, from, to, gradient));
    else addPulls(points, width, pairs, from, to, gradient);
  }
  return total;
}
