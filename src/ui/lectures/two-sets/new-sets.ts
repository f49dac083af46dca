import type { PlaneSet, SetOfKind } from '../../../optimize/plane-sets.ts';

/** A set of each kind, as it first appears. */
export const NEW_SETS: { readonly [Kind in PlaneSet['kind']]: SetOfKind<Kind> } = {
  'half-plane': { kind: 'half-plane', at: [-0.5, 0.1], angle: -25 },
  line: { kind: 'line', at: [0.5, 0.25], angle: 35 },
  disc: { kind: 'disc', at: [-0.2, -0.35], radius: 0.65 },
  box: { kind: 'box', at: [-0.3, -0.2], radii: [0.55, 0.5] },
  ellipse: { kind: 'ellipse', at: [0, -0.3], radii: [0.95, 0.4], angle: 25 },
  polygon: {
    kind: 'polygon',
    at: [0, -0.25],
    corners: [
      [0.75, -0.1],
      [0.3, 0.6],
      [-0.5, 0.5],
      [-0.8, -0.15],
      [-0.1, -0.55],
    ],
  },
};
