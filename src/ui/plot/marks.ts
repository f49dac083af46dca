import { along, type Point } from '../../optimize/plane-points.ts';
import { formatFixed } from '../../words/numbers.ts';
import { methodStyle } from '../theme/method-style.ts';

interface Painted {
  /** Unique in its figure; the drawn element carries it as `data-mark`. */
  readonly id: string;
  /** A CSS colour; ink unless given. */
  readonly colour?: string;
  readonly opacity?: number;
}

export interface AreaMark extends Painted {
  readonly kind: 'area';
  readonly points: readonly Point[];
}

export interface LineMark extends Painted {
  readonly kind: 'line' | 'arrow';
  readonly points: readonly Point[];
  readonly width?: number;
  readonly dash?: readonly number[];
  /** Marks each point with a bead. */
  readonly beads?: boolean;
}

export interface DotMark extends Painted {
  readonly kind: 'dot' | 'ring' | 'square';
  readonly at: Point;
  readonly radius?: number;
}

export interface LabelMark extends Painted {
  readonly kind: 'label';
  readonly at: Point;
  /** With mathematics between dollar signs, as `TextStyle` describes. */
  readonly text: string;
  /** The side to prefer, in degrees. The label moves round its point to keep clear of everything else. */
  readonly side?: number;
  /** Sits on its point when there is room, as the name of a region does. */
  readonly isCentred?: boolean;
  /** A convex region that it names. Outside that it would mislead, so where it cannot stay inside it is left out. */
  readonly within?: readonly Point[];
  /** As a share of the figure's type size. */
  readonly size?: number;
}

export interface HandleMark extends Painted {
  readonly kind: 'handle';
  readonly at: Point;
  /** What it is, for screen readers and the tooltip. */
  readonly name: string;
  /** A hollow handle, left out of exports: round if it has a grip, else a diamond. */
  readonly isMinor?: boolean;
  /** An outline that drags the handle too. */
  readonly grip?: readonly Point[];
  onMove(to: Point): void;
  /** For a handle that has one way to go, such as round: takes the arrow keys, as ±1, or ±5 with Shift. */
  onNudge?(steps: number): void;
}

/** What a flat figure is made of, in its own coordinates. */
export type Mark = AreaMark | LineMark | DotMark | LabelMark | HandleMark;

export const DOTTED: readonly number[] = [0.1, 4];

export function formatPoint([x, y]: Point, decimals: number = 3): string {
  return `(${formatFixed(x, decimals)}, ${formatFixed(y, decimals)})`;
}

/** The part of a path that is drawn by this time; point k is reached at time k. */
export function pathUntil(points: readonly Point[], time: number): Point[] {
  const whole = Math.floor(time);
  const drawn = points.slice(0, whole + 1);
  const isBetween = time > whole && whole + 1 < points.length;
  return isBetween ? [...drawn, along(points[whole], points[whole + 1], time - whole)] : drawn;
}

export function methodLine(method: string, points: readonly Point[], more: Partial<LineMark> = {}): LineMark {
  return { kind: 'line', id: `path-${method}`, points, width: 2.4, ...methodStyle(method), ...more };
}
