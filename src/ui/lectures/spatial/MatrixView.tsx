import './spatial.css';
import type { CSSProperties, ReactElement } from 'react';
import { type Matrix, toRows } from '../../../linalg/matrix.ts';
import { formatFixed } from '../../../words/numbers.ts';

interface MatrixViewProps {
  name: string;
  matrix: Matrix;
  /** Entries that cannot change are set in a lighter ink. */
  isFixed?(row: number, column: number): boolean;
  /** Picks an entry out: in red, or on a tint. */
  toneOf?(row: number, column: number): 'wrong' | 'marked' | undefined;
  decimals?: number;
}

export function MatrixView({ name, matrix, isFixed, toneOf, decimals = 2 }: MatrixViewProps): ReactElement {
  const rows = toRows(matrix).map((values, row) => ({
    row,
    cells: values.map((value, column) => ({ value, column, fixed: isFixed?.(row, column) })),
  }));
  return (
    <div className="spatial-matrix" style={{ '--columns': matrix.cols } as CSSProperties}>
      <span />
      <table aria-label={name}>
        <tbody>
          {rows.map(({ row, cells }) => (
            <tr key={row}>
              {cells.map(({ value, column, fixed }) => (
                <td key={column} data-fixed={fixed} data-tone={toneOf?.(row, column)}>
                  {formatFixed(value, fixed ? 0 : decimals)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <span />
    </div>
  );
}
