import { along, apart, type Point } from '../../optimize/plane-points.ts';
import { type Area, areaAbout, overlaps } from './area.ts';

/** What it costs a label to cover each kind of thing, against 1 for standing an em further off. */
export const COSTS: Readonly<Record<'line' | 'dot' | 'label', number>> = { line: 5, dot: 12, label: Infinity };

const CELL: number = 3;
/** So that, of two places that both cover a line, the one that covers less of it wins. */
const SHARE_OF_TOTAL: number = 0.02;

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

  /** The grid's points in a box, as the first and last column and row. */
  private cellsOf({ left, right, top, bottom }: Area): [number, number, number, number] {
    const first = (pixel: number): number => Math.max(0, Math.ceil(pixel / CELL));
    const last = (pixel: number, count: number): number => Math.min(count - 1, Math.floor(pixel / CELL));
    return [first(left), last(right, this.columns), first(top), last(bottom, this.rows)];
  }

  /** Visits the grid's nearest points along the part of a line that lies on it. */
  private walk(from: Point, to: Point, visit: (cell: number) => void): void {
    let [start, end] = [0, 1];
    for (const axis of [0, 1]) {
      const last = CELL * ((axis === 0 ? this.columns : this.rows) - 1);
      const change = to[axis] - from[axis] || 1e-9;
      const [enters, leaves] = [-from[axis] / change, (last - from[axis]) / change];
      start = Math.max(start, Math.min(enters, leaves));
      end = Math.min(end, Math.max(enters, leaves));
    }
    if (!(start <= end)) return;
    const [[x, y], [toX, toY]] = [along(from, to, start), along(from, to, end)];
    const pieces = Math.ceil(apart([x, y], [toX, toY]) / CELL) || 1;
    for (let k = 0; k <= pieces; k++) {
      const [column, row] = [(x + ((toX - x) * k) / pieces) / CELL, (y + ((toY - y) * k) / pieces) / CELL];
      visit(Math.round(row) * this.columns + Math.round(column));
    }
  }

  private take(box: Area, cost: number): void {
    const [left, right, top, bottom] = this.cellsOf(box);
    for (let row = top; row <= bottom; row++) {
      for (let cell = row * this.columns + left; cell <= row * this.columns + right; cell++) {
        this.costs[cell] = Math.max(this.costs[cell], cost);
      }
    }
  }

  takeDot(at: Point, radius: number, cost: number = COSTS.dot): void {
    this.take(areaAbout(at, Math.max(CELL, radius)), cost);
  }

  takeLine(points: readonly Point[], cost: number = COSTS.line): void {
    const raise = (cell: number): void => {
      this.costs[cell] = Math.max(this.costs[cell], cost);
    };
    for (let k = 1; k < points.length; k++) this.walk(points[k - 1], points[k], raise);
  }

  /** With a space at each end, so that two labels never read as one. */
  takeLabel(box: Area): void {
    const spaced = { ...box, left: box.left - CELL, right: box.right + CELL };
    this.take(spaced, COSTS.label);
    this.labels.push(spaced);
  }

  /** Infinite once anything under the box costs `limit` or more. */
  costOf(box: Area, limit: number): number {
    const [left, right, top, bottom] = this.cellsOf(box);
    let [worst, total] = [0, 0];
    for (let row = top; row <= bottom; row++) {
      for (let cell = row * this.columns + left; cell <= row * this.columns + right; cell++) {
        if (this.costs[cell] >= limit) return Infinity;
        worst = Math.max(worst, this.costs[cell]);
        total += this.costs[cell];
      }
    }
    // Two labels could meet between the grid's points.
    if (this.labels.some((label) => overlaps(label, box))) return Infinity;
    return worst + Math.min(worst, SHARE_OF_TOTAL * total);
  }

  /** Whether a line meets a dot or a label. */
  isBlocked(from: Point, to: Point): boolean {
    let isBlocked = false;
    this.walk(from, to, (cell) => {
      isBlocked ||= this.costs[cell] >= COSTS.dot;
    });
    return isBlocked;
  }
}
