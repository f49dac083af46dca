import './fit.css';
import { range } from 'd3-array';
import type { ReactElement, ReactNode } from 'react';
import type { FilledPair, Fit } from '../../../problems/map/fit.ts';
import { countOf, formatNumber, formatPercent } from '../../../words/numbers.ts';
import { ItemRow } from '../ItemRow.tsx';
import { Panel } from '../Panel.tsx';

interface MisfitProps {
  fit: Fit;
  labels: readonly string[];
  tools?: ReactNode;
}

const LISTED: number = 100;

export function ItemsPanel({ fit, labels, tools }: MisfitProps): ReactElement {
  const worstFirst = range(labels.length).sort((a, b) => fit.itemShares[b] - fit.itemShares[a]);
  return (
    <Panel name="Fit" tools={tools} scrolls caption="The items that the map serves worst come first.">
      <table className="data-table fit-table">
        <thead>
          <tr>
            <th scope="col">{labels.length > LISTED ? `The worst ${LISTED} items` : 'Item'}</th>
            <th scope="col">Typical error</th>
            <th scope="col">Share of the misfit</th>
          </tr>
        </thead>
        <tbody>
          {worstFirst.slice(0, LISTED).map((item) => (
            <ItemRow key={item} items={[item]} labels={labels}>
              <td>{formatNumber(fit.itemErrors[item], 3)}</td>
              <td>{formatPercent(fit.itemShares[item], 2)}</td>
            </ItemRow>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}

/** With `leaveOut`, each known pair has a button for it. */
export function PairsPanel({
  fit,
  labels,
  tools,
  leaveOut,
}: MisfitProps & { leaveOut?(pair: FilledPair): void }): ReactElement {
  const caption =
    fit.distrusted > 0
      ? `${countOf(fit.distrusted, 'pair is', 'pairs are')} distrusted (⚑): far off, where the others agree.`
      : `The pairs that the map serves worst${fit.filled.length > 0 ? ', and then the missing ones' : ''}.`;
  return (
    <Panel name="Fit" tools={tools} scrolls caption={caption}>
      <table className="data-table fit-table">
        <thead>
          <tr>
            <th scope="col">Pair</th>
            <th scope="col">Given</th>
            <th scope="col">On the map</th>
            {leaveOut && (
              <th scope="col">
                <span className="visually-hidden">Action</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {fit.worstPairs.slice(0, LISTED).map((pair, place) => (
            <ItemRow key={`${pair.i} ${pair.j}`} items={[pair.i, pair.j]} labels={labels}>
              {place < fit.distrusted ? (
                <td className="flagged" title="Distrusted">{`⚑ ${formatNumber(pair.given)}`}</td>
              ) : (
                <td>{formatNumber(pair.given)}</td>
              )}
              <td>{formatNumber(pair.fitted, 3)}</td>
              {leaveOut && (
                <td data-screen-only>
                  <button
                    type="button"
                    className="text-button link"
                    aria-label={`Leave out ${labels[pair.i]} – ${labels[pair.j]}`}
                    onClick={({ currentTarget }) => {
                      // This row is about to go, and the keyboard's focus would go with it.
                      currentTarget.closest<HTMLElement>('[role=tabpanel]')?.focus();
                      leaveOut(pair);
                    }}
                  >
                    Leave out
                  </button>
                </td>
              )}
            </ItemRow>
          ))}
          {fit.filled.slice(0, LISTED).map(({ i, j, fitted }) => (
            <ItemRow key={`${i} ${j}`} items={[i, j]} labels={labels}>
              <td>
                <em>missing</em>
              </td>
              <td>{formatNumber(fitted, 3)}</td>
              {leaveOut && <td />}
            </ItemRow>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
