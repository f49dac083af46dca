import type { ReactElement } from 'react';
import type { Point } from '../../../optimize/plane-points.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { powerOf, type Scale } from '../../plot/axis.ts';
import { Chart } from '../../plot/Chart.tsx';
import { type Mark, methodLine } from '../../plot/marks.ts';
import { Panes } from '../../plot/Pane.tsx';
import { methodStyle } from '../../theme/method-style.ts';
import type { FigureProps } from '../lecture.ts';
import { RaceNotice } from '../RaceNotice.tsx';
import { frameAt, framesUntil, type Racing } from '../use-race.ts';
import { type Comparison, comparisonOf, type State } from './model.ts';

const EXCESS_AXIS: Scale = { title: 'Length of $x$ above the least possible', range: [-7, 3], kind: 'powers' };
/** The least height of the chart of misses, so that a run that is right shows as flat. */
const LEAST_REACH: number = 4;

function excessMarks({ runs, optimum }: Comparison, time: number): Mark[] {
  const lengths = runs.map((run) => formatFixed(frameAt(run, time).objective));
  const agree = lengths[0] === lengths[1];
  return runs.flatMap((run, place): Mark[] => {
    const { method } = run.result;
    const { colour } = methodStyle(method);
    const points = framesUntil(run, time).map(
      ({ iteration, objective }): Point => [iteration, powerOf(objective - optimum.objective, EXCESS_AXIS)],
    );
    const at = points[points.length - 1];
    // Two names for one point would crowd each other.
    const name = agree
      ? { text: place === 0 ? `Both: ${lengths[0]}` : '' }
      : { text: `${run.name}: ${lengths[place]}`, colour };
    return [
      methodLine(method, points, { width: 2.8 }),
      { kind: method === 'dykstra' ? 'dot' : 'square', id: `point-${method}`, at, colour },
      { kind: 'label', id: `name-${method}`, at, side: 60, ...name },
    ];
  });
}

/** Each entry of x as a stalk from its right value, under a lid at its bound. */
function missMarks({ runs, optimum, variances }: Comparison, time: number, reach: number): Mark[] {
  const slacks = variances.map((variance, i): Point => [i + 1, variance - optimum.diagonal[i]]);
  const lids = slacks.filter(([, slack]) => slack < reach);
  const stalks = runs.flatMap((run, place) => {
    const { method } = run.result;
    const { colour } = methodStyle(method);
    const aside = 0.3 * (place - (runs.length - 1) / 2);
    return [...frameAt(run, time).diagonal].flatMap((x, i): Mark[] => {
      const at: Point = [i + 1 + aside, x - optimum.diagonal[i]];
      return [
        { kind: 'line', id: `stalk-${method}-${i + 1}`, points: [[at[0], 0], at], colour, width: 2.4 },
        { kind: method === 'dykstra' ? 'dot' : 'square', id: `miss-${method}-${i + 1}`, at, colour, radius: 4.2 },
      ];
    });
  });
  return [
    {
      kind: 'line',
      id: 'right',
      points: [
        [0, 0],
        [variances.length + 1, 0],
      ],
      colour: 'var(--rule-strong)',
      width: 1,
    },
    ...lids.map(
      ([x, y]): Mark => ({
        kind: 'line',
        id: `bound-${x}`,
        points: [
          [x - 0.42, y],
          [x + 0.42, y],
        ],
        width: 2.6,
      }),
    ),
    ...stalks,
    ...lids
      .slice(0, 1)
      .map((at): Mark => ({ kind: 'label', id: 'name-bound', at, text: 'bound $v_i$', side: 80, size: 0.88 })),
  ];
}

export function Figure({ state, model, time }: FigureProps<State, Racing>): ReactElement {
  const comparison = comparisonOf(model, state);
  if (!comparison) return <RaceNotice racing={model} />;
  const { runs, optimum, variances, cycles } = comparison;
  const misses = frameAt(runs[runs.length - 1], Infinity).diagonal.map((x, i) => Math.abs(x - optimum.diagonal[i]));
  const reach = Math.max(LEAST_REACH, 1.25 * Math.max(...misses));
  return (
    <>
      <Panes shares={[1, 1]} isStacked>
        <Chart
          x={{ title: 'cycles', range: [0, 1.04 * cycles], kind: 'counts' }}
          y={EXCESS_AXIS}
          marks={excessMarks(comparison, time)}
        />
        <Chart
          x={{ title: 'subtest $i$', range: [0.3, variances.length + 0.7], kind: 'counts' }}
          y={{ title: 'Each entry $x_i$, less its right value', range: [-reach, reach] }}
          marks={missMarks(comparison, time, reach)}
        />
      </Panes>
      <RaceNotice racing={model} />
    </>
  );
}
