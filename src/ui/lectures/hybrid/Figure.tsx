import type { ReactElement } from 'react';
import type { Point } from '../../../optimize/plane-points.ts';
import { powerOf, type Scale } from '../../plot/axis.ts';
import { Chart } from '../../plot/Chart.tsx';
import { type Mark, methodLine } from '../../plot/marks.ts';
import { clamp } from '../../plot/motion.ts';
import { Panes } from '../../plot/Pane.tsx';
import { methodStyle } from '../../theme/method-style.ts';
import type { FigureProps } from '../lecture.ts';
import { RaceNotice } from '../RaceNotice.tsx';
import { framesUntil, type Racing } from '../use-race.ts';
import { type Entrant, entrantsOf, lengthOf, MOST_RANK, type State, TOLERANCE } from './model.ts';

const GAP_AXIS: Scale = {
  title: 'Relative gap from the best fit',
  range: [-11, 0],
  kind: 'powers',
};
const RANK_AXIS: Scale = { title: 'Rank: the dimensions in use', range: [0, MOST_RANK], kind: 'counts' };

/** Equal ranks are drawn this far apart, so that each line shows. */
const LIFT: number = 0.3;

function gapMarks(entrant: Entrant, time: number): Mark[] {
  const { name, result } = entrant;
  const { method, status, iterations } = result;
  const { colour } = methodStyle(method);
  const frames = framesUntil(entrant, time);
  const points = frames.map(({ iteration, gap }): Point => [iteration, powerOf(gap, GAP_AXIS)]);
  const at = points[points.length - 1];
  const text = time >= iterations && status !== 'solved' ? `${name}: stuck` : name;
  const marks: Mark[] = [
    methodLine(method, points, { width: 2.8 }),
    { kind: 'dot', id: `point-${method}`, at, colour },
    { kind: 'label', id: `name-${method}`, at, text, colour, side: 40 },
  ];
  const handOver: Point | undefined = points[frames.findIndex(({ phase }) => phase === 'bfgs') - 1];
  if (method !== 'projection-bfgs' || !handOver) return marks;
  return [
    ...marks,
    { kind: 'ring', id: 'hand-over', at: handOver, colour, radius: 7 },
    { kind: 'label', id: 'name-hand-over', at: handOver, text: 'BFGS takes over', colour, size: 0.88 },
  ];
}

function rankLine(entrant: Entrant, time: number, index: number): Mark {
  const frames = framesUntil(entrant, time);
  const lift = [0, -LIFT, LIFT][index];
  const points = frames.flatMap(({ iteration, rank }, i): Point[] => [
    [iteration, frames[Math.max(0, i - 1)].rank + lift],
    [iteration, rank + lift],
  ]);
  return methodLine(entrant.result.method, points, { id: `rank-${entrant.result.method}` });
}

export function Figure({ state, model, time, update }: FigureProps<State, Racing>): ReactElement {
  const entrants = entrantsOf(model, state);
  if (entrants.length === 0) return <RaceNotice racing={model} />;
  const last = 10 * Math.ceil(lengthOf(model, state) / 9.5);
  const steps: Scale = { title: 'steps', range: [0, last], kind: 'counts' };
  const [solved, right, soft] = [Math.log10(TOLERANCE), entrants[0].result.answer.rank, 'var(--ink-soft)'];
  const level = (height: number): Point[] => [
    [0, height],
    [last, height],
  ];
  const choose = (rank: number): void => update({ rank: clamp(Math.round(rank), 1, MOST_RANK) });

  const gaps: Mark[] = [
    { kind: 'line', id: 'solved', points: level(solved), colour: 'var(--rule-strong)', width: 1 },
    ...entrants.flatMap((entrant) => gapMarks(entrant, time)),
    { kind: 'label', id: 'name-solved', at: [0.04 * last, solved], text: 'solved', colour: soft, side: 90, size: 0.88 },
  ];
  const ranks: Mark[] = [
    { kind: 'line', id: 'right-rank', points: level(right), width: 13, opacity: 0.07 },
    ...entrants.map((entrant, index) => rankLine(entrant, time, index)),
    {
      kind: 'label',
      id: 'name-right-rank',
      at: [0.88 * last, right],
      text: `the answer has rank ${right}`,
      colour: soft,
      side: 90,
      size: 0.88,
    },
  ];
  if (state.shown > 1) {
    const [at, { colour }] = [[0, state.rank - LIFT] as const, methodStyle('bfgs-translated')];
    ranks.push({
      kind: 'handle',
      id: 'rank',
      name: 'The rank that BFGS is told',
      at,
      colour,
      onMove: ([, y]) => choose(y + LIFT),
      onNudge: (by) => choose(state.rank + by),
    });
  }
  return (
    <>
      <Panes shares={[9, 5]} isStacked>
        <Chart x={{ ...steps, title: '' }} y={GAP_AXIS} marks={gaps} />
        <Chart x={steps} y={RANK_AXIS} marks={ranks} />
      </Panes>
      <RaceNotice racing={model} />
    </>
  );
}
