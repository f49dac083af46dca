import { type ReactElement, useMemo } from 'react';
import type { Point } from '../../../optimize/plane-points.ts';
import type { View } from '../../plot/view.ts';
import { methodStyle } from '../../theme/method-style.ts';
import { type Band, MapKey, StartMap } from '../StartMap.tsx';
import { type Setting, visitsOf, vonNeumannError } from './model.ts';

const BANDS: readonly Band[] = [0.02, 0.2, 0.4, 0.6, 0.8, 1].map((level) => ({
  name: String(level),
  colour: methodStyle('von-neumann').colour,
  opacity: 0.085,
  excess: (error) => error - level,
}));

/** Colours every start by how far von Neumann's method ends from the nearest point. */
export function ErrorMap({ sets, isReversed, view }: Omit<Setting, 'start'> & { view: View }): ReactElement {
  const errorOf = useMemo(() => {
    const { projections } = visitsOf({ sets, isReversed });
    return (start: Point) => vonNeumannError(start, projections);
  }, [sets, isReversed]);
  return <StartMap id="error-map" view={view} bands={BANDS} outcomeOf={errorOf} />;
}

export function ErrorKey(): ReactElement {
  const overlaid = BANDS.map((band, below) => ({ ...band, opacity: 1 - (1 - band.opacity) ** (below + 1) }));
  return <MapKey title="From here von Neumann misses by" bands={overlaid} />;
}
