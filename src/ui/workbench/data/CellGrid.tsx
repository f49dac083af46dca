import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { Reading } from '../../../formats/core/reading.ts';
import { Cell, type Commit } from './Cell.tsx';
import { editCell, MOST_EDITABLE_CELLS } from './edit-cell.ts';

/** The values as they were read. Only the cells in view exist, so any size scrolls freely. */
export function CellGrid({ reading, commit }: { reading: Reading; commit: Commit }): ReactElement {
  const { values, labels, rowLabels, doubts } = reading;
  const scroller = useRef<HTMLDivElement>(null);
  const [unit] = useState(() => 0.82 * Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
  const [width, height] = [Math.round(4.8 * unit), Math.round(2 * unit)];
  const getScrollElement = (): HTMLDivElement | null => scroller.current;
  const rows = useVirtualizer({
    count: values.rows,
    getScrollElement,
    estimateSize: () => height,
    paddingStart: height,
    overscan: 3,
  });
  const columns = useVirtualizer({
    count: values.cols,
    getScrollElement,
    estimateSize: () => width,
    paddingStart: width,
    overscan: 2,
    horizontal: true,
  });
  const reasons = useMemo(
    () => new Map(doubts.map(({ row, column, reason }) => [row * values.cols + column, reason])),
    [doubts, values.cols],
  );
  const [firstRow, firstColumn] = [doubts[0]?.row, doubts[0]?.column];
  useEffect(() => {
    if (firstRow === undefined || scroller.current?.contains(document.activeElement)) return;
    scroller.current?.scrollTo((firstColumn - 1) * width, (firstRow - 1) * height);
  }, [firstRow, firstColumn, width, height]);
  const canEdit = values.data.length <= MOST_EDITABLE_CELLS;
  return (
    <div
      ref={scroller}
      className="field cell-grid"
      style={{ fontSize: unit, lineHeight: `${height}px`, scrollPadding: `${height}px 0 0 ${width}px` }}
    >
      <div style={{ width: columns.getTotalSize(), height: rows.getTotalSize() }}>
        <div className="cell-heads across" style={{ height }}>
          {columns.getVirtualItems().map(({ index, start }) => (
            <span key={index} title={labels[index]} style={{ left: start, width }}>
              {labels[index]}
            </span>
          ))}
        </div>
        <div className="cell-heads down" style={{ width, height: rows.getTotalSize() - height }}>
          {rows.getVirtualItems().map(({ index, start }) => (
            <span key={index} title={rowLabels[index]} style={{ top: start - height, width }}>
              {rowLabels[index]}
            </span>
          ))}
        </div>
        {rows
          .getVirtualItems()
          .flatMap(({ index: i, start: top }) =>
            columns
              .getVirtualItems()
              .map(({ index: j, start: left }) => (
                <Cell
                  key={`${i} ${j}`}
                  name={`${rowLabels[i]}, ${labels[j]}`}
                  value={values.data[i * values.cols + j]}
                  doubt={reasons.get(i * values.cols + j)}
                  style={{ top, left, width, height }}
                  commit={commit}
                  row={i}
                  column={j}
                  onEdit={canEdit ? (value, isNew) => editCell(reading, i, j, value, isNew) : undefined}
                />
              )),
          )}
      </div>
    </div>
  );
}
