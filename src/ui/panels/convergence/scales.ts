import { extent, range, ticks } from 'd3-array';
import { scaleLinear, scaleLog, scaleSymlog } from 'd3-scale';
import { powerOfTen } from '../../../words/numbers.ts';
import { type Area, type Axis, formatTick } from '../../plot/chart/Axes.tsx';
import type { Measure } from './measures.ts';

/** Rounding level: a gap of exactly zero is drawn here. */
const LOG_FLOOR: number = 1e-16;
/** Runs whose lengths differ by more than this factor share a logarithmic axis, or the short ones would vanish. */
const LOG_SPREAD: number = 8;

export interface MeasureScale {
  readonly labels: readonly string[];
  axisIn(area: Area): Axis;
}

/** The axis's labels come first, since the room that they take decides the area. */
export function measureScale({ scale, label: title }: Measure, values: readonly number[]): MeasureScale {
  const [least = 0, most = 1] = extent(scale === 'log' ? values.map((value) => Math.max(value, LOG_FLOOR)) : values);
  if (scale === 'log') {
    const low = Math.floor(Math.log10(least || LOG_FLOOR) - 0.2);
    const high = Math.max(Math.ceil(Math.log10(most)), low + 2);
    const stride = Math.ceil((high - low) / 7);
    const powers = range(low, high + 1).filter((power) => power % stride === 0);
    const format = (value: number): string => (value === 1 ? '1' : powerOfTen(Math.round(Math.log10(value))));
    const marks = powers.map((power) => 10 ** power);
    const axisIn = ({ top, bottom }: Area): Axis => ({
      title,
      format,
      ticks: marks,
      at: scaleLog([10 ** low, 10 ** high], [bottom, top]).clamp(true),
    });
    return { labels: marks.map(format), axisIn };
  }
  const margin =
    scale === 'count' ? Math.max(0.6, 0.05 * (most - least)) : 0.06 * (most - least || Math.abs(most) || 1);
  const domain = [least - margin, most + margin] as const;
  const marks = ticks(...domain, 5).filter((tick) => scale !== 'count' || (Number.isInteger(tick) && tick >= 0));
  const axisIn = ({ top, bottom }: Area): Axis => ({ title, ticks: marks, at: scaleLinear(domain, [bottom, top]) });
  return { labels: marks.map(formatTick), axisIn };
}

/** `ends` holds each run's total effort. */
export function effortAxis(label: string, ends: readonly number[], isCount: boolean, { left, right }: Area): Axis {
  const [least = 1, most = 1] = extent(ends.filter((end) => end > 0));
  const span = [left + 8, right - 8];
  if (most > LOG_SPREAD * least && most > 30) {
    const marks = [0, ...range(0, Math.log10(most) + 1e-9).map((power) => 10 ** power)];
    return { title: `${label} (logarithmic)`, ticks: marks, at: scaleSymlog([0, most], span) };
  }
  const marks = ticks(0, most, 6).filter((tick) => !isCount || Number.isInteger(tick));
  return { title: label, ticks: marks, at: scaleLinear([0, most], span) };
}
