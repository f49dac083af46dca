import type { ReactElement } from 'react';
import type { Change } from '../../../problems/correlation/changes.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { ItemRow } from '../../panels/ItemRow.tsx';
import { Panel, Reason } from '../../panels/Panel.tsx';
import { clamp } from '../../plot/motion.ts';

/** `changes` is largest first, and absent until the solve ends. */
export function ChangesPanel({
  changes,
  labels,
}: {
  changes?: readonly Change[];
  labels: readonly string[];
}): ReactElement {
  const largest = changes?.[0] ? Math.abs(changes[0].after - changes[0].before) : 0;
  const decimals = clamp(1 - Math.floor(Math.log10(largest)), 3, 10);
  return (
    <Panel
      name="Changes"
      scrolls
      caption="The correlations that had to move most. A large change often points to the entry that is wrong."
    >
      {changes && changes.length > 0 ? (
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">Pair</th>
              <th scope="col">Given</th>
              <th scope="col">Nearest</th>
              <th scope="col">Change</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {changes.map(({ i, j, before, after }) => (
              <ItemRow key={`${i} ${j}`} items={[i, j]} labels={labels}>
                <td>{formatFixed(before, decimals)}</td>
                <td>{formatFixed(after, decimals)}</td>
                <td>{`${after > before ? '+' : ''}${formatFixed(after - before, decimals)}`}</td>
                <td>
                  <div
                    className="change-bar"
                    style={{
                      width: `${(4 * Math.abs(after - before)) / largest}em`,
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
