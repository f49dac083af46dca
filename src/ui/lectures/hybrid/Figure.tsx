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
import type { Racing } from '../use-race.ts';
import { type Contest, contestOf, type Entrant, framesSoFar, MOST_RANK, type State, TOLERANCE } from './model.ts';
import { WorkTable } from './WorkTable.tsx';

const GAP_AXIS: Scale = {
  title: 'Relative gap from the optimum',
  range: [-11, 0],
  kind: 'powers',
};
const RANK_AXIS: Scale = { title: 'Rank: the dimensions in use', range: [0, MOST_RANK], kind: 'counts' };

/** Equal ranks are drawn this far apart, so that each line shows. */
const LIFT: number = 0.3;

function gapMarks(contest: Contest, entrant: Entrant, time: number, last: number): Mark[] {
  const { method, status } = entrant.result;
  const { colour } = methodStyle(method);
  const frames = framesSoFar(contest, entrant, time).filter((frame) => contest.placeOf(frame) <= last);
  const points = frames.map((frame): Point => [contest.placeOf(frame), powerOf(frame.gap, GAP_AXIS)]);
  const at = points[points.length - 1];
  const isOver = frames.length === entrant.frames.length;
  const ending = isOver ? (status === 'solved' ? '' : ': stuck') : time >= contest.length ? ' goes on' : '';
  const marks: Mark[] = [
    methodLine(method, points, { width: 2.8 }),
    { kind: 'dot', id: `point-${method}`, at, colour },
    { kind: 'label', id: `name-${method}`, at, text: entrant.name + ending, colour, side: 40 },
  ];
  const takeOver = frames.findIndex(({ phase }) => phase === 'bfgs' || phase === 'sqp');
  if (frames[takeOver - 1]?.phase !== 'projection') return marks;
  const [handOver, text] = [points[takeOver - 1], `${contest.fast} takes over`];
  return [
    ...marks,
    { kind: 'ring', id: 'hand-over', at: handOver, colour, radius: 7 },
    { kind: 'label', id: 'name-hand-over', at: handOver, text, colour, size: 0.88 },
  ];
}

function rankLine(contest: Contest, entrant: Entrant, time: number, index: number): Mark {
  const frames = framesSoFar(contest, entrant, time);
  const lift = [0, -LIFT, LIFT][index];
  const points = frames.flatMap(({ iteration, rank }, i): Point[] => [
    [iteration, frames[Math.max(0, i - 1)].rank + lift],
    [iteration, rank + lift],
  ]);
  return methodLine(entrant.result.method, points, { id: `rank-${entrant.result.method}` });
}

export function Figure({ state, model, time, isAsking, update }: FigureProps<State, Racing>): ReactElement {
  const contest = contestOf(model, state);
  if (!contest) return <RaceNotice racing={model} />;
  const { entrants, length, placesPerTime } = contest;
  const isTimed = state.against === 'time';
  const last = isTimed ? 1.05 * length * placesPerTime : 10 * Math.ceil(length / 9.5);
  const steps: Scale = { title: 'steps', range: [0, last], kind: 'counts' };
  const [solved, right, soft] = [Math.log10(TOLERANCE), entrants[0].result.answer.rank, 'var(--ink-soft)'];
  const level = (height: number): Point[] => [
    [0, height],
    [last, height],
  ];
  const choose = (rank: number): void => update({ rank: clamp(Math.round(rank), 1, MOST_RANK) });

  const gaps: Mark[] = [
    { kind: 'line', id: 'solved', points: level(solved), colour: 'var(--rule-strong)', width: 1 },
    ...entrants.flatMap((entrant) => gapMarks(contest, entrant, time, last)),
    { kind: 'label', id: 'name-solved', at: [0.04 * last, solved], text: 'solved', colour: soft, side: 90, size: 0.88 },
  ];
  const ranks: Mark[] = [
    { kind: 'line', id: 'right-rank', points: level(right), width: 13, opacity: 0.07 },
    ...entrants.map((entrant, index) => rankLine(contest, entrant, time, index)),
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
    const [at, { colour }] = [[0, state.rank - LIFT] as const, methodStyle(entrants[1].result.method)];
    ranks.push({
      kind: 'handle',
      id: 'rank',
      name: `The rank that ${contest.fast} is told`,
      at,
      colour,
      onMove: ([, y]) => choose(y + LIFT),
      onNudge: (by) => choose(state.rank + by),
    });
  }
  return (
    <>
      <Panes shares={[9, 5]} isStacked>
        <Chart
          x={isTimed ? { title: 'milliseconds on this machine', range: [0, last] } : { ...steps, title: '' }}
          y={GAP_AXIS}
          marks={gaps}
        />
        {isTimed ? (
          <WorkTable contest={contest} time={time} />
        ) : (
          <Chart x={steps} y={RANK_AXIS} marks={ranks.filter(({ id }) => !isAsking || !id.endsWith('right-rank'))} />
        )}
      </Panes>
      <RaceNotice racing={model} />
    </>
  );
}
