import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect, useMemo } from 'react';
import type { View } from '../../../state/project.ts';
import { updateView } from '../../../state/project-store.ts';
import type { Area } from '../../plot/area.ts';

export const ZOOM_RANGE: [number, number] = [0.25, 500];

/** One finger scrolls the page, so on a touch screen it takes two to move the map. */
function isGesture(event: MouseEvent | TouchEvent): boolean {
  return 'touches' in event ? event.touches.length > 1 : event.button === 0;
}

/** Wheel, drag and pinch. The view holds the zoom in shares of the area, so that a link fits any screen. */
export function useZoom(
  svg: RefObject<SVGSVGElement | null>,
  { left, right, top, bottom }: Area,
  [scale, panX, panY]: View['zoom'],
): void {
  const behaviour = useMemo(
    () => zoom<SVGSVGElement, unknown>().scaleExtent(ZOOM_RANGE).filter(isGesture).clickDistance(4),
    [],
  );
  useEffect(() => {
    if (!svg.current) return;
    const [centreX, centreY, width, height] = [(left + right) / 2, (top + bottom) / 2, right - left, bottom - top];
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      const [x, y] = transform.invert([centreX, centreY]);
      updateView({ zoom: [transform.k, (x - centreX) / width, (y - centreY) / height] });
    });
    const transform = zoomIdentity
      .translate(centreX, centreY)
      .scale(scale)
      .translate(-centreX - panX * width, -centreY - panY * height);
    select(svg.current).call(behaviour).property('__zoom', transform).style('touch-action', 'pan-y');
  }, [svg, behaviour, left, right, top, bottom, scale, panX, panY]);
}
