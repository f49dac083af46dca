import type { Area } from './Axes.tsx';

const CELL: number = 3;

/** Which parts of a plot are taken, on a coarse grid, so that placing n labels costs O(n). */
export class Occupancy {
  private readonly area: Area;
  private readonly columns: number;
  private readonly taken: Uint8Array;

  constructor(area: Area) {
    this.area = area;
    this.columns = Math.ceil(area.right / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(area.bottom / CELL) + 1));
  }

  private someCell(box: Area, visit: (cell: number) => boolean): boolean {
    const { area } = this;
    const [left, right] = [Math.max(box.left, area.left), Math.min(box.right, area.right)];
    const [top, bottom] = [Math.max(box.top, area.top), Math.min(box.bottom, area.bottom)];
    for (let row = Math.floor(top / CELL); row <= bottom / CELL; row++) {
      for (let column = Math.floor(left / CELL); column <= right / CELL; column++) {
        if (visit(row * this.columns + column)) return true;
      }
    }
    return false;
  }

  take(box: Area): void {
    this.someCell(box, (cell) => {
      this.taken[cell] = 1;
      return false;
    });
  }

  takeAround(x: number, y: number, radius: number): void {
    this.take({ left: x - radius, right: x + radius, top: y - radius, bottom: y + radius });
  }

  takeLine([x1, y1]: readonly number[], [x2, y2]: readonly number[]): void {
    const pieces = Math.min(1000, Math.ceil(Math.hypot(x2 - x1, y2 - y1) / CELL)) || 1;
    for (let k = 0; k <= pieces; k++) this.takeAround(x1 + ((x2 - x1) * k) / pieces, y1 + ((y2 - y1) * k) / pieces, 1);
  }

  isInside(box: Area): boolean {
    const { area } = this;
    return box.left >= area.left && box.right <= area.right && box.top >= area.top && box.bottom <= area.bottom;
  }

  isFree(box: Area): boolean {
    return this.isInside(box) && !this.someCell(box, (cell) => this.taken[cell] === 1);
  }
}

/** Right, left, above, below, and then the corners. */
const SIDES: readonly (readonly [number, number])[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** The places for a label of a given size beside a point, best first. */
export function placesBeside(x: number, y: number, width: number, height: number, gap: number): Area[] {
  return SIDES.map(([across, down]) => {
    const reach = across !== 0 && down !== 0 ? 0.75 * gap : gap;
    const left = x + across * (reach + width / 2) - width / 2;
    const top = y + down * (reach + height / 2) - height / 2;
    return { left, right: left + width, top, bottom: top + height };
  });
}
