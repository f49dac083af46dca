import './start-map.css';
import { contours } from 'd3-contour';
import { memo, type NamedExoticComponent, type ReactElement, useCallback, useEffect, useState } from 'react';
import type { Point } from '../../optimize/plane-points.ts';
import { useSliced } from '../plot/use-sliced.ts';
import { pathData, type View } from '../plot/view.ts';

/** The starts whose `excess` is positive, washed in a colour. Bands are laid over each other. */
export interface Band {
  readonly name: string;
  readonly colour: string;
  readonly opacity: number;
  excess(outcome: number): number;
}

interface StartMapProps {
  id: string;
  view: View;
  bands: readonly Band[];
  /** What becomes of a start. The map is drawn afresh when it changes, so memoise it. */
  outcomeOf(start: Point): number;
}

interface Drawn {
  readonly paths: readonly string[];
  readonly isRough: boolean;
}

/** The sides of a cell, in pixels: a rough map comes at once, and a fine one follows. */
const [ROUGH, FINE]: readonly number[] = [28, 4];

function* outlinesOf({ view, bands, outcomeOf }: Omit<StartMapProps, 'id'>): Generator<Drawn | undefined, void> {
  for (const cell of [ROUGH, FINE]) {
    const [columns, rows] = [view.width, view.height].map((side) => Math.ceil(side / cell));
    const outcomes: number[] = [];
    for (let i = 0; i < columns * rows; i++) {
      outcomes.push(outcomeOf(view.fromPixel([((i % columns) + 0.5) * cell, (Math.floor(i / columns) + 0.5) * cell])));
      if (i % 8 === 0) yield undefined;
    }
    const paths: string[] = [];
    for (const { excess } of bands) {
      const rings = contours().size([columns, rows]).contour(outcomes.map(excess), 0).coordinates.flat();
      paths.push(rings.map((ring) => pathData(ring.map(([x, y]): Point => [x * cell, y * cell]))).join(''));
      yield undefined;
    }
    yield { paths, isRough: cell === ROUGH };
  }
}

const nothing = (): Iterator<undefined, undefined> => [].values();

function useIsPressing(): boolean {
  const [isPressing, setPressing] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    for (const name of ['pointerdown', 'pointerup', 'pointercancel']) {
      addEventListener(name, () => setPressing(name === 'pointerdown'), { signal: listening.signal, capture: true });
    }
    return () => listening.abort();
  }, []);
  return isPressing;
}

/** Colours every start in sight by what a method makes of it. While a set is dragged, the old map fades and waits. */
export const StartMap: NamedExoticComponent<StartMapProps> = memo(({ id, view, bands, outcomeOf }): ReactElement => {
  const wanted = useCallback(() => outlinesOf({ view, bands, outcomeOf }), [view, bands, outcomeOf]);
  const [{ work }, take] = useState({ work: wanted });
  const isPressing = useIsPressing();
  const isStale = work !== wanted;
  if (isStale && !isPressing) take({ work: wanted });
  const drawn = useSliced(isStale ? nothing : work);
  return (
    <g
      data-mark={id}
      fillRule="evenodd"
      strokeOpacity={0.16}
      opacity={isStale ? 0.3 : 1}
      aria-busy={isStale || (drawn?.isRough ?? true)}
    >
      {bands.map(({ name, colour, opacity }, band) => (
        <path key={name} d={drawn?.paths[band]} fill={colour} fillOpacity={opacity} stroke={colour} />
      ))}
    </g>
  );
});

export function MapKey({ title, bands }: { title: string; bands: readonly Omit<Band, 'excess'>[] }): ReactElement {
  return (
    <div className="map-key">
      {title}
      <div>
        {bands.map(({ name, colour, opacity }) => (
          <span key={name}>
            <i style={{ background: `color-mix(in srgb, ${colour} ${100 * opacity}%, transparent)` }} />
            {name}
          </span>
        ))}
      </div>
    </div>
  );
}
