import { max, range } from 'd3-array';
import { type ReactElement, useState } from 'react';
import type { Fit, FittedPair } from '../../../problems/edm/fit.ts';
import { useLitItems } from '../../../state/selection.ts';
import { countOf, formatNumber, formatPercent } from '../../../words/numbers.ts';
import { Segmented } from '../../controls/choices.tsx';
import type { DrawnMap } from '../../panels/embedding/picture.ts';
import { ItemRow } from '../../panels/ItemRow.tsx';
import { Panel, Reason } from '../../panels/Panel.tsx';
import { Axes } from '../../plot/Axes.tsx';
import { frameOf } from '../../plot/axis.ts';
import { Plot, type Room } from '../../plot/Plot.tsx';

type Part = 'shepard' | 'items' | 'pairs';

const PARTS: readonly { value: Part; label: string }[] = [
  { value: 'shepard', label: 'Shepard' },
  { value: 'items', label: 'Items' },
  { value: 'pairs', label: 'Worst pairs' },
];
const LISTED_ITEMS: number = 100;

function ShepardChart({ fit, room }: { fit: Fit; room: Room }): ReactElement {
  const lit = useLitItems();
  const reach = 1.04 * (max(fit.shepard, (pair) => Math.max(pair.given, pair.fitted)) || 1);
  const frame = frameOf(
    room,
    { title: 'given distance', range: [0, reach] },
    { title: 'on the map', range: [0, reach] },
  );
  const [x, y] = [frame.x.at, frame.y.at];
  const dots = (pairs: readonly FittedPair[]): string =>
    pairs.map(({ given, fitted }) => `M${x(given).toFixed(1)} ${y(fitted).toFixed(1)}h0`).join('');
  const litPairs = fit.shepard.filter(({ i, j }) =>
    lit.length === 1 ? i === lit[0] || j === lit[0] : lit.includes(i) && lit.includes(j),
  );
  return (
    <svg
      width={room.width}
      height={room.height}
      role="img"
      aria-label={`A Shepard diagram of ${countOf(fit.shepard.length, 'pair')}, with stress ${formatPercent(fit.stress)}.`}
    >
      <Axes {...frame} room={room} />
      <path className="guide" d={`M${x(0)} ${y(0)}L${x(reach)} ${y(reach)}`} />
      <g strokeLinecap="round">
        <path
          d={dots(fit.shepard)}
          stroke="var(--accent)"
          strokeWidth={fit.shepard.length > 600 ? 2 : 4}
          opacity={0.6}
        />
        <path d={dots(litPairs)} stroke="var(--highlight)" strokeWidth={7} />
      </g>
    </svg>
  );
}

function ItemMisfits({ fit, labels }: { fit: Fit; labels: readonly string[] }): ReactElement {
  const worstFirst = range(labels.length).sort((a, b) => fit.itemShares[b] - fit.itemShares[a]);
  return (
    <table className="data-table">
      <thead>
        <tr>
          <th scope="col">{labels.length > LISTED_ITEMS ? `The worst ${LISTED_ITEMS} items` : 'Item'}</th>
          <th scope="col">Typical error</th>
          <th scope="col">Share of the misfit</th>
        </tr>
      </thead>
      <tbody>
        {worstFirst.slice(0, LISTED_ITEMS).map((item) => (
          <ItemRow key={item} items={[item]} labels={labels}>
            <td>{formatNumber(fit.itemErrors[item], 3)}</td>
            <td>{formatPercent(fit.itemShares[item], 2)}</td>
          </ItemRow>
        ))}
      </tbody>
    </table>
  );
}

function WorstPairs({ fit, labels }: { fit: Fit; labels: readonly string[] }): ReactElement {
  return (
    <table className="data-table">
      <thead>
        <tr>
          <th scope="col">Pair</th>
          <th scope="col">Given</th>
          <th scope="col">On the map</th>
        </tr>
      </thead>
      <tbody>
        {[...fit.worstPairs, ...fit.filled].map((pair) => (
          <ItemRow key={`${pair.i} ${pair.j}`} items={[pair.i, pair.j]} labels={labels}>
            <td>{'given' in pair ? formatNumber(Number(pair.given)) : <em>missing</em>}</td>
            <td>{formatNumber(pair.fitted)}</td>
          </ItemRow>
        ))}
      </tbody>
    </table>
  );
}

export function FitPanel({ map, labels }: { map: DrawnMap; labels: readonly string[] }): ReactElement {
  const [part, setPart] = useState<Part>('shepard');
  const { fit } = map;
  if (!fit)
    return (
      <Panel name="Fit">
        <Reason>{map.fault ?? 'The fit is measured when the map is ready.'}</Reason>
      </Panel>
    );
  const tools = <Segmented label="Part of the fit" value={part} choices={PARTS} onChange={setPart} />;
  const sampled =
    part === 'shepard' && fit.shepard.length < fit.knownCount
      ? ` A sample of ${countOf(fit.shepard.length, 'pair')}.`
      : '';
  return (
    <Panel
      name="Fit"
      tools={tools}
      scrolls={part !== 'shepard'}
      caption={`Stress is √(Σ error² / Σ distance²) for the final ${map.axes.length}-D map, on the axes drawn.${sampled}`}
    >
      {part === 'shepard' && <Plot>{(room) => <ShepardChart fit={fit} room={room} />}</Plot>}
      {part === 'items' && <ItemMisfits fit={fit} labels={labels} />}
      {part === 'pairs' && <WorstPairs fit={fit} labels={labels} />}
    </Panel>
  );
}
