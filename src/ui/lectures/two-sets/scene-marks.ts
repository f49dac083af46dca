import { along, apart, degreesOf, heading, minus, type Point, times } from '../../../optimize/plane-points.ts';
import type { PlaneSet } from '../../../optimize/plane-sets.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { DOTTED, type LabelMark, type Mark, methodLine } from '../../plot/marks.ts';
import { centroidOf, closed, commonPart, cornersOf, outlineOf } from '../../plot/outlines.ts';
import { setMarks } from '../../plot/set-marks.ts';
import { type Extent, span, type View } from '../../plot/view.ts';
import { methodStyle } from '../../theme/method-style.ts';
import { type Course, endOf, METHOD_NAMES, type MethodId, type Race, type Setting } from './model.ts';
import { momentOf } from './moment.ts';

export const SET_COLOURS: readonly string[] = ['green', 'purple', 'ochre', 'indigo', 'brown'].map(
  (name) => `var(--${name})`,
);

const COMMON_COLOUR: string = 'color-mix(in srgb, light-dark(#f2c230, var(--highlight)) 19%, var(--surface))';
/** Later moves are drawn thin, or a slow run would be a blot. */
const BOLD_MOVES: number = 10;

function inset({ extent: { x, y }, text, width }: View, ems: number): Extent {
  const margin = (ems * text.size * span(x)) / width;
  return { x: [x[0] + margin, x[1] - margin], y: [y[0] + margin, y[1] - margin] };
}

/** Just inside the set's edge, at the place in sight that is furthest from the other sets' common part. */
export function nameOf(set: PlaneSet, index: number, view: View, busy: Point): LabelMark[] {
  const seen = commonPart(outlineOf(set), cornersOf(inset(view, 2.4)));
  if (seen.length === 0) return [];
  const isFlat = set.kind === 'half-plane' || set.kind === 'line';
  const normal = isFlat ? heading(set.angle + 90) : undefined;
  const isOnEdge = (point: Point): boolean =>
    !normal || Math.abs(normal[0] * (point[0] - set.at[0]) + normal[1] * (point[1] - set.at[1])) < 1e-6;
  const [at = seen[0]] = seen.filter(isOnEdge).sort((a, b) => apart(b, busy) - apart(a, busy));
  const side = degreesOf(normal ? times(-1, normal) : minus(set.at, at));
  return [
    {
      kind: 'label',
      id: `name-K${index + 1}`,
      at,
      side,
      text: `$K_${index + 1}$`,
      colour: SET_COLOURS[index],
      size: 1.25,
    },
  ];
}

/** The sets with their handles, and apart from them their names, which give way to other labels. */
export function groundMarks(
  { sets, start }: Pick<Setting, 'sets' | 'start'>,
  view: View,
  update?: (change: Pick<Setting, 'sets'>) => void,
): { shapes: Mark[]; names: Mark[] } {
  const common = sets.map(outlineOf).reduce<readonly Point[]>(commonPart, cornersOf(view.extent));
  const centre = centroidOf(common);
  const parts = sets.flatMap((set, index) =>
    setMarks(set, {
      id: `K${index + 1}`,
      colour: SET_COLOURS[index],
      onChange: update && ((changed) => update({ sets: sets.with(index, changed) })),
    }),
  );
  const names: Mark[] = sets.flatMap((set, index) => nameOf(set, index, view, centre ?? start));
  const hasRoom = view.height > 17 * view.text.size;
  if (centre && hasRoom) {
    const across = common.map((point) => view.toPixel(point)[0]);
    const isNarrow = Math.max(...across) - Math.min(...across) < 7 * view.text.size;
    const [brief, full] = sets.length > 2 ? ['in all', 'in every set'] : ['in both', 'in both sets'];
    names.push({
      kind: 'label',
      id: 'name-common',
      at: centre,
      text: isNarrow ? brief : full,
      colour: 'var(--ink-soft)',
      isCentred: true,
      within: common,
      size: 0.92,
    });
  }
  const washes: Mark[] = parts.filter(({ kind }) => kind === 'area');
  if (centre) washes.push({ kind: 'area', id: 'common', points: common, colour: COMMON_COLOUR, opacity: 0.8 });
  const shapes = [...washes, ...parts.filter(({ kind }) => kind !== 'area')];
  return { shapes, names };
}

/** A method's path so far, and its named point. Beside its corrections the path is faint, and the point goes by way of z. */
export function courseMarks(method: MethodId, course: Course, time: number, hasCorrections: boolean = false): Mark[] {
  if (time === 0) return [];
  const { index, direct, byShift } = momentOf(course, time);
  const point = hasCorrections ? byShift : direct;
  const opacity = hasCorrections ? 0.4 : 1;
  const { colour } = methodStyle(method);
  const path = [...course.points.slice(0, index + 1), direct];
  const isDykstra = method === 'dykstra';
  return [
    methodLine(method, path.slice(0, BOLD_MOVES + 1), { beads: true, width: isDykstra ? 2.3 : 3.2, opacity }),
    methodLine(method, path.slice(BOLD_MOVES), { id: `tail-${method}`, width: 1.1, opacity }),
    { kind: isDykstra ? 'dot' : 'square', id: `point-${method}`, at: point, colour },
    {
      kind: 'label',
      id: `name-${method}`,
      at: point,
      text: METHOD_NAMES[method],
      colour,
      side: isDykstra ? 215 : -15,
      size: 1.1,
    },
  ];
}

function measureMarks(id: string, from: Point, to: Point, text: string, colour: string, turn: number): Mark[] {
  if (apart(from, to) < 0.05) return [];
  const side = degreesOf(minus(to, from)) + turn;
  return [
    { kind: 'line', id: `span-${id}`, points: [from, to], colour, width: 0.9, opacity: 0.75 },
    { kind: 'label', id: `length-${id}`, at: along(from, to, 0.62), text, colour, side, size: 0.92 },
  ];
}

/** How far from the start each method ended. */
export function distanceMarks(race: Race, start: Point, methods: readonly MethodId[]): Mark[] {
  const [corrected, plain] = [endOf(race.dykstra), endOf(race['von-neumann'])];
  const turn =
    Math.sin(((degreesOf(minus(corrected, start)) - degreesOf(minus(plain, start))) * Math.PI) / 180) > 0 ? 90 : -90;
  const distinct = apart(corrected, plain) < 1e-3 ? methods.slice(0, 1) : methods;
  return distinct.flatMap((method) => {
    const end = endOf(race[method]);
    const text = formatFixed(apart(start, end), 3);
    return measureMarks(method, start, end, text, methodStyle(method).colour, method === 'dykstra' ? turn : -turn);
  });
}

/** The nearest common point, with the circle round the start that proves it; or the gap that there is instead. */
export function answerMarks({ nearest, gap }: Pick<Race, 'nearest' | 'gap'>, start: Point): Mark[] {
  if (gap) {
    const text = `gap ${formatFixed(apart(...gap), 3)}`;
    const side = degreesOf(minus(gap[1], gap[0])) - 90;
    return [
      { kind: 'line', id: 'gap', points: gap, width: 9, opacity: 0.16 },
      { kind: 'label', id: 'name-gap', at: along(...gap, 0.5), text, side },
    ];
  }
  if (!nearest) return [];
  const radius = apart(start, nearest);
  const circle = outlineOf({ kind: 'disc', at: start, radius });
  return [
    { kind: 'area', id: 'nearer', points: circle, colour: 'var(--blue)', opacity: 0.04 },
    {
      kind: 'line',
      id: 'nearer-edge',
      points: closed(circle),
      colour: 'var(--blue)',
      width: 1.3,
      dash: DOTTED,
      opacity: 0.6,
    },
    { kind: 'ring', id: 'nearest', at: nearest, radius: 10.5 },
    { kind: 'label', id: 'name-nearest', at: nearest, text: 'nearest point', side: 100, size: 0.92 },
  ];
}

export function startMarks(start: Point, text: string, onMove: (start: Point) => void): Mark[] {
  return [
    { kind: 'handle', id: 'start', name: 'Start', at: start, onMove },
    { kind: 'label', id: 'name-start', at: start, text, side: 25, size: 1.1 },
  ];
}
