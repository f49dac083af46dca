import { extent, range, ticks } from 'd3-array';
import { scaleLinear, scaleSymlog } from 'd3-scale';
import type { Area } from '../../plot/area.ts';
import type { Axis, Scale } from '../../plot/axis.ts';
import type { Measure } from './measures.ts';

/** Rounding level: a gap of exactly zero is drawn here. */
export const LOG_FLOOR: number = 1e-16;
/** Runs whose lengths differ by more than this factor share a logarithmic axis, or the short ones would vanish. */
const LOG_SPREAD: number = 8;

export function measureScale({ scale, label: title }: Measure, values: readonly number[]): Scale {
  const [least = 0, most = 1] = extent(scale === 'log' ? values.map((value) => Math.max(value, LOG_FLOOR)) : values);
  if (scale === 'log') {
    const low = Math.floor(Math.log10(least || LOG_FLOOR) - 0.2);
    return { title, kind: 'powers', range: [low, Math.max(Math.ceil(Math.log10(most)), low + 2)] };
  }
  const isCount = scale === 'count';
  const margin = isCount ? Math.max(0.6, 0.05 * (most - least)) : 0.06 * (most - least || Math.abs(most) || 1);
  return {
    title,
    kind: isCount ? 'counts' : undefined,
    range: [isCount ? Math.max(-0.6, least - margin) : least - margin, most + margin],
  };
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
