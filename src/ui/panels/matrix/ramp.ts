import { range } from 'd3-array';
import { type RGBColor, rgb } from 'd3-color';
import { interpolateLab } from 'd3-interpolate';

const HALF_STEPS: number = 64;

/** Colours for −1 to 1: vermilion below zero, the panel's own colour at zero, and blue above. */
export function divergingRamp(resolve: (colour: string) => string): (share: number) => RGBColor {
  // A palette of greys has no two hues, and sets the ramp's colours itself.
  const [below, zero, above, missing] = [
    'var(--ramp-below, var(--vermilion))',
    'var(--ramp-zero, var(--surface))',
    'var(--blue)',
    'var(--rule-strong)',
  ].map(resolve);
  const [down, up] = [interpolateLab(zero, below), interpolateLab(zero, above)];
  const steps = range(-HALF_STEPS, HALF_STEPS + 1).map((k) => rgb(k < 0 ? down(-k / HALF_STEPS) : up(k / HALF_STEPS)));
  const blank = rgb(missing);
  return (share) => steps[Math.round((Math.max(-1, Math.min(1, share)) + 1) * HALF_STEPS)] ?? blank;
}
