import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/linalg/random.ts';
import { axisOf } from '../../../src/ui/plot/axis.ts';
import { placeItemLabels } from '../../../src/ui/plot/item-labels.ts';
import { Occupancy } from '../../../src/ui/plot/occupancy.ts';
import { alongLine, placeLabels, sidesFrom } from '../../../src/ui/plot/place-labels.ts';
import { runsOf } from '../../../src/ui/plot/typeset.ts';

const area = { left: 40, right: 500, top: 10, bottom: 300 };
const text = { size: 12, width: (label) => 6 * label.length, fitted: (label) => label };
const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const covers = (box, [x, y]) => meet(box, { left: x, right: x, top: y, bottom: y });

function expectApartAndInside(labels) {
  for (const { box } of labels) {
    expect(labels.filter((other) => meet(box, other.box))).toHaveLength(1);
    expect(box.left >= area.left && box.right <= area.right && box.top >= area.top && box.bottom <= area.bottom).toBe(
      true,
    );
  }
}

function named(spots, more = {}) {
  const items = { spots, names: spots.map((_, i) => `item ${i}`), namesAll: true, lit: [], radius: 4, ...more };
  return placeItemLabels(items, new Occupancy(area), text, new Map()).labels;
}

function cloud(count) {
  const random = seededRandom(3);
  return Array.from({ length: count }, () => [250 + 70 * random.normal(), 150 + 45 * random.normal()]);
}

test('labels cover neither each other nor a point', () => {
  const spots = cloud(60);
  const labels = named(spots);
  expect(labels.length).toBeGreaterThan(40);
  expectApartAndInside(labels);
  for (const { box } of labels) expect(spots.some((spot) => covers(box, spot))).toBe(false);
});

test('in a crowd every group is named, even one buried in the middle, and so is a lit item', () => {
  const spots = cloud(3000);
  const groups = spots.map(([x, y], i) => (Math.hypot(x - 250, y - 150) < 12 ? 'buried' : i < 2900 ? 'many' : 'few'));
  const labels = named(spots, { groups, lit: [5] });
  expectApartAndInside(labels);
  expect(labels[0].label.item).toBe(5);
  expect(new Set(labels.slice(1).map(({ label }) => groups[label.item]))).toEqual(new Set(['buried', 'many', 'few']));
});

test('on paper the labels are none, the chosen ones, or all that the screen would thin', () => {
  const spots = Array.from({ length: 78 }, (_, i) => [50 + 75 * (i % 6), 25 + 21 * Math.floor(i / 6)]);
  const items = (naming) => named(spots, { naming, lit: [7, 9] }).map(({ label }) => label.item);
  expect(items('none')).toEqual([]);
  expect(items('chosen').toSorted()).toEqual([7, 9]);
  expect([items('screen').length, items('all').length]).toEqual([70, 78]);
});

test('labels of one point by the edge all find room, and an optional one gives way to a dot', () => {
  const wanted = ['Dykstra', 'von Neumann', 'nearest point'].map((name) => ({
    text: name,
    anchors: [[490, 80]],
    gap: 8,
    sides: sidesFrom(45),
  }));
  const labels = placeLabels(wanted, new Occupancy(area), text);
  expect(labels).toHaveLength(3);
  expectApartAndInside(labels);
  const full = new Occupancy(area);
  full.takeDot([490, 80], 200);
  expect(placeLabels([{ ...wanted[0], isOptional: true }, wanted[1]], full, text).map(({ label }) => label)).toEqual([
    wanted[1],
  ]);
});

test('a line is named near its end and off every line, however far those run outside the plot', () => {
  const line = [
    [40, 100],
    [400, 100],
  ];
  const taken = new Occupancy(area);
  taken.takeLine(line);
  taken.takeLine([
    [420, -1e12],
    [420, 1e12],
  ]);
  const [{ box }] = placeLabels([{ text: 'Newton', anchors: alongLine(line), gap: 7, isOptional: true }], taken, text);
  expect(box.right).toBeGreaterThan(380);
  expect(covers(box, [420, box.top + 1]) || covers(box, [box.left + 1, 100])).toBe(false);
});

test('ticks are round and differ, however close they lie', () => {
  const labels = (scale) => {
    const axis = axisOf({ title: '', ...scale }, 'y', area, 12);
    return axis.ticks.map(axis.format);
  };
  expect(labels({ range: [-2.5, 0], kind: 'powers' })).toEqual(['10⁻²', '10⁻¹', '1']);
  expect(labels({ range: [0, 2.5], kind: 'counts' })).toEqual(['0', '1', '2']);
  const close = labels({ range: [1253.66, 1253.66001] });
  expect(close.length).toBeGreaterThan(3);
  expect(new Set(close).size).toBe(close.length);
});

test("mathematics is set in runs, but not in a user's text", () => {
  expect(runsOf('at $r_23$', true).map(({ text, isItalic, dy }) => [text, isItalic, dy])).toEqual([
    ['at ', false, 0],
    ['r', true, 0],
    ['23', false, 0.2],
  ]);
  expect(runsOf('US$ 5_a$').map((run) => run.text)).toEqual(['US$ 5_a$']);
});
