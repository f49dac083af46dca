import { range } from 'd3-array';
import { type ReactElement, useState } from 'react';
import { guessOf } from '../../../formats/core/options.ts';
import type { ItemStatistics } from '../../../problems/reliability/item-analysis.ts';
import { setReadingOption, useProject } from '../../../state/project-store.ts';
import { hover, useLitItems } from '../../../state/selection.ts';
import { type Race, useSession } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import { countOf, formatFixed } from '../../../words/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox, Select } from '../../controls/choices.tsx';
import { Panel } from '../../panels/Panel.tsx';
import { listedColumns, toggledList } from './item-choices.ts';

const PAGE_ROWS: number = 100;
/** Each glb without an item is a solve of its own, so above this many items they wait for a click. */
const UNASKED_ITEMS: number = 60;

function RestCorrelation({ statistics }: { statistics?: ItemStatistics }): ReactElement {
  if (statistics?.isConstant)
    return (
      <td>
        <em>constant</em>
      </td>
    );
  const shown = statistics && formatFixed(statistics.restCorrelation);
  return statistics?.isNegative ? (
    <td className="flagged" title="It correlates negatively with the rest">{`⚑ ${shown}`}</td>
  ) : (
    <td>{shown}</td>
  );
}

/** Every column of the data: whether it is used, whether it is reversed, and what the test would be without it. */
export function ItemsPanel({ race }: { race: Race }): ReactElement {
  const { matrix } = race.input;
  const reading = useSession((state) => state.reading);
  const columns = reading ?? { labels: [] };
  const { labels } = columns;
  const options = useProject((state) => state.project.reading);
  const lit = useLitItems();
  const [rowCount, setRowCount] = useState(PAGE_ROWS);
  const [isAsked, setAsked] = useState(false);
  const dropsItems = isAsked || matrix.rows <= UNASKED_ITEMS;
  const statistics = useJob('items', matrix).value?.items;
  const dropped = useJob('glbIfDropped', dropsItems ? matrix : undefined).updates;
  const used = listedColumns(options.columns, columns, range(labels.length));
  const reversed = listedColumns(options.reversed, columns, []);
  const flagged = statistics?.filter((item) => item.isNegative).length ?? 0;

  const hasMissingScores =
    reading?.kind === 'scores' && (race.people !== reading.values.rows || options.missing !== undefined);
  const tools = (hasMissingScores || !dropsItems) && (
    <>
      {hasMissingScores && (
        <Select
          {...guessOf('missing', options.missing === 'pairwise' ? 'pairwise' : 'listwise')}
          onChange={(rule) => setReadingOption('missing', rule)}
        />
      )}
      {!dropsItems && <Button onClick={() => setAsked(true)}>Find the glb without each item</Button>}
    </>
  );
  const caption =
    flagged > 0
      ? `⚑ ${countOf(flagged, 'item correlates', 'items correlate')} negatively with the rest. Reverse those that are worded the other way round.`
      : `Rest r is an item’s correlation with the total of the others. The last columns show the test without it${hasMissingScores ? ', on the same people' : ''}.`;
  return (
    <Panel name="Items" scrolls {...{ tools, caption }}>
      <table className="data-table tight">
        <thead>
          <tr>
            <th scope="col">Use</th>
            <th scope="col" className="text">
              Reverse
            </th>
            <th scope="col">Rest r</th>
            <th scope="col">Without it: glb</th>
            <th scope="col">α</th>
            <th scope="col">λ₂</th>
          </tr>
        </thead>
        <tbody>
          {range(Math.min(rowCount, labels.length)).map((column) => {
            const item = race.items.indexOf(column);
            const own = statistics?.[item];
            return (
              <tr
                key={column}
                className={lit.includes(item) ? 'lit' : undefined}
                onPointerEnter={() => hover(item < 0 ? [] : [item])}
                onPointerLeave={() => hover()}
              >
                <th scope="row">
                  <Checkbox
                    checked={used.has(column)}
                    disabled={used.has(column) && used.size <= 2}
                    onChange={() => setReadingOption('columns', toggledList(used, column, columns))}
                  >
                    <span className="clipped item-name" title={labels[column]}>
                      {labels[column]}
                    </span>
                  </Checkbox>
                </th>
                <td>
                  <Checkbox
                    checked={reversed.has(column)}
                    disabled={!used.has(column)}
                    onChange={() => setReadingOption('reversed', toggledList(reversed, column, columns))}
                  >
                    <span className="visually-hidden">{`Reverse ${labels[column]}`}</span>
                  </Checkbox>
                </td>
                <RestCorrelation statistics={own} />
                <td>{dropped[item] && formatFixed(dropped[item].glb, 3)}</td>
                <td>{own && formatFixed(own.ifDropped.alpha, 3)}</td>
                <td>{own && formatFixed(own.ifDropped.lambda2, 3)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {rowCount < labels.length && (
        <Button onClick={() => setRowCount(rowCount + PAGE_ROWS)}>{`Show more of the ${labels.length} items`}</Button>
      )}
    </Panel>
  );
}
