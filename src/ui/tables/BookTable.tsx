import { Fragment, type ReactElement } from 'react';
import {
  agreement,
  type ComputedRow,
  groupsOf,
  isPaired,
  type TableColumn,
  type ThesisTable,
} from '../../examples/tables/table.ts';
import { formatFixed } from '../../words/numbers.ts';
import { openRow } from './actions.ts';

function Pair({
  column,
  ours,
  printed,
  isAlone,
}: {
  column: TableColumn;
  ours?: number;
  printed?: number | null;
  isAlone: boolean;
}): ReactElement {
  const { decimals = 0 } = column;
  const agrees = agreement(column, ours, printed);
  const own = ours === undefined ? '…' : formatFixed(ours, decimals);
  if (isAlone)
    return (
      <td colSpan={2} className="ours alone">
        {own}
      </td>
    );
  return (
    <>
      <td className="ours">{own}</td>
      <td className="printed">
        {typeof printed === 'number' && formatFixed(printed, decimals)}
        {agrees !== undefined && <span className={agrees ? 'agrees' : 'differs'}>{agrees ? ' ✓' : ' ≠'}</span>}
      </td>
    </>
  );
}

export function BookTable({ table, computed }: { table: ThesisTable; computed: readonly ComputedRow[] }): ReactElement {
  const { columns, rows, rowHeading } = table;
  const keyOf = ({ group, heading }: TableColumn): string => `${group} ${heading}`;
  return (
    <table className="book-table">
      <thead>
        {columns.some(({ group }) => group) && (
          <tr>
            <td />
            {groupsOf(columns).map(({ name, first, span }) =>
              name ? (
                <th key={first} colSpan={2 * span} className="group">
                  {name}
                </th>
              ) : (
                <td key={first} colSpan={2 * span} />
              ),
            )}
          </tr>
        )}
        <tr>
          <th scope="col" rowSpan={2}>
            {rowHeading}
          </th>
          {columns.map((column, k) => (
            <th key={keyOf(column)} colSpan={2} className={isPaired(table, k) ? undefined : 'ours alone'}>
              {column.heading}
            </th>
          ))}
        </tr>
        <tr className="sources">
          {columns.map((column, k) => (
            <Fragment key={keyOf(column)}>
              <th
                scope="col"
                colSpan={isPaired(table, k) ? 1 : 2}
                className={isPaired(table, k) ? 'ours' : 'ours alone'}
              >
                ours
              </th>
              {isPaired(table, k) && (
                <th scope="col" className="printed">
                  thesis
                </th>
              )}
            </Fragment>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={row.label}>
            <th scope="row">
              <button
                type="button"
                className="text-button link"
                title="Open in the workbench"
                onClick={() => openRow(table, row)}
              >
                {row.label}
              </button>
              {computed[i]?.isCutShort && ' †'}
            </th>
            {columns.map((column, k) => (
              <Pair
                key={keyOf(column)}
                column={column}
                ours={computed[i]?.values[k]}
                printed={row.printed[k]}
                isAlone={!isPaired(table, k)}
              />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
