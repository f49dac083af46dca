import { extent } from 'd3-array';
import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { View } from '../../../state/project.ts';
import type { Area } from '../../plot/area.ts';
import type { Spot } from './orientation.ts';

export type Scale = ScaleLinear<number, number>;

/** Two scales with the same number of pixels to a unit, which fit the spots with room for their labels. */
export function equalScales(
  spots: readonly Spot[],
  area: Area,
  margin: number,
  [zoom, panX, panY]: View['zoom'],
): [Scale, Scale] {
  const [left = 0, right = 0] = extent(spots, (spot) => spot[0]);
  const [low = 0, high = 0] = extent(spots, (spot) => spot[1]);
  const [width, height] = [area.right - area.left, area.bottom - area.top];
  const unitsPerPixel =
    (Math.max(
      (right - left) / Math.max(width - 3 * margin, width / 2),
      (high - low) / Math.max(height - 2 * margin, height / 2),
    ) || 1 / width) / zoom;
  const scale = (middle: number, pan: number, size: number, pixels: number[]): Scale => {
    const centre = middle + pan * size * zoom * unitsPerPixel;
    return scaleLinear([centre - (size / 2) * unitsPerPixel, centre + (size / 2) * unitsPerPixel], pixels);
  };
  return [
    scale((left + right) / 2, panX, width, [area.left, area.right]),
    scale((low + high) / 2, -panY, height, [area.bottom, area.top]),
  ];
}
