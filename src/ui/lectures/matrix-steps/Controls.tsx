import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { messageOf, notify } from '../../../state/notices.ts';
import { Segmented } from '../../controls/choices.tsx';
import { faultOfCell, readCells } from './cells.ts';
import { cellAt, NAMES, POSINGS, SIZES, type State, sizeOf } from './state.ts';

interface ControlsProps {
  state: State;
  update(change: Partial<State>): void;
}

/** A matrix pasted into a cell, or outside any field, comes here instead of going to the workbench. */
function usePastedMatrix(update: ControlsProps['update']): void {
  const onPaste = useEffectEvent((event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const field = event.target instanceof Element ? event.target.closest('.field') : null;
    if (!/\S\s+\S/.test(text) || (field && !field.closest('.matrix-cells'))) return;
    event.preventDefault();
    event.stopPropagation();
    try {
      const { kind, cells, remarks } = readCells(text);
      update({ kind, [kind]: cells });
      notify(remarks.join(' '), remarks.length > 2 ? 'warning' : 'info');
    } catch (error) {
      notify(`${messageOf(error)} The cells are unchanged.`);
    }
  });
  useEffect(() => {
    addEventListener('paste', onPaste, true);
    return () => removeEventListener('paste', onPaste, true);
  }, []);
}

function Cells({ state, update }: ControlsProps): ReactElement {
  const { kind, [kind]: cells } = state;
  const [draft, setDraft] = useState<{ at: number; text: string; fault?: string; of: readonly number[] }>();
  const typing = draft?.of === cells ? draft : undefined;
  const items = [...NAMES.slice(0, sizeOf(cells))];

  function type(row: number, column: number, text: string): void {
    const [at, value] = [cellAt(row, column), Number(text.trim().replace('−', '-').replace(',', '.') || Number.NaN)];
    const fault = faultOfCell(kind, row, column, value);
    const of = fault ? cells : cells.with(at, value);
    setDraft({ at, text, fault, of });
    if (!fault) update({ [kind]: of });
  }

  return (
    <>
      <table className="matrix-cells">
        <tbody>
          {items.slice(1).map((name, above) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {items.slice(0, above + 1).map((other, column) => {
                const at = cellAt(above + 1, column);
                const own = typing?.at === at ? typing : undefined;
                return (
                  <td key={other}>
                    <input
                      className="field"
                      aria-label={`${other} with ${name}`}
                      aria-invalid={own?.fault !== undefined}
                      value={own?.text ?? cells[at]}
                      onChange={({ target }) => type(above + 1, column, target.value)}
                      onBlur={() => setDraft(undefined)}
                    />
                  </td>
                );
              })}
            </tr>
          ))}
          <tr>
            <td />
            {items.slice(0, -1).map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </tbody>
      </table>
      {typing?.fault && (
        <p className="form-fault" role="alert">
          {typing.fault}
        </p>
      )}
    </>
  );
}

export function Controls({ state, update }: ControlsProps): ReactElement {
  const { kind, [kind]: cells } = state;
  usePastedMatrix(update);
  const resize = (n: number): void =>
    update({ [kind]: Array.from({ length: cellAt(n, 0) }, (_, at) => cells[at] ?? POSINGS[kind].filler) });
  return (
    <>
      <div className="hall-row">
        <Segmented
          label="Kind of matrix"
          value={kind}
          choices={[
            { value: 'distances', label: 'Distances' },
            { value: 'correlations', label: 'Correlations' },
          ]}
          onChange={(to) => update({ kind: to })}
        />
        <Segmented
          label="Size"
          value={String(sizeOf(cells))}
          choices={SIZES.map((n) => ({ value: String(n), label: `${n}×${n}` }))}
          onChange={(n) => resize(Number(n))}
        />
      </div>
      <Cells state={state} update={update} />
    </>
  );
}
