import type { Matrix } from '../../../linalg/matrix.ts';
import type { Fit } from '../../../problems/map/fit.ts';
import type { LegendEntry } from '../../plot/Legend.tsx';

/** The map that a problem wants drawn. */
export interface DrawnMap {
  /** The principal axes that it is on, counted from 0. Memoise them. */
  readonly axes: readonly number[];
  /** How many axes it was fitted in, if it has its own number. */
  readonly dimension?: number;
  /** Heads the exported columns, before their numbers. */
  readonly axisWord?: string;
  /** In place of each axis's number and its share of the spread. */
  readonly axisNames?: readonly string[];
  /** Of the map, once it is measured. */
  readonly fit?: Fit;
  /** Set for a map that is not the race's own, and so does not move. `origin` is a sentence that says what it is. */
  readonly still?: { readonly points?: Matrix; readonly origin?: string };
  readonly fault?: string;
}

export interface Link {
  readonly from: number;
  readonly to: number;
  readonly colour: string;
  readonly dashed?: boolean;
}

export interface Layer {
  readonly method: string;
  /** One row an item, on the axes shown. */
  readonly points: Matrix;
}

export interface ItemStyle {
  readonly colour: string;
  /** Which symbol, so that colour is not the only cue. */
  readonly symbol: number;
}

/** What the flat and the solid view both draw. */
export interface EmbeddingPicture {
  readonly labels: readonly string[];
  /** Otherwise only lit items are named. */
  readonly namesAll: boolean;
  /** The lead first. */
  layersAt(iteration: number): readonly Layer[];
  /** The points that the view is framed on. They do not move with the playhead. */
  readonly framing: Matrix;
  readonly axisNames: readonly string[];
  readonly links: readonly Link[];
  readonly styles?: readonly ItemStyle[];
  /** Each item's group, for its outline, and so that every group gets some labels. */
  readonly groups?: readonly unknown[];
  readonly legend: readonly LegendEntry[];
  readonly summary: string;
}
