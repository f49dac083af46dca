import { type ReactElement, useMemo } from 'react';
import type { Point } from '../../../optimize/plane-points.ts';
import { Chart } from '../../plot/Chart.tsx';
import { type Mark, pathUntil } from '../../plot/marks.ts';
import { commonPart, cornersOf, outlineOf } from '../../plot/outlines.ts';
import { Panes } from '../../plot/Pane.tsx';
import { Plane } from '../../plot/Plane.tsx';
import { type Extent, pathData, type Range, type View } from '../../plot/view.ts';
import type { FigureProps, Scene } from '../lecture.ts';
import { Titled } from '../Titled.tsx';
import { dualMarks, LOWER, primalMarks, UPPER } from './marks.ts';
import { type Climbs, STRIDES, type State, topOf } from './model.ts';
import { contourOf, dualValue, primalValue, type Wedge } from './wedge.ts';

const PRIMAL_EXTENT: Extent = { x: [-1.25, 1.25], y: [-1, 1.45] };
const CONTOUR_RADII: readonly number[] = Array.from({ length: 14 }, (_, k) => 0.16 * (k + 1));
/** Later projections change neither value visibly. */
const MOST_CHARTED: number = 12;

function Contours({ wedge, view }: { wedge: Wedge; view: View }): ReactElement {
  const quadrant = cornersOf({ x: [0, view.extent.x[1] + 1], y: [0, view.extent.y[1] + 1] });
  return (
    <g
      data-mark="contours"
      fill={LOWER}
      fillOpacity={0.022}
      stroke={LOWER}
      strokeOpacity={0.4}
      strokeWidth={0.8 * view.line}
    >
      {CONTOUR_RADII.map((radius) => {
        const inside = commonPart(outlineOf(contourOf(wedge, radius)), quadrant);
        return inside.length > 0 && <path key={radius} d={`${pathData(inside.map(view.toPixel))}Z`} />;
      })}
    </g>
  );
}

/** It stays between its line and `edge`, since across the line it would name the other one. */
function nameOf(text: string, points: readonly Point[], colour: string, edge: number): Mark {
  const at = points[Math.min(4, points.length - 1)];
  const within = cornersOf({ x: [at[0], MOST_CHARTED], y: [at[1], edge] });
  return {
    kind: 'label',
    id: `name-${text}-value`,
    at,
    text,
    colour,
    within,
    side: edge > at[1] ? 45 : -45,
    size: 0.92,
  };
}

function Values({ state, model, time }: Scene<State, Climbs>): ReactElement {
  const [method] = state.methods;
  const climb = model[method].slice(0, MOST_CHARTED + 1);
  const [upper, lower] = [primalValue, dualValue].map((valueAt) =>
    climb.map((each, k): Point => [k, valueAt(state, each)]),
  );
  const heights = [...upper, ...lower].map(([, value]) => value);
  const [least, most] = [Math.min(0, ...heights), Math.max(0.1, ...heights)];
  // With room for a name beyond each line.
  const range: Range = [least - 0.15 * (most - least), most + 0.15 * (most - least)];
  const [above, below] = [upper, lower].map((points) => pathUntil(points, time / STRIDES[method]));
  const marks: Mark[] = [
    { kind: 'area', id: 'value-gap', points: [...above, ...below.toReversed()], opacity: 0.07 },
    { kind: 'line', id: 'primal-value', points: above, colour: UPPER, width: 2, beads: true },
    { kind: 'line', id: 'dual-value', points: below, colour: LOWER, width: 2, beads: true },
    nameOf('primal', above, UPPER, range[1]),
    nameOf('dual', below, LOWER, range[0]),
  ];
  return (
    <Chart
      x={{ title: method === 'dykstra' ? 'projections' : 'steps', range: [0, MOST_CHARTED], kind: 'counts' }}
      y={{
        title: 'The least $½‖x − f‖^2$ lies between the two values',
        range,
      }}
      marks={marks}
    />
  );
}

export function Figure(props: FigureProps<State, Climbs>): ReactElement {
  const { state, model } = props;
  // In steps, so that the picture holds still during most of a drag.
  const reach = 2 ** Math.max(1, Math.ceil(Math.log2(1.15 * Math.max(0, ...topOf(model)))));
  const extent = useMemo((): Extent => ({ x: [-0.16 * reach, reach], y: [-0.16 * reach, reach] }), [reach]);
  return (
    <Panes shares={state.hasProof ? [2, 1] : [1]} isStacked isTall>
      <Panes shares={[1, 1]}>
        <Titled title="The problem: get nearest to $f$">
          <Plane name="The problem" extent={PRIMAL_EXTENT} marks={(view) => primalMarks(props, view)} isBare />
        </Titled>
        <Titled title="Its dual: the contours of $g(\lambda_1, \lambda_2)$">
          <Plane
            name="The dual function"
            extent={extent}
            marks={(view) => dualMarks(props, view)}
            backdrop={(view) => <Contours wedge={state} view={view} />}
          />
        </Titled>
      </Panes>
      {state.hasProof && <Values {...props} />}
    </Panes>
  );
}
