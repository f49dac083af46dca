import { contours } from 'd3-contour';
import { memo, type NamedExoticComponent, type ReactElement, useCallback } from 'react';
import type { Projection } from '../../../optimize/alternating.ts';
import type { Point } from '../../../optimize/plane-points.ts';
import { useSliced } from '../../plot/use-sliced.ts';
import { pathData, type View } from '../../plot/view.ts';
import { methodStyle } from '../../theme/method-style.ts';
import { type Setting, visitsOf, vonNeumannError } from './model.ts';

const LEVELS: readonly number[] = [0.02, 0.2, 0.4, 0.6, 0.8, 1];
/** Each band is laid over the last. */
const BAND_OPACITY: number = 0.085;
/** The sides of a cell, in pixels: a rough map keeps up with a drag, and a fine one follows. */
const CELLS: readonly number[] = [28, 5];
const COLOUR: string = methodStyle('von-neumann').colour;

/** For each level, the outline of the starts whose error is above it. */
function* bandsOf(view: View, projections: readonly Projection[]): Generator<string[] | undefined, void> {
  for (const cell of CELLS) {
    const [columns, rows] = [view.width, view.height].map((side) => Math.ceil(side / cell));
    const errors: number[] = [];
    for (let i = 0; i < columns * rows; i++) {
      const start = view.fromPixel([((i % columns) + 0.5) * cell, (Math.floor(i / columns) + 0.5) * cell]);
      errors.push(vonNeumannError(start, projections));
      if (i % 8 === 0) yield undefined;
    }
    const bands: string[] = [];
    for (const level of LEVELS) {
      const rings = contours().size([columns, rows]).contour(errors, level).coordinates.flat();
      bands.push(rings.map((ring) => pathData(ring.map(([x, y]): Point => [x * cell, y * cell]))).join(''));
      yield undefined;
    }
    yield bands;
  }
}

type ErrorMapProps = Omit<Setting, 'start'> & { view: View };

/** Colours every start by how far von Neumann's method ends from the nearest point. */
export const ErrorMap: NamedExoticComponent<ErrorMapProps> = memo(({ sets, isReversed, view }): ReactElement => {
  const bands = useSliced(
    useCallback(() => bandsOf(view, visitsOf({ sets, isReversed }).projections), [sets, isReversed, view]),
  );
  return (
    <g
      data-mark="error-map"
      fill={COLOUR}
      fillOpacity={BAND_OPACITY}
      fillRule="evenodd"
      stroke={COLOUR}
      strokeOpacity={0.16}
    >
      {LEVELS.map((level, band) => (
        <path key={level} d={bands?.[band]} />
      ))}
    </g>
  );
});

export function ErrorKey(): ReactElement {
  const shade = (band: number): string => `${100 * (1 - (1 - BAND_OPACITY) ** (band + 1))}%`;
  return (
    <div className="error-key">
      From here von Neumann misses by
      <div>
        {LEVELS.map((level, band) => (
          <span key={level}>
            <i style={{ background: `color-mix(in srgb, ${COLOUR} ${shade(band)}, transparent)` }} />
            {level}
          </span>
        ))}
      </div>
    </div>
  );
}
