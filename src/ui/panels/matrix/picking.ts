import type { KeyboardEvent, PointerEvent, SVGProps } from 'react';
import { hover } from '../../../state/selection.ts';
import { clamp } from '../../plot/motion.ts';
import { type Cell, clearCells, selectRectangle, toggleItem, useCellSelection } from './cell-selection.ts';

const ARROWS: Readonly<Record<string, Cell>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const isSame = (a: Cell, b: Cell): boolean => a[0] === b[0] && a[1] === b[1];

/**
 * What makes a heat map's cells selectable. A mouse drags. A finger must still be able to scroll the page, so it taps two
 * corners. `cellAt` counts on beyond the map's edges.
 */
export function picking(n: number, cellAt: (event: PointerEvent<SVGSVGElement>) => Cell): SVGProps<SVGSVGElement> {
  const within = ([i, j]: Cell): Cell => [clamp(i, 0, n - 1), clamp(j, 0, n - 1)];
  const corners = (): readonly [Cell, Cell] | undefined => useCellSelection.getState()?.corners;
  const press = (cell: Cell, extendsFrom: Cell | undefined): boolean => {
    const [i, j] = cell;
    hover();
    const isOnMap = isSame(cell, within(cell));
    if (isOnMap) selectRectangle(extendsFrom ?? cell, cell);
    else if (Math.min(i, j) < 0 && Math.max(i, j) >= 0 && Math.max(i, j) < n) toggleItem(Math.max(i, j), n);
    else clearCells();
    return isOnMap;
  };
  return {
    tabIndex: 0,
    role: 'application',
    className: 'pickable',
    onPointerDown(event): void {
      if (event.pointerType === 'touch' || event.button !== 0) return;
      if (press(cellAt(event), event.shiftKey ? corners()?.[0] : undefined)) {
        event.currentTarget.setPointerCapture(event.pointerId);
      }
    },
    onPointerUp(event): void {
      if (event.pointerType !== 'touch') return;
      const [from, to] = corners() ?? [];
      const first = from && to && isSame(from, to) ? from : undefined;
      if (first && isSame(first, cellAt(event))) clearCells();
      else press(cellAt(event), first);
    },
    onPointerMove(event): void {
      if (event.pointerType === 'touch') return;
      const [cell, ends] = [cellAt(event), corners()];
      const isDragging = event.currentTarget.hasPointerCapture(event.pointerId);
      if (isDragging && ends && !isSame(ends[1], within(cell))) selectRectangle(ends[0], within(cell));
      hover(!ends && isSame(cell, within(cell)) ? [...new Set(cell)] : []);
    },
    onKeyDown(event: KeyboardEvent): void {
      const [arrow, ends] = [ARROWS[event.key], corners()];
      if (!arrow && !(event.key === 'Escape' && useCellSelection.getState())) return;
      // The timeline and the enlarged panel listen for these keys too.
      event.preventDefault();
      event.stopPropagation();
      if (!arrow) clearCells();
      else if (!ends) selectRectangle([0, 0]);
      else {
        const next = within([ends[1][0] + arrow[0], ends[1][1] + arrow[1]]);
        selectRectangle(event.shiftKey ? ends[0] : next, next);
      }
    },
  };
}
