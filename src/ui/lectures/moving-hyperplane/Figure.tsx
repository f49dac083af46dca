import type { ReactElement } from 'react';
import { apart, degreesOf, minus, type Point, plus } from '../../../optimize/plane-points.ts';
import type { PlaneSet } from '../../../optimize/plane-sets.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { powerOf, type Scale } from '../../plot/axis.ts';
import { Chart } from '../../plot/Chart.tsx';
import { DOTTED, type Mark, methodLine, pathUntil } from '../../plot/marks.ts';
import { clamp } from '../../plot/motion.ts';
import { arc, outlineOf } from '../../plot/outlines.ts';
import { Panes } from '../../plot/Pane.tsx';
import { Plane } from '../../plot/Plane.tsx';
import { setMarks } from '../../plot/set-marks.ts';
import type { Extent } from '../../plot/view.ts';
import { methodStyle } from '../../theme/method-style.ts';
import type { FigureProps } from '../lecture.ts';
import { heightOf, LEVELS, type Model, type State } from './model.ts';

const EXTENT: Extent = { x: [-2.4, 3.9], y: [-4, 2.8] };
/** The marks that show where the method will end. */
const GIVEAWAYS: readonly string[] = ['wedge', 'least', 'lowest', 'name-lowest'];
const ERROR_AXIS: Scale = { title: 'Distance from the answer', range: [-7, 1], kind: 'powers' };
const [GREEN, PURPLE]: readonly string[] = ['var(--green)', 'var(--purple)'];

/** The point of the line x + y = level that is so far along it, up and to the left. */
const onLevel = (level: number, far: number): Point => [level / 2 - far, level / 2 + far];
const levelLine = (level: number): Point[] => outlineOf({ kind: 'line', at: onLevel(level, 0), angle: -45 });

/** The points that project onto the lowest corner of a polygon. */
function wedgeMarks(set: PlaneSet, lowest: Point): Mark[] {
  const corners = outlineOf(set);
  const index = corners.findIndex((corner) => apart(corner, lowest) < 1e-9);
  if (set.kind !== 'polygon' || index < 0) return [];
  const [before, after] = [corners[(index || corners.length) - 1], corners[(index + 1) % corners.length]];
  const from = degreesOf(minus(lowest, before)) - 90;
  const to = from + ((degreesOf(minus(after, lowest)) - 90 - from + 360) % 360);
  return [
    {
      kind: 'area',
      id: 'wedge',
      points: [lowest, ...arc(lowest, 30, from, to)],
      colour: 'var(--highlight)',
      opacity: 0.14,
    },
  ];
}

function planeMarks({ state: { set, start, level }, model, time, update }: FigureProps<State, Model>): Mark[] {
  const move = (to: number): void => update({ level: clamp(Math.round(20 * to) / 20, ...LEVELS) });
  const onChange = (changed: PlaneSet): void => update({ set: changed as State['set'] });
  const path = pathUntil(model.path, time);
  const [line, knob] = [levelLine(level), onLevel(level, 1.1 + level / 4)];
  return [
    ...wedgeMarks(set, model.lowest),
    { kind: 'line', id: 'least', points: levelLine(model.least), colour: 'var(--ink-soft)', dash: DOTTED },
    ...setMarks(set, { id: 'K', colour: GREEN, onChange }),
    { kind: 'line', id: 'hyperplane', points: line, colour: PURPLE, width: 1.8 },
    methodLine('glunt', path, { beads: true, width: 1.8 }),
    { kind: 'dot', id: 'point', at: path[path.length - 1], colour: methodStyle('glunt').colour },
    { kind: 'ring', id: 'lowest', at: model.lowest, radius: 10.5 },
    {
      kind: 'handle',
      id: 'level',
      name: 'Hyperplane',
      at: knob,
      colour: PURPLE,
      grip: line,
      onMove: (to) => move(heightOf(to)),
      onNudge: (steps) => move(level + steps / 20),
    },
    { kind: 'handle', id: 'start', name: 'Start', at: start, onMove: (to) => update({ start: to }) },
    { kind: 'label', id: 'name-start', at: start, text: 'start', side: 45 },
    { kind: 'label', id: 'name-lowest', at: model.lowest, text: 'least $x + y$', side: 170, size: 0.92 },
    { kind: 'label', id: 'name-level', at: knob, text: `$τ$ = ${formatFixed(level)}`, colour: PURPLE, side: -135 },
    {
      kind: 'label',
      id: 'name-K',
      at: plus(set.at, [0.3, 0.25]),
      text: '$K$',
      colour: GREEN,
      isCentred: true,
      size: 1.3,
    },
  ];
}

export function Figure(props: FigureProps<State, Model>): ReactElement {
  const { path, lowest, iterations, ending } = props.model;
  const errors = Array.from(
    { length: iterations },
    (_, i): Point => [i + 1, powerOf(apart(path[2 * i + 2], lowest), ERROR_AXIS)],
  );
  const drawn = props.time < 2 ? [] : pathUntil(errors, props.time / 2 - 1);
  const { colour } = methodStyle('glunt');
  const marks: Mark[] = [methodLine('glunt', drawn, { id: 'errors', beads: true })];
  const text = { exact: 'exact', 'too-high': 'stops short', linear: '', unfinished: '' }[ending];
  if (text && drawn.length === iterations)
    marks.push({
      kind: 'label',
      id: 'ending',
      at: drawn[iterations - 1],
      text,
      colour,
      side: ending === 'exact' ? 30 : -45,
    });
  return (
    <Panes shares={[3, 2]}>
      <Plane
        name="The set and the hyperplane"
        extent={EXTENT}
        marks={() => planeMarks(props).filter(({ id }) => !props.isAsking || !GIVEAWAYS.includes(id))}
      />
      <Chart
        x={{
          title: 'iterations',
          range: [0, ending === 'exact' && iterations < 10 ? 10 : 25 * Math.ceil(iterations / 25)],
          kind: 'counts',
        }}
        y={ERROR_AXIS}
        marks={marks}
      />
    </Panes>
  );
}
