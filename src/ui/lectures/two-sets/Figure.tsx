import './two-sets.css';
import type { ReactElement } from 'react';
import type { Mark } from '../../plot/marks.ts';
import { Panes } from '../../plot/Pane.tsx';
import { Plane } from '../../plot/Plane.tsx';
import type { Extent, View } from '../../plot/view.ts';
import type { FigureProps } from '../lecture.ts';
import { correctionMarks } from './correction-marks.ts';
import { DistanceChart } from './DistanceChart.tsx';
import { ErrorKey, ErrorMap } from './ErrorMap.tsx';
import { METHOD_NAMES, type MethodId, type Race } from './model.ts';
import { answerMarks, courseMarks, distanceMarks, groundMarks, startMarks } from './scene-marks.ts';
import { methodsShown, type State } from './state.ts';

const EXTENT: Extent = { x: [-1.05, 1.85], y: [-0.95, 1.85] };

function Race2D(props: FigureProps<State, Race> & { methods: readonly MethodId[] }): ReactElement {
  const { state, model: race, time, isAsking, update, methods } = props;
  const { sets, start, isReversed } = state;
  const isOver = methods.every((method) => time >= race[method].moves.length);
  // Where the sets do not meet, the corrections grow without end.
  const hasCorrections = state.hasCorrections && methods.includes('dykstra') && (race.nearest !== undefined || !isOver);

  function marks(view: View): Mark[] {
    const { shapes, names } = groundMarks(state, view, update);
    return [
      ...shapes,
      ...(isOver && race.nearest && !hasCorrections ? distanceMarks(race, start, methods) : []),
      ...methods.flatMap((method) => courseMarks(method, race[method], time, hasCorrections)),
      ...(hasCorrections ? correctionMarks(race.dykstra, sets.length, time) : []),
      ...(isAsking ? [] : answerMarks(race, start)),
      ...startMarks(start, 'start $f$', (to) => update({ start: to })),
      ...names,
    ];
  }

  return (
    <Plane
      name={methods.map((method) => METHOD_NAMES[method]).join(' and ')}
      extent={EXTENT}
      marks={marks}
      backdrop={(view) =>
        state.hasMap && !isAsking && methods.includes('von-neumann') && <ErrorMap {...{ sets, isReversed, view }} />
      }
    />
  );
}

export function Figure(props: FigureProps<State, Race>): ReactElement {
  const { show, hasMap } = props.state;
  const methods = methodsShown(props.state);
  const panes = show === 'side-by-side' ? methods.map((method) => [method]) : [methods];
  return (
    <>
      <Panes shares={[5, 2]} isStacked={panes.length > 1} isTall>
        <Panes shares={panes.map(() => 1)}>
          {panes.map((shown, pane) => (
            <Race2D key={pane === 0 ? 'first' : 'second'} {...props} methods={shown} />
          ))}
        </Panes>
        <DistanceChart {...props} />
      </Panes>
      {hasMap && !props.isAsking && show !== 'dykstra' && props.model.nearest && <ErrorKey />}
    </>
  );
}
