import { type Matrix, rowOf, transposed, zeros } from '../../linalg/matrix.ts';
import { maxAbs, scaled } from '../../linalg/vector.ts';
import { countOf } from '../../words/numbers.ts';
import { listed } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import { type Edge, genericRigidity } from './generic-rigidity.ts';
import { Hull } from './hull.ts';
import { connectedGroups, knownCounts } from './missing.ts';

interface Framework {
  readonly points: readonly Float64Array[];
  /** NaN where a pair is unknown. */
  readonly known: Matrix;
  readonly counts: Int32Array;
}

/** Items whose places among themselves are fixed. */
interface Body {
  readonly items: readonly number[];
  readonly dimension: number;
}

/** The most multiplications that the test of rigidity may take: about a second's worth. */
const MOST_WORK: number = 1e9;

const isKnown = ({ rows: n, data }: Matrix, i: number, j: number): boolean => !Number.isNaN(data[i * n + j]);

/** Distances to placed neighbours fix an item that lies in their hull. If they span the body, its mirror image is the same shape. */
function growBody({ points, known }: Framework, first: number, order: readonly number[]): Body {
  const items = [first];
  const whole = new Hull();
  whole.add(points[first]);
  const waiting = new Map(order.filter((i) => i !== first).map((i) => [i, new Hull()]));
  for (const placed of items) {
    for (const [i, hull] of waiting) {
      if (!isKnown(known, placed, i)) continue;
      hull.add(points[placed]);
      if (hull.dimension < whole.dimension && !hull.holds(points[i])) continue;
      waiting.delete(i);
      items.push(i);
      whole.add(points[i]);
    }
  }
  return { items, dimension: whole.dimension };
}

function largestBody(framework: Framework): Body {
  const { counts } = framework;
  const order = framework.points.map((_, i) => i).sort((a, b) => counts[b] - counts[a]);
  const seen = new Set<number>();
  let largest: Body = { items: [], dimension: 0 };
  for (const first of order) {
    if (seen.has(first) || largest.items.length > order.length / 2) continue;
    const body = growBody(framework, first, order);
    for (const i of body.items) seen.add(i);
    if (body.items.length > largest.items.length) largest = body;
  }
  return largest;
}

/** Whether a part is held only by a point, a line or a plane, across which it can be turned or mirrored. */
function isHinged({ points }: Framework, body: Body, part: readonly number[], anchors: readonly number[]): boolean {
  const hinge = new Hull();
  for (const i of anchors) hinge.add(points[i]);
  return hinge.dimension < body.dimension && part.some((i) => !hinge.holds(points[i]));
}

/** The body is replaced by the few of its items that matter, each tied to enough others to hold them as it did. Nothing if they are still too many. */
function looseRigidity({ points, known }: Framework, body: Body, loose: readonly number[]): string | undefined {
  const dimension = points[0].length;
  const core = body.items.filter((i, at) => at <= dimension || loose.some((j) => isKnown(known, i, j)));
  const kept = [...core, ...loose];
  const edges = kept.flatMap((i, a) =>
    kept
      .slice(0, a)
      .flatMap((j, b): Edge[] => ((a < core.length ? a - b <= dimension + 1 : isKnown(known, i, j)) ? [[a, b]] : [])),
  );
  if (kept.length <= dimension + 1) return 'flexes';
  if ((kept.length * dimension) ** 2 * edges.length > 2 * MOST_WORK) return undefined;
  return genericRigidity(kept.length, edges, dimension);
}

function faultOf(framework: Framework, labels: readonly string[]): string | undefined {
  const body = largestBody(framework);
  const parts = connectedGroups(framework.known, body.items);
  if (parts.length === 0) return undefined;
  const names = (items: readonly number[]): string => listed(items.map((i) => labels[i]));
  const hinged = parts
    .map((part) => ({ part, anchors: body.items.filter((i) => part.some((j) => isKnown(framework.known, i, j))) }))
    .filter(({ part, anchors }) => isHinged(framework, body, part, anchors));
  if (hinged.length > 0) {
    const [{ part, anchors }] = hinged;
    const others = hinged.length > 1 ? `, and so can ${countOf(hinged.length - 1, 'other part')} elsewhere` : '';
    return `${names(part)} can be turned or reflected about ${names(anchors.toSorted((a, b) => a - b))}${others}`;
  }
  const { counts, points } = framework;
  const loose = parts.flat().sort((a, b) => counts[a] - counts[b]);
  const weakest = names(loose.filter((i) => counts[i] === counts[loose[0]]));
  // An item's count includes itself.
  const verdict =
    looseRigidity(framework, body, loose) ?? (counts[loose[0]] > points[0].length + 1 ? 'unique' : 'folds');
  if (verdict === 'unique') return undefined;
  const fault =
    verdict === 'flexes' ? 'the points can flex without changing any of them' : 'other shapes may fit as well';
  return `${fault}, and the fewest hold ${weakest}`;
}

/** Warns if other points would have the same distances over the known pairs. `axes` may lack those of no length. */
export function uniquenessWarnings(
  known: Matrix,
  axes: Matrix,
  dimension: number,
  labels: readonly string[],
): Warning[] {
  const whole = zeros(dimension, axes.cols);
  scaled(axes.data, 1 / (maxAbs(axes.data) || 1), whole.data);
  const rows = transposed(whole);
  const fault = faultOf({ points: labels.map((_, i) => rowOf(rows, i)), known, counts: knownCounts(known) }, labels);
  if (fault === undefined) return [];
  const text = `The known pairs do not determine a unique shape: ${fault}. Give more distances for those items.`;
  return [{ id: 'loose-shape', text }];
}
