import { type ReactElement, useMemo } from 'react';
import { apart, type Point } from '../../../optimize/plane-points.ts';
import { Panes } from '../../plot/Pane.tsx';
import { Plane } from '../../plot/Plane.tsx';
import type { Extent, View } from '../../plot/view.ts';
import type { FigureProps } from '../lecture.ts';
import { type Band, MapKey, StartMap } from '../StartMap.tsx';
import { CROSSINGS, sceneMarks } from './marks.ts';
import {
  arrivalOf,
  type Ground,
  groundOf,
  METHOD_NAMES,
  type MethodId,
  type Model,
  methodsShown,
  type State,
} from './model.ts';

const EXTENT: Extent = { x: [-1.6, 1.6], y: [-1.45, 1.85] };
const NEITHER: number = CROSSINGS.length;

const BANDS: readonly Band[] = [...CROSSINGS, { name: 'neither', colour: 'var(--ink)' }].map((look, place) => ({
  ...look,
  opacity: place === NEITHER ? 0.3 : 0.19,
  excess: (outcome) => (outcome === place ? 1 : -1),
}));

function EndMap({ sets, isHollow, method, view }: Ground & { method: MethodId; view: View }): ReactElement {
  const crossingOf = useMemo(() => {
    const { maps, crossings: [first, second] = [] } = groundOf({ sets, isHollow });
    return (start: Point) => {
      const end = first && arrivalOf(method, start, maps);
      return end ? Number(apart(end, second) < apart(end, first)) : NEITHER;
    };
  }, [sets, isHollow, method]);
  return <StartMap id={`map-${method}`} view={view} bands={BANDS} outcomeOf={crossingOf} />;
}

export function Figure(props: FigureProps<State, Model>): ReactElement {
  const { state, model, isAsking } = props;
  const methods = methodsShown(state);
  const hasMap = state.hasMap && model.crossings !== undefined;
  // Each method has a map of its own.
  const panes = hasMap ? methods.map((method) => [method]) : [methods];
  return (
    <>
      <Panes shares={panes.map(() => 1)} isTall={panes.length > 1}>
        {panes.map((shown, pane) => (
          <Plane
            key={pane === 0 ? 'first' : 'second'}
            name={shown.map((method) => METHOD_NAMES[method]).join(' and ')}
            extent={EXTENT}
            marks={(view) => sceneMarks(props, shown, view)}
            backdrop={(view) => hasMap && !isAsking && <EndMap {...state} method={shown[0]} view={view} />}
          />
        ))}
      </Panes>
      {hasMap && !isAsking && <MapKey title="From here the method ends at" bands={BANDS} />}
    </>
  );
}
