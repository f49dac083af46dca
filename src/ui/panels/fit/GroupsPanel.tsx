import './fit.css';
import type { ReactElement } from 'react';
import { formatP, groupFinding } from '../../../problems/map/groups/test-groups.ts';
import { formatFixed, formatNumber } from '../../../words/numbers.ts';
import { Panel, Reason } from '../Panel.tsx';
import type { TestedGroups } from './use-groups.ts';

export function GroupsPanel({ test, fault }: TestedGroups): ReactElement {
  if (!test) {
    return (
      <Panel name="Groups" scrolls>
        <Reason>{fault ?? 'Testing the groups…'}</Reason>
      </Panel>
    );
  }
  const { by, names, sizes, spreads, rSquared, f, p, dispersionF, dispersionP, permutations, notes } = test;
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(Math.max(...spreads) || 1)));
  return (
    <Panel name="Groups" scrolls caption={`On your distances, not the map; ${permutations} permutations.`}>
      <dl className="group-tests">
        <dt>PERMANOVA</dt>
        <dd>
          <b>{`R² = ${formatFixed(rSquared)}`}</b>
          {`, F = ${formatFixed(f)}, p = ${formatP(p)}`}
        </dd>
        <dt>Equal spread</dt>
        <dd>{`F = ${formatFixed(dispersionF)}, p = ${formatP(dispersionP)}`}</dd>
      </dl>
      <p>
        {[`${by} accounts for ${formatFixed(100 * rSquared, 0)}% of the variation.`, groupFinding(test), ...notes].join(
          ' ',
        )}
      </p>
      <table className="data-table fit-table">
        <thead>
          <tr>
            <th scope="col">Group</th>
            <th scope="col">Items</th>
            <th scope="col">Mean distance to centroid</th>
          </tr>
        </thead>
        <tbody>
          {names.map((name, k) => (
            <tr key={name}>
              <th scope="row" title={name}>
                <span className="clipped">{name}</span>
              </th>
              <td>{formatNumber(sizes[k])}</td>
              <td>{decimals > 8 ? formatNumber(spreads[k], 3) : formatFixed(spreads[k], decimals)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
