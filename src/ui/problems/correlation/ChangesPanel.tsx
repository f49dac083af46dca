import type { ReactElement } from 'react';
import { type Change, sizeOf } from '../../../problems/correlation/changes.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { ItemRow } from '../../panels/ItemRow.tsx';
import { selectRectangle } from '../../panels/matrix/cell-selection.ts';
import { Panel, Reason } from '../../panels/Panel.tsx';
import { clamp } from '../../plot/motion.ts';

interface ChangesProps {
  /** Absent until the solve ends. What moved is largest first. */
  changes?: { readonly moved: readonly Change[]; readonly filled: readonly Change[] };
  labels: readonly string[];
}

/** So many changes lead the list, and then come the gaps. */
const LEADING: number = 5;

export function ChangesPanel({ changes, labels }: ChangesProps): ReactElement {
  const { moved = [], filled = [] } = changes ?? {};
  const largest = moved[0] ? sizeOf(moved[0]) : 1;
  const decimals = clamp(1 - Math.floor(Math.log10(largest)), 3, 10);
  const visible = moved.filter((change) => sizeOf(change) >= 10 ** -decimals / 2);
  const rows = [...visible.slice(0, LEADING), ...filled, ...visible.slice(LEADING)];
  return (
    <Panel
      name="Changes"
      scrolls
      caption={
        visible.length > 0 &&
        'The correlations that had to move most. A large change often points to the entry that is wrong.'
      }
    >
      {rows.length > 0 ? (
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">Pair</th>
              <th scope="col">Given</th>
              <th scope="col">Result</th>
              <th scope="col">Change</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map(({ i, j, before, after }) => (
              <ItemRow key={`${i} ${j}`} items={[i, j]} labels={labels} onSelect={() => selectRectangle([i, j])}>
                <td>{Number.isNaN(before) ? 'missing' : formatFixed(before, decimals)}</td>
                <td>{formatFixed(after, decimals)}</td>
                <td>
                  {Number.isNaN(before)
                    ? 'filled'
                    : `${after > before ? '+' : ''}${formatFixed(after - before, decimals)}`}
                </td>
                <td>
                  <div
                    className="change-bar"
                    style={{
                      width: `${(4 * Math.abs(after - before || 0)) / largest}em`,
                      background: after > before ? 'var(--blue)' : 'var(--vermilion)',
                    }}
                  />
                </td>
              </ItemRow>
            ))}
          </tbody>
        </table>
      ) : (
        <Reason>{changes ? 'No entry had to move.' : 'The changes are listed when the solve ends.'}</Reason>
      )}
    </Panel>
  );
}
