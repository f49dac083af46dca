import './reliability.css';
import { range } from 'd3-array';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { briefName } from '../../../formats/cases/column.ts';
import type { Reading } from '../../../formats/core/reading.ts';
import { hover, useLitItems } from '../../../state/selection.ts';
import { useSession } from '../../../state/session.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox } from '../../controls/choices.tsx';
import { Panel } from '../../panels/Panel.tsx';
import { type ItemChoices, useItemChoices } from './item-choices.ts';
import { SaveScale } from './SaveScale.tsx';
import { type ItemsProps, useItemColumns } from './use-item-columns.ts';

const PAGE_ROWS: number = 100;

function Ticks(props: { column: number; label: string; choices: ItemChoices; isFlagged: boolean }): ReactElement {
  const { column, label, choices, isFlagged } = props;
  const { used, reversed, tick } = choices;
  return (
    <>
      <th scope="row">
        <Checkbox checked={used.has(column)} onChange={(isOn, isShifted) => tick('used', column, isOn, isShifted)}>
          <span className="clipped" title={label}>
            {briefName(label)}
          </span>
        </Checkbox>
      </th>
      <td className="text">
        <Checkbox
          checked={reversed.has(column)}
          disabled={!used.has(column)}
          onChange={(isOn, isShifted) => tick('reversed', column, isOn, isShifted)}
        >
          <span className="visually-hidden">{`Reverse ${label}`}</span>
        </Checkbox>
        {isFlagged && <span className="flagged"> ⚑</span>}
      </td>
    </>
  );
}

function ItemList(props: ItemsProps & { reading: Reading }): ReactElement {
  const { race, isMixed, reading } = props;
  const { items } = race;
  const { columns, suggested, findDropped } = useItemColumns(props);
  const { labels } = reading;
  const choices = useItemChoices(reading);
  const lit = useLitItems();
  const [rowCount, setRowCount] = useState(PAGE_ROWS);
  const shownRows = Math.min(labels.length, Math.max(rowCount, items[0] + PAGE_ROWS / 2));

  const body = useRef<HTMLTableSectionElement>(null);
  // A scale chosen elsewhere comes into view. A tick here must not move the list from under the pointer.
  useEffect(() => {
    const [row, scroller] = [body.current?.rows[items[0]], body.current?.closest('.scrolls')];
    if (row && scroller && !scroller.matches(':hover, :focus-within'))
      scroller.scrollTop +=
        row.getBoundingClientRect().top - scroller.getBoundingClientRect().top - (body.current?.offsetTop ?? 0);
  }, [items]);

  const isWarnedOf = race.warnings.some(({ id }) => id === 'reversed-items');
  const tools = (
    <>
      <Button aria-label="Use all items" onClick={() => choices.use(range(labels.length))}>
        All
      </Button>
      <Button aria-label="Use no items" onClick={() => choices.use([])}>
        None
      </Button>
      {race.problem === 'reliability' && <SaveScale used={choices.used} reading={reading} />}
      {suggested.length > 0 && !isWarnedOf && (
        <Button onClick={() => choices.turn(suggested.map((item) => items[item]))}>Reverse those marked ⚑</Button>
      )}
      {findDropped && <Button onClick={findDropped}>Find the glb without each</Button>}
    </>
  );
  const captions = [
    choices.isDraft && 'Tick two items or more. Shift ticks a run.',
    isMixed && 'To make your own scale, tick its items. Shift ticks a run.',
    suggested.length > 0 && '⚑ runs against the rest, so it may need reversing.',
    'Rest r: with the others’ total. α, λ₂, glb: without the item.',
  ];
  return (
    <Panel name="Items" scrolls tools={tools} caption={captions.find(Boolean)}>
      <table className="data-table items">
        <thead>
          <tr>
            <th scope="col">Use</th>
            <th scope="col" className="text">
              <abbr title="Reverse its scoring">Rev.</abbr>
            </th>
            {columns.map(({ heading, name }) => (
              <th key={heading} scope="col" title={name}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {range(shownRows).map((column) => {
            const item = choices.isDraft ? -1 : items.indexOf(column);
            return (
              <tr
                key={column}
                className={lit.includes(item) ? 'lit' : undefined}
                onPointerEnter={() => hover(item < 0 ? [] : [item])}
                onPointerLeave={() => hover()}
              >
                <Ticks {...{ column, choices }} label={labels[column]} isFlagged={suggested.includes(item)} />
                {columns.map(({ heading, values, format }) => (
                  <td key={heading}>{item >= 0 && item < values.length && format(values[item])}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {shownRows < labels.length && (
        <Button onClick={() => setRowCount(shownRows + PAGE_ROWS)}>{`Show more of the ${labels.length} items`}</Button>
      )}
    </Panel>
  );
}

/** Every column of the data: whether it is used, whether it is reversed, and what the test would be without it. */
export function ItemsPanel(props: ItemsProps): ReactElement | undefined {
  const reading = useSession((state) => state.reading);
  return reading && <ItemList {...props} reading={reading} />;
}
