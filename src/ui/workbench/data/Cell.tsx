import { type CSSProperties, type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { notify } from '../../../state/notices.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { historyStep } from './History.tsx';

/** When an edit is taken: at every key, or on Enter and on leaving the cell. */
export type Commit = 'typing' | 'leaving';

interface CellProps {
  name: string;
  row: number;
  column: number;
  value: number;
  /** What stood in a cell that has no number. */
  word?: string;
  doubt?: string;
  style: CSSProperties;
  commit: Commit;
  /** `isNew` is false while the same edit goes on. */
  onEdit?(value: number, isNew: boolean): void;
}

const MOVES: Readonly<Record<string, number>> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

const typed = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text.replace('−', '-')));
const isValid = (text: string): boolean => text.trim() === '' || Number.isFinite(typed(text));
const textOf = (value: number): string => (Number.isNaN(value) ? '' : String(value));

export function Cell({ name, row, column, value, word, doubt, style, commit, onEdit }: CellProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  /** The value that the cell had when this edit began, and the one that the data has now. */
  const edit = useRef({ first: value, last: value, isNew: true });
  const whole = textOf(value);
  const begin = (from: number): void => {
    edit.current = { first: from, last: from, isNew: true };
    setDraft(textOf(from));
  };
  // Text that is no number puts the first value back, or "3,000" would leave the 3 that was typed on the way.
  const take = (text: string): void => {
    const { first, last, isNew } = edit.current;
    const next = isValid(text) ? typed(text) : first;
    if (Object.is(next, last)) return;
    onEdit?.(next, isNew);
    edit.current = { first, last: next, isNew: false };
  };
  const finish = (text: string): void => {
    take(text);
    if (!isValid(text))
      notify(`“${text}” is not a number, so the cell for ${name} is as it was. Write it like 1234.5.`, 'info');
    begin(edit.current.last);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const { key, currentTarget } = event;
    if (historyStep(event)) {
      // A number that was typed but not yet taken is all that there is to undo.
      if (draft !== undefined && !Object.is(typed(draft), edit.current.last)) event.preventDefault();
      setDraft(undefined);
    }
    if (key === 'Escape' && draft !== undefined) finish(textOf(edit.current.first));
    if (!(key in MOVES)) return;
    event.preventDefault();
    const next = currentTarget.parentElement?.querySelector<HTMLElement>(
      `[data-place="${row + MOVES[key]} ${column}"]`,
    );
    // Leaving the cell finishes its edit.
    if (next) next.focus();
    else if (draft !== undefined) finish(currentTarget.value);
  };
  return (
    <input
      className={doubt ? 'cell doubted' : 'cell'}
      style={style}
      aria-label={doubt ? `${name}. ${doubt}` : name}
      title={doubt}
      inputMode="decimal"
      readOnly={!onEdit}
      aria-invalid={draft !== undefined && !isValid(draft)}
      placeholder={word || 'missing'}
      value={draft ?? (whole.length > 8 ? formatNumber(value, 4).replaceAll(/[, ]/g, '') : whole)}
      onFocus={({ target }) => {
        target.value = whole;
        target.select();
        begin(value);
      }}
      onBlur={({ target }) => {
        if (draft !== undefined) finish(target.value);
        setDraft(undefined);
      }}
      onKeyDown={onKeyDown}
      data-place={`${row} ${column}`}
      onChange={({ target }) => {
        if (draft === undefined) begin(value);
        setDraft(target.value);
        if (commit === 'typing') take(target.value);
      }}
    />
  );
}
