import type { Items } from '../plot/item-labels.ts';
import type { Framing } from './geometry/camera.ts';
import type { Vec3 } from './geometry/space.ts';
import type { Surface } from './geometry/surface.ts';

interface Paint {
  /** A CSS colour; variables follow the theme. */
  readonly colour: string;
  readonly opacity?: number;
}

/** Widths and radii are in pixels at the usual type size, and grow with the type. */
export interface Pen extends Paint {
  readonly width: number;
  readonly dash?: readonly number[];
  /** The share of its opacity that a line keeps behind a solid surface. */
  readonly behind?: number;
}

export interface SurfaceMark extends Paint {
  readonly kind: 'surface';
  /** Kept on the GPU for as long as the same object is drawn. */
  readonly surface: Surface;
  /** Dims the lines behind it. */
  readonly solid?: boolean;
  readonly silhouette?: Pen;
}

export interface LineMark extends Pen {
  readonly kind: 'line';
  readonly points: readonly Vec3[];
  readonly arrow?: boolean;
}

export interface DotMark extends Paint {
  readonly kind: 'dot';
  readonly at: Vec3;
  readonly radius: number;
  readonly shape?: 'disc' | 'ring' | 'diamond';
  /** One of the flat plots' symbols, in place of a disc. */
  readonly symbol?: number;
  /** Shrinks and pales with distance from the eye, and is drawn in order of depth. */
  readonly recedes?: boolean;
}

export interface LabelMark {
  readonly kind: 'label';
  readonly at: Vec3;
  /** With mathematics between dollar signs, as `TextStyle` describes. */
  readonly text: string;
  /** A user's text, in which no sign is special. */
  readonly verbatim?: boolean;
  readonly colour?: string;
  /** Relative to the stage's type. */
  readonly size?: number;
  readonly bold?: boolean;
  /** The side that it prefers. */
  readonly towards?: Vec3;
  /** The clear space about the point, in pixels. */
  readonly gap?: number;
  /** Left out where it would collide. Earlier labels are placed first. */
  readonly optional?: boolean;
}

export interface HandleMark {
  readonly kind: 'handle';
  readonly name: string;
  readonly at: Vec3;
  readonly colour: string;
  /** A unit vector, if the handle slides along one direction only. */
  readonly along?: Vec3;
  onMove(to: Vec3): void;
}

export type Mark = SurfaceMark | LineMark | DotMark | LabelMark | HandleMark;

/** Everything on a stage. Lines and dots are painted in the order given. */
export interface Scene extends Framing {
  readonly marks: readonly Mark[];
  /** Points that are named as a map's are. Their dots are among the marks. */
  readonly items?: Omit<Items, 'spots'> & { readonly points: readonly Vec3[] };
}

type Options<Kind extends Mark> = Partial<Omit<Kind, 'kind'>>;

export function line(points: readonly Vec3[], pen: Pen): LineMark {
  return { kind: 'line', points, ...pen };
}

export function arrow(from: Vec3, to: Vec3, pen: Pen): LineMark {
  return { ...line([from, to], pen), arrow: true };
}

export function dot(at: Vec3, colour: string, radius: number, options?: Options<DotMark>): DotMark {
  return { kind: 'dot', at, colour, radius, ...options };
}

export function label(at: Vec3, text: string, options?: Options<LabelMark>): LabelMark {
  return { kind: 'label', at, text, ...options };
}

export function sheet(surface: Surface, colour: string, opacity: number, options?: Options<SurfaceMark>): SurfaceMark {
  return { kind: 'surface', surface, colour, opacity, ...options };
}

export function handle(name: string, at: Vec3, colour: string, onMove: HandleMark['onMove'], along?: Vec3): HandleMark {
  return { kind: 'handle', name, at, colour, onMove, along };
}
