/** A function along a line, at one step length. */
export interface LinePoint {
  readonly step: number;
  readonly value: number;
  readonly slope: number;
}

export const SUFFICIENT_DECREASE: number = 1e-4;
export const CURVATURE: number = 0.9;
const MAX_TRIALS: number = 40;
const GROWTH: number = 4;
/** A trial keeps this share of the bracket away from either end. */
const MARGIN: number = 0.05;

/** The minimiser of the cubic through both ends; of the parabola through their slopes when values are only rounding. */
function interpolate(low: LinePoint, high: LinePoint, rounding: number): number {
  const width = high.step - low.step;
  const rise = high.value - low.value;
  let share = low.slope / (low.slope - high.slope);
  if (Math.abs(rise) > 100 * rounding) {
    const bend = low.slope + high.slope - (3 * rise) / width;
    const root = Math.sqrt(bend * bend - low.slope * high.slope);
    share = 1 - (high.slope + root - bend) / (high.slope - low.slope + 2 * root);
  }
  return low.step + width * (Number.isFinite(share) ? Math.min(Math.max(share, MARGIN), 1 - MARGIN) : MARGIN);
}

/**
 * Finds a step that meets the strong Wolfe conditions, trying 1 first; it is the last one that `at` was given.
 * Values within `rounding` of each other count as equal, so that slopes can lead on where values no longer tell.
 */
export function wolfeSearch(
  at: (step: number) => LinePoint,
  start: LinePoint,
  rounding: number,
): LinePoint | undefined {
  let low = start;
  let high: LinePoint | undefined;
  for (let trials = 0, step = 1; trials < MAX_TRIALS; trials++) {
    const trial = at(step);
    const hasFallen = trial.value <= start.value + SUFFICIENT_DECREASE * step * start.slope + rounding;
    if (hasFallen && Math.abs(trial.slope) <= -CURVATURE * start.slope) return trial;
    if (hasFallen && trial.slope < 0) low = trial;
    else high = trial;
    step = high ? interpolate(low, high, rounding) : GROWTH * step;
  }
  return undefined;
}
