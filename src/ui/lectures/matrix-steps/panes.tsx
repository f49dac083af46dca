import { type ReactElement, useMemo } from 'react';
import { maxAbs } from '../../../linalg/vector.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { Marks } from '../../plot/Marks.tsx';
import { DOTTED, type Mark } from '../../plot/marks.ts';
import { arc, cornersOf } from '../../plot/outlines.ts';
import { Pane } from '../../plot/Pane.tsx';
import { Plane } from '../../plot/Plane.tsx';
import { type Extent, span, viewOf } from '../../plot/view.ts';
import { methodStyle } from '../../theme/method-style.ts';
import { METHOD_NAMES, type MethodId } from '../two-sets/model.ts';
import type { Model } from './model.ts';
import type { Moment } from './moment.ts';
import { type Kind, NAMES } from './state.ts';

export interface PaneProps {
  model: Model;
  kind: Kind;
  method: MethodId;
  moment: Moment;
}

/** Enough for three figures of the largest number. */
export function decimalsFor(values: Float64Array): number {
  return Math.max(0, Math.min(6, 2 - Math.floor(Math.log10(maxAbs(values) || 1))));
}

/** A bar for each eigenvalue. What was last clipped stays in outline. */
export function Eigenvalues({ model, method, moment }: PaneProps): ReactElement {
  const values = model.eigenvaluesOf(moment.entries);
  const all = model.dykstra.cycles.flatMap(({ eigenvalues }) => [...eigenvalues]);
  const [least, most] = [Math.min(0, ...all), Math.max(0, ...all)];
  const reach = most - least || 1;
  const extent: Extent = { x: [least - 0.06 * reach, most + 0.3 * reach], y: [0.6 - values.length - 1, -0.4] };
  const decimals = decimalsFor(model.data.data) + 1;
  const barOf = (value: number, k: number): Extent => ({ x: [0, value], y: [-k - 1.3, -k - 0.7] });

  const marks = [...values].flatMap((value, k): Mark[] => {
    const text = formatFixed(value, decimals);
    const colour = text.startsWith('−') ? 'var(--bad)' : 'var(--teal)';
    const was = moment.clipping > 0 ? Math.min(0, moment.cycle.eigenvalues[k]) : 0;
    return [
      { kind: 'line', id: `clipped-${k}`, points: cornersOf(barOf(was, k)), colour: 'var(--bad)', dash: DOTTED },
      { kind: 'area', id: `bar-${k}`, points: cornersOf(barOf(value, k)), colour, opacity: 0.55 },
      {
        kind: 'label',
        id: `eigenvalue-${method}-${k}`,
        at: [Math.max(0, value), -k - 1],
        text,
        colour,
        side: 0,
        size: 0.85,
      },
    ];
  });
  const zero: Mark = { kind: 'line', id: 'zero', points: extent.y.map((y) => [0, y]), width: 1 };
  return (
    <Pane name={`${METHOD_NAMES[method]}: eigenvalues`}>
      {(room) => (
        <Marks
          marks={[...marks, zero]}
          view={viewOf(room, extent, { left: 0, right: room.width, top: 0, bottom: room.height })}
        />
      )}
    </Pane>
  );
}

function extentOf(model: Model, kind: Kind): Extent {
  const points = [model.dykstra, model['von-neumann']].flatMap(({ cycles }) => cycles.flatMap((cycle) => cycle.points));
  if (kind === 'correlations') points.push([-1, -1], [1, 1]);
  const [x, y] = [0, 1].map((axis) => {
    const along = points.map((point) => point[axis]);
    return [Math.min(...along), Math.max(...along)] as const;
  });
  const margin = 0.1 * Math.max(span(x), span(y)) || 1;
  return { x: [x[0] - margin, x[1] + margin], y: [y[0] - margin, y[1] + margin] };
}

/** Distances are drawn between points, and correlations as the cosines between unit arrows. */
export function Points({ model, kind, method, moment: { trails } }: PaneProps): ReactElement {
  const extent = useMemo(() => extentOf(model, kind), [model, kind]);
  const { colour } = methodStyle(method);
  const heads = trails.map((trail) => trail[trail.length - 1]);
  const soft = 'var(--ink-soft)';
  const marks = heads.flatMap((at, item): Mark[] => [
    ...(kind === 'distances'
      ? heads.slice(0, item).map(
          (other, k): Mark => ({
            kind: 'line',
            id: `edge-${k}-${item}`,
            points: [other, at],
            colour,
            width: 1,
            opacity: 0.6,
          }),
        )
      : [{ kind: 'line', id: `spoke-${item}`, points: [[0, 0], at], colour } as const]),
    { kind: 'line', id: `trail-${item}`, points: trails[item], colour: soft, dash: DOTTED, width: 1.8 },
    { kind: 'dot', id: `item-${method}-${NAMES[item]}`, at, colour, radius: 5 },
    { kind: 'label', id: `name-${item}`, at, text: NAMES[item], side: at[1] < 0 ? -90 : 90 },
  ]);
  if (heads.length === 0) {
    marks.push({
      kind: 'label',
      id: 'no-points',
      at: [0, 0],
      text: 'none until the first clipping',
      colour: soft,
      isCentred: true,
      size: 0.9,
    });
  } else if (kind === 'correlations') {
    marks.unshift({
      kind: 'line',
      id: 'unit-circle',
      points: arc([0, 0], 1, 0, 360),
      colour: 'var(--rule-strong)',
      width: 1,
    });
  }
  return <Plane name={`${METHOD_NAMES[method]}: points`} extent={extent} marks={() => marks} isBare />;
}
