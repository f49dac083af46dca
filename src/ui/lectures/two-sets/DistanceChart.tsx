import type { ReactElement } from 'react';
import { apart, type Point } from '../../../optimize/plane-points.ts';
import { powerOf, type Scale } from '../../plot/axis.ts';
import { Chart } from '../../plot/Chart.tsx';
import { type Mark, methodLine, pathUntil } from '../../plot/marks.ts';
import { methodStyle } from '../../theme/method-style.ts';
import type { Scene } from '../lecture.ts';
import { METHOD_NAMES, type Race } from './model.ts';
import { methodsShown, type State } from './state.ts';

const DISTANCE_AXIS: Scale = { title: 'Distance to the answer', range: [-6, 1], kind: 'powers' };
const LEAST_CYCLES: number = 5;

/** How far each cycle ends from the nearest point, or from the end of the gap where the sets do not meet. */
export function DistanceChart({ state, model: race, time, isAsking }: Scene<State, Race>): ReactElement {
  const [methods, perCycle] = [methodsShown(state), state.sets.length];
  const answer = race.nearest ?? race.gap?.[1];
  const cycles = Math.max(LEAST_CYCLES, ...methods.map((method) => race[method].moves.length / perCycle));
  const isOver = methods.every((method) => time >= race[method].moves.length);

  const marks = methods.flatMap((method): Mark[] => {
    if (!answer || isAsking) return [];
    const { points, hasSettled } = race[method];
    const ends = points
      .filter((_, move) => move % perCycle === 0)
      .map((point, cycle): Point => [cycle, powerOf(apart(point, answer), DISTANCE_AXIS)]);
    const drawn = pathUntil(ends, time / perCycle);
    // A method that has settled stays where it is while the other goes on.
    const now = isOver ? cycles : time / perCycle;
    if (hasSettled && now >= ends.length) drawn.push([now, ends[ends.length - 1][1]]);
    const [at, { colour }] = [drawn[drawn.length - 1], methodStyle(method)];
    return [
      methodLine(method, drawn, { id: `distance-${method}` }),
      { kind: method === 'dykstra' ? 'dot' : 'square', id: `distance-now-${method}`, at, colour, radius: 4 },
      { kind: 'label', id: `distance-name-${method}`, at, text: METHOD_NAMES[method], colour, side: 110, size: 0.85 },
    ];
  });
  if (!answer)
    marks.push({ kind: 'label', id: 'no-answer', at: [cycles / 2, -2.5], text: 'there is none', isCentred: true });
  const title = race.gap ? 'Distance to the gap’s end' : DISTANCE_AXIS.title;
  return (
    <Chart x={{ title: 'cycles', range: [0, cycles], kind: 'counts' }} y={{ ...DISTANCE_AXIS, title }} marks={marks} />
  );
}
