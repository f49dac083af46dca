import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { type CSSProperties, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { type SheetColumn, sheetOf } from '../../../formats/cases/sheet.ts';
import type { Reading } from '../../../formats/core/reading.ts';
import { selectionToShow } from '../../../formats/meaning/columns.ts';
import { useProject } from '../../../state/project-store.ts';
import { Cell, type Commit } from './Cell.tsx';
import { editCell, MOST_EDITABLE_CELLS } from './edit-cell.ts';
import { gridSizes } from './grid-sizes.ts';
import { RoleSelect } from './RoleSelect.tsx';

/** The cells as they were read. Only those in view exist, so any size scrolls freely. */
export function CellGrid({ reading, commit }: { reading: Reading; commit: Commit }): ReactElement {
  const { values, doubts, table } = reading;
  const list = useProject((state) => state.project.reading.columns);
  const kept = useMemo(() => new Set(selectionToShow(reading, list).items), [reading, list]);
  const { sheet, corner, shown, sideNames, sizes } = useMemo(() => {
    const sheet = sheetOf(reading);
    const corner = sheet.columns.find(({ source }) => source?.role === 'label');
    const shown = sheet.columns.filter((column) => column !== corner);
    const sideNames = corner || !reading.table ? sheet.rowNames : sheet.rowNames.map((_, i) => String(i + 1));
    const sizes = gridSizes(shown, [corner?.name ?? '', ...sideNames.slice(-499)], !!reading.table, !!corner);
    return { sheet, corner, shown, sideNames, sizes };
  }, [reading]);

  const scroller = useRef<HTMLDivElement>(null);
  const getScrollElement = (): HTMLDivElement | null => scroller.current;
  const rows = useVirtualizer({
    count: sideNames.length,
    getScrollElement,
    estimateSize: () => sizes.row,
    paddingStart: sizes.top,
    overscan: 3,
  });
  const columns = useVirtualizer({
    count: shown.length,
    getScrollElement,
    estimateSize: (j) => sizes.columns[j],
    // A key that holds the width makes a column of another width be measured again.
    getItemKey: useMemo(() => (j: number) => `${j} ${sizes.columns[j]}`, [sizes]),
    paddingStart: sizes.side,
    overscan: 2,
    horizontal: true,
  });
  const reasons = useMemo(
    () => new Map(doubts.map(({ row, column, reason }) => [row * values.cols + column, reason])),
    [doubts, values.cols],
  );
  // A gap is ordinary, and no reason to open far from the top.
  const first = doubts.find(({ reason }) => reason !== 'Missing');
  const [firstRow, firstPlace] =
    table?.samples === 'columns' ? [first?.column, first?.row] : [first?.row, first?.column];
  const firstColumn = shown.findIndex(({ place }) => place === firstPlace);
  useEffect(() => {
    if (firstRow === undefined || scroller.current?.contains(document.activeElement)) return;
    rows.scrollToIndex(firstRow, { align: 'center' });
    columns.scrollToIndex(firstColumn, { align: 'center' });
  }, [firstRow, firstColumn, rows, columns]);

  const canEdit = sideNames.length * shown.length <= MOST_EDITABLE_CELLS;
  const isUsed = ({ place }: SheetColumn): boolean =>
    place !== undefined && (table?.samples === 'columns' || kept.has(place));
  const heading = (column: SheetColumn | undefined, style: CSSProperties, key?: number): ReactElement => {
    const { name, source } = column ?? {};
    const role = column && source?.role === 'value' && !isUsed(column) ? 'unused' : source?.role;
    return (
      <div key={key} className="cell-head" style={style} data-text={column?.place === undefined}>
        <span title={name}>{name}</span>
        {source && role && <RoleSelect reading={reading} column={source} role={role} />}
      </div>
    );
  };
  const cell = (
    { index: i, start: top }: VirtualItem,
    { index: j, start: left, size: width }: VirtualItem,
  ): ReactElement => {
    const { name, place, texts } = shown[j];
    const style = { top, left, width, height: sizes.row };
    if (place === undefined) {
      return (
        <span key={`${i} ${j}`} className="cell words" style={style} title={texts?.[i]}>
          {texts?.[i] ?? '…'}
        </span>
      );
    }
    const at = sheet.indexOf(i, place);
    return (
      <Cell
        key={`${i} ${j}`}
        name={`${sheet.rowNames[i]}, ${name}`}
        value={values.data[at]}
        word={texts?.[i]}
        doubt={reasons.get(at)}
        style={isUsed(shown[j]) ? style : { ...style, color: 'var(--ink-soft)' }}
        commit={commit}
        row={i}
        column={j}
        onEdit={canEdit ? (value, isNew) => editCell(reading, at, value, isNew) : undefined}
      />
    );
  };
  return (
    <div
      ref={scroller}
      className="field cell-grid"
      style={{
        fontSize: sizes.unit,
        lineHeight: `${sizes.row}px`,
        scrollPadding: `${sizes.top}px 0 0 ${sizes.side}px`,
      }}
    >
      <div style={{ width: columns.getTotalSize(), height: rows.getTotalSize() }}>
        <div className="cell-heads across" style={{ height: sizes.top }}>
          {heading(corner, { width: sizes.side })}
          {columns
            .getVirtualItems()
            .map(({ index, start, size }) => heading(shown[index], { left: start, width: size }, index))}
        </div>
        <div className="cell-heads down" style={{ width: sizes.side, height: rows.getTotalSize() - sizes.top }}>
          {rows.getVirtualItems().map(({ index, start }) => (
            <span key={index} title={sideNames[index]} style={{ top: start - sizes.top, width: sizes.side }}>
              {sideNames[index]}
            </span>
          ))}
        </div>
        {rows.getVirtualItems().flatMap((row) => columns.getVirtualItems().map((column) => cell(row, column)))}
      </div>
    </div>
  );
}
