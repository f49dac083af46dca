import type { Point } from '../../optimize/plane-points.ts';
import { type Area, areaAbout, overlaps } from './area.ts';

/** What it costs a label to cover each kind of thing, against 1 for standing an em further off. */
export const COSTS: Readonly<Record<'line' | 'dot' | 'label', number>> = { line: 5, dot: 12, label: Infinity };

const CELL: number = 3;
/** So that, of two places that both cover a line, the one that covers less of it wins. */
const SHARE_OF_TOTAL: number = 0.02;

const firstCell = (pixel: number): number => Math.max(0, Math.ceil(pixel / CELL));
const lastCell = (pixel: number, count: number): number => Math.min(count - 1, Math.floor(pixel / CELL));

/** What is drawn where, on a coarse grid, so that trying a place costs the same however much is drawn. */
export class Occupancy {
  readonly area: Area;
  private readonly columns: number;
  private readonly rows: number;
  private readonly costs: Float32Array;
  private readonly labels: Area[] = [];

  constructor(area: Area) {
    this.area = area;
    this.columns = Math.ceil(area.right / CELL) + 1;
    this.rows = Math.ceil(area.bottom / CELL) + 1;
    this.costs = new Float32Array(this.columns * this.rows);
  }

  /** Raises the grid's points along a line to `cost`, and returns the most that any of them cost before. */
  private walk(from: Point, to: Point, cost: number): number {
    const { columns, rows, costs } = this;
    const x = from[0] / CELL;
    const y = from[1] / CELL;
    const across = to[0] / CELL - x || 1e-9;
    const down = to[1] / CELL - y || 1e-9;
    // Only the part that lies on the grid, as shares of the way.
    const start = Math.max(0, ((across > 0 ? 0 : columns - 1) - x) / across, ((down > 0 ? 0 : rows - 1) - y) / down);
    const end = Math.min(1, ((across > 0 ? columns - 1 : 0) - x) / across, ((down > 0 ? rows - 1 : 0) - y) / down);
    if (!(start <= end)) return 0;
    const pieces = Math.ceil((end - start) * Math.max(Math.abs(across), Math.abs(down))) || 1;
    let worst = 0;
    for (let k = 0; k <= pieces; k++) {
      const share = start + ((end - start) * k) / pieces;
      const cell = Math.round(y + share * down) * columns + Math.round(x + share * across);
      if (costs[cell] > worst) worst = costs[cell];
      if (costs[cell] < cost) costs[cell] = cost;
    }
    return worst;
  }

  private take(box: Area, cost: number): void {
    const { columns, rows, costs } = this;
    const left = firstCell(box.left);
    const right = lastCell(box.right, columns);
    for (let row = firstCell(box.top), bottom = lastCell(box.bottom, rows); row <= bottom; row++) {
      for (let cell = row * columns + left; cell <= row * columns + right; cell++) {
        if (costs[cell] < cost) costs[cell] = cost;
      }
    }
  }

  takeDot(at: Point, radius: number, cost: number = COSTS.dot): void {
    this.take(areaAbout(at, Math.max(CELL, radius)), cost);
  }

  takeLine(points: readonly Point[], cost: number = COSTS.line): void {
    for (let k = 1; k < points.length; k++) this.walk(points[k - 1], points[k], cost);
  }

  /** With a space at each end, so that two labels never read as one. */
  takeLabel(box: Area): void {
    const spaced = { ...box, left: box.left - CELL, right: box.right + CELL };
    this.take(spaced, COSTS.label);
    this.labels.push(spaced);
  }

  /** Infinite once anything under the box costs `limit` or more. */
  costOf(box: Area, limit: number): number {
    const { columns, rows, costs } = this;
    const left = firstCell(box.left);
    const right = lastCell(box.right, columns);
    let worst = 0;
    let total = 0;
    for (let row = firstCell(box.top), bottom = lastCell(box.bottom, rows); row <= bottom; row++) {
      for (let cell = row * columns + left; cell <= row * columns + right; cell++) {
        if (costs[cell] >= limit) return Infinity;
        if (costs[cell] > worst) worst = costs[cell];
        total += costs[cell];
      }
    }
    // Two labels could meet between the grid's points.
    if (this.labels.some((label) => overlaps(label, box))) return Infinity;
    return worst + Math.min(worst, SHARE_OF_TOTAL * total);
  }

  /** Whether a line meets a dot or a label. */
  isBlocked(from: Point, to: Point): boolean {
    return this.walk(from, to, 0) >= COSTS.dot;
  }
}
