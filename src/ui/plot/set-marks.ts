import { degreesOf, heading, lengthOf, minus, type Point, plus, times, turned } from '../../optimize/plane-points.ts';
import type { PlaneSet } from '../../optimize/plane-sets.ts';
import type { HandleMark, Mark } from './marks.ts';
import { closed, outlineOf } from './outlines.ts';

/** From the handle that moves a flat set to the one that turns it. */
const LEVER: number = 0.5;
export const LEAST_RADIUS: number = 0.1;

const radiusOf = (length: number): number => Math.max(LEAST_RADIUS, Number(Math.abs(length).toFixed(3)));

type Shaper = Pick<HandleMark, 'at' | 'name' | 'onMove' | 'onNudge'>;

/** The handles that change a set's shape, with points measured from the set's own. */
function shapersOf(set: PlaneSet, change: (set: PlaneSet) => void): Shaper[] {
  switch (set.kind) {
    case 'half-plane':
    case 'line':
      return [
        {
          name: 'Turn',
          at: times(LEVER, heading(set.angle)),
          onMove: (to) => change({ ...set, angle: Math.round(degreesOf(to)) }),
          onNudge: (steps) => change({ ...set, angle: (set.angle + steps) % 360 }),
        },
      ];
    case 'disc':
      return [
        { name: 'Resize', at: [-set.radius, 0], onMove: (to) => change({ ...set, radius: radiusOf(lengthOf(to)) }) },
      ];
    case 'box':
      return [
        { name: 'Resize', at: set.radii, onMove: ([x, y]) => change({ ...set, radii: [radiusOf(x), radiusOf(y)] }) },
      ];
    case 'ellipse': {
      const [a, b] = set.radii;
      return [
        {
          name: 'Stretch and turn',
          at: turned([a, 0], set.angle),
          onMove: (to) => change({ ...set, radii: [radiusOf(lengthOf(to)), b], angle: Math.round(degreesOf(to)) }),
        },
        {
          name: 'Widen',
          at: turned([0, -b], set.angle),
          onMove: (to) => change({ ...set, radii: [a, radiusOf(turned(to, -set.angle)[1])] }),
        },
      ];
    }
    case 'polygon':
      return set.corners.map((at, corner) => ({
        name: `Move corner ${corner + 1} of`,
        at,
        onMove: (to) => change({ ...set, corners: set.corners.with(corner, to) }),
      }));
  }
}

interface SetLook {
  /** Such as "K1": it names the set's marks and handles. */
  readonly id: string;
  readonly colour: string;
  /** Without it the set is fixed. */
  onChange?(set: PlaneSet): void;
}

/** A set's wash and edge, and the handles that move and shape it. Its edge drags it too. */
export function setMarks(set: PlaneSet, { id, colour, onChange }: SetLook): Mark[] {
  const outline = outlineOf(set);
  const edge = closed(outline);
  const body: Mark[] = [
    { kind: 'area', id: `wash-${id}`, points: outline, colour, opacity: 0.085 },
    { kind: 'line', id: `edge-${id}`, points: edge, colour, width: set.kind === 'line' ? 1.8 : 1.3 },
  ];
  if (!onChange) return body;
  const look = { kind: 'handle', colour, isMinor: true } as const;
  return [
    ...body,
    { ...look, id: `move-${id}`, name: `Move ${id}`, at: set.at, grip: edge, onMove: (at) => onChange({ ...set, at }) },
    ...shapersOf(set, onChange).map(({ name, at, onMove, onNudge }, index) => ({
      ...look,
      id: `shape-${id}-${index}`,
      name: `${name} ${id}`,
      at: plus(set.at, at),
      onMove: (to: Point) => onMove(minus(to, set.at)),
      onNudge,
    })),
  ];
}
