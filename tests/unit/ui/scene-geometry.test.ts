import { describe, expect, test } from 'vitest';
import { symmetricEigenvalues } from '../../../src/linalg/dense.ts';
import { fromRows } from '../../../src/linalg/matrix.ts';
import { seededRandom } from '../../../src/linalg/random.ts';
import { cloudScene, itemAt } from '../../../src/ui/scenes/cloud-scene.ts';
import { coneLayout, coneScene } from '../../../src/ui/scenes/cone-scene.ts';
import { cameraFor, moveFor, onScreen, viewFrom } from '../../../src/ui/scenes/geometry/camera.ts';
import { elliptopeSlice, elliptopeSurface } from '../../../src/ui/scenes/geometry/elliptope.ts';
import {
  aboutAxis,
  coneSection,
  coneSurface,
  PSD_CONE,
  psdEntries,
  wholeCone,
} from '../../../src/ui/scenes/geometry/round-cone.ts';
import { cross, inner, minus, plus, separation, unit } from '../../../src/ui/scenes/geometry/space.ts';
import { silhouette } from '../../../src/ui/scenes/geometry/surface.ts';

const random = seededRandom(6);
const anyPoint = () => [random.normal(), random.normal(), random.normal()];
const leastEigenvalue = (rows) => symmetricEigenvalues(fromRows(rows)).at(-1);
const framing = { centre: [1, 2, 3], reach: [2, 1], frame: PSD_CONE.frame };

describe('the camera', () => {
  const camera = cameraFor(framing, viewFrom(37, 21, 1.5), 800, 300);

  test('has one scale in every direction, set by the tighter side', () => {
    for (let trial = 0; trial < 20; trial++) {
      const [a, b] = [anyPoint(), anyPoint()];
      expect(separation(onScreen(camera, a), onScreen(camera, b))).toBeCloseTo(1.5 * 150 * separation(a, b), 8);
    }
  });

  test('keeps a dragged point under the pointer', () => {
    const point = anyPoint();
    const shown = minus(onScreen(camera, plus(point, moveFor(camera, [30, -12, 0]))), onScreen(camera, point));
    expect(separation(shown, [30, -12, 0])).toBeLessThan(1e-9);
  });

  test('slides a held point along its own direction only', () => {
    const [x, y] = minus(onScreen(camera, [0, 0, 0.4]), onScreen(camera, [0, 0, 0]));
    expect(separation(moveFor(camera, [x - y, y + x, 0], [0, 0, 1]), [0, 0, 0.4])).toBeLessThan(1e-12);
  });
});

describe('surfaces', () => {
  const cone = coneSurface(PSD_CONE, wholeCone(2));

  test('the cone is made of singular semidefinite matrices', () => {
    for (const [x, y, z] of cone.points.map(psdEntries)) {
      expect(
        leastEigenvalue([
          [x, z],
          [z, y],
        ]),
      ).toBeCloseTo(0, 12);
    }
  });

  test('from the side its silhouette is the two outermost rulings, and from above it has none', () => {
    const eye = unit(plus(PSD_CONE.frame[0], PSD_CONE.frame[1], 0.3));
    const ends = silhouette(cone, eye).flat();
    expect(ends.length).toBeGreaterThanOrEqual(4);
    const across = cross(eye, PSD_CONE.frame[2]);
    // One of 96 facets falls this far short of the circle.
    const facet = 1 - Math.cos(Math.PI / 48);
    for (const end of ends) {
      const { height } = aboutAxis(PSD_CONE, end);
      expect(Math.abs(height - Math.abs(inner(end, across)))).toBeLessThanOrEqual(facet * height);
    }
    expect(silhouette(cone, PSD_CONE.frame[2])).toEqual([]);
  });

  test('a level cut is a circle, and a cut below the apex is empty', () => {
    const corners = coneSection(PSD_CONE, 2, [0.5, 0.5, 0], [1, 1, 0]);
    expect(corners.length).toBeGreaterThan(50);
    for (const corner of corners) expect(aboutAxis(PSD_CONE, corner).radius).toBeCloseTo(Math.SQRT1_2, 3);
    expect(coneSection(PSD_CONE, 2, [-1, -1, 0], [1, 1, 0])).toEqual([]);
  });

  test('the elliptope is made of singular correlation matrices, with its normals pointing out', () => {
    const least = ([x, y, z]) =>
      leastEigenvalue([
        [1, x, y],
        [x, 1, z],
        [y, z, 1],
      ]);
    const { points, normals } = elliptopeSurface();
    for (const [i, point] of points.entries()) {
      expect(least(point)).toBeCloseTo(0, 12);
      expect(least(plus(point, normals[i], 0.01))).toBeLessThan(-0.005);
    }
    for (const entry of [0, 1, 2]) {
      for (const point of elliptopeSlice(entry, 0.3)) {
        expect(point[entry]).toBeCloseTo(0.3, 12);
        expect(least(point)).toBeCloseTo(0, 12);
      }
    }
  });
});

describe('the cone panel', () => {
  const pathOf = (...entries) => [{ method: 'dykstra', name: 'Dykstra', points: Float64Array.from(entries) }];

  test.each([1e-12, 1, 1e15])('draws the same picture at scale %s', (scale) => {
    const { paths } = coneLayout(pathOf(3 * scale, -4 * scale, 0, 3 * scale, 0, 0), false);
    expect(separation(paths[0].points[0], [0.6, -0.8, 0])).toBeLessThan(1e-12);
  });

  test('close up, a tiny step fills the view and still ends on the boundary that is drawn', () => {
    const { paths, magnification, backdrop } = coneLayout(pathOf(1e6, -1, 0, 1e6, 0, 0), true);
    const [from, to] = paths[0].points;
    expect(separation(from, to)).toBeCloseTo(2, 9);
    expect(magnification).toBeCloseTo(2e6, 3);
    const { points, normals } = backdrop[0].surface;
    for (const [i, point] of points.entries()) expect(inner(minus(point, to), normals[i])).toBeCloseTo(0, 4);
  });

  test('unless told, it goes close up only on paths that the whole cone would hide', () => {
    const magnified = (...entries) => coneLayout(pathOf(...entries)).magnification;
    expect(magnified(100, -1, 0, 100, 0, 0)).toBeGreaterThan(100);
    expect([magnified(3, -4, 0, 3, 0, 0), magnified(3, 1, 0)]).toEqual([1, 1]);
    const near = pathOf(100, -1, 0, 100, 0, 0);
    const withStray = coneLayout([...near, ...near, ...pathOf(20, 0, 0, 100, 0, 0)]);
    expect(withStray.magnification).toBe(coneLayout(near).magnification);
  });

  test.each([[[]], [[0, 0, 0]], [[1, 1, 0, Number.NaN, 0, 0]]])('draws nothing infinite for %j', (entries) => {
    for (const isClose of [false, true]) {
      const { marks, centre } = coneScene(coneLayout(pathOf(...entries), isClose), [5]);
      const points = marks.flatMap((mark) => mark.points ?? mark.surface?.points ?? [mark.at]);
      expect([centre, ...points].flat().every(Number.isFinite)).toBe(true);
    }
  });
});

test('the point cloud names items as typed, and picks the one under the pointer', () => {
  const positions = Float64Array.of(1, 0, 0, -1, 0, 0.5);
  const cloud = {
    count: 2,
    labels: ['$5_1$', 'b'],
    namesAll: true,
    radius: 1,
    axisNames: ['1', '2', '3'],
    highlighted: [1, 7],
  };
  const scene = cloudScene(cloud, [{ method: 'dykstra', positions }]);
  expect(scene.items).toMatchObject({ names: ['$5_1$', 'b'], lit: [1] });
  const camera = cameraFor(scene, viewFrom(20, 30), 400, 260);
  const [x, y] = onScreen(camera, [-1, 0, 0.5]);
  expect(itemAt(positions, camera, [x + 5, y - 5])).toBe(1);
  expect(itemAt(positions, camera, [x + 40, y])).toBeUndefined();
});
