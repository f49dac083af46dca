import './reliability.css';
import { range } from 'd3-array';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { Reading } from '../../../formats/core/reading.ts';
import type { ReliabilityAnswer } from '../../../problems/reliability/answer.ts';
import { coefficient } from '../../../problems/reliability/apa.ts';
import { type ItemStatistics, UNASKED_ITEMS } from '../../../problems/reliability/item-analysis.ts';
import { itemsTable } from '../../../problems/reliability/output.ts';
import { hover, useLitItems } from '../../../state/selection.ts';
import { type Race, useSession } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import { formatFixed, formatNumber } from '../../../words/numbers.ts';
import { listed } from '../../../words/phrases.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox } from '../../controls/choices.tsx';
import { Panel } from '../../panels/Panel.tsx';
import { useOffer } from '../../panels/shown-tables.ts';
import { type ItemChoices, useItemChoices } from './item-choices.ts';
import { SaveScale } from './SaveScale.tsx';

const PAGE_ROWS: number = 100;

interface ItemsProps {
  race: Race;
  answer?: ReliabilityAnswer;
  /** The columns in use hold several scales, so what compares an item with all the rest would mislead. */
  isMixed?: boolean;
}

interface Column {
  readonly heading: string;
  readonly help: string;
  cell(statistics: ItemStatistics, item: number): string;
}

const inUnits = (x: number): string => (Math.abs(x) >= 0.01 && Math.abs(x) < 100 ? formatFixed(x) : formatNumber(x, 3));

function columnsOf({ race, answer, isMixed }: ItemsProps, dropped: readonly number[]): Column[] {
  const loadings = answer?.factor?.loadings;
  const columns: (Column | false | undefined)[] = [
    race.scores && { heading: 'Mean', help: 'After any reversal', cell: ({ mean }) => inUnits(mean) },
    race.kind !== 'correlation' && {
      heading: 'SD',
      help: 'Standard deviation',
      cell: ({ deviation }) => inUnits(deviation),
    },
  ];
  const withRest: (Column | undefined)[] = [
    loadings && {
      heading: 'Loading',
      help: 'Its correlation with the common factor',
      cell: (_, item) => coefficient(loadings[item]),
    },
    {
      heading: 'Rest r',
      help: 'Its correlation with the total of the others',
      cell: (own) => coefficient(own.restCorrelation),
    },
    { heading: 'α', help: 'α without it', cell: (own) => coefficient(own.ifDropped.alpha, 3) },
    { heading: 'λ₂', help: 'λ₂ without it', cell: (own) => coefficient(own.ifDropped.lambda2, 3) },
    {
      heading: 'glb',
      help: 'The sample’s glb without it',
      cell: (_, item) => (item < dropped.length ? coefficient(dropped[item], 3) : ''),
    },
  ];
  return [...columns, ...(isMixed ? [] : withRest)].flatMap((column) => column || []);
}

function Ticks(props: { column: number; label: string; choices: ItemChoices; isFlagged: boolean }): ReactElement {
  const { column, label, choices, isFlagged } = props;
  const { used, reversed, tick } = choices;
  return (
    <>
      <th scope="row">
        <Checkbox checked={used.has(column)} onChange={(isOn, isShifted) => tick('used', column, isOn, isShifted)}>
          <span className="clipped item-name" title={label}>
            {label}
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
        {isFlagged && <span className="flagged">⚑</span>}
      </td>
    </>
  );
}

function ItemList(props: ItemsProps & { reading: Reading }): ReactElement {
  const { race, answer, isMixed, reading } = props;
  const { input, scores, items } = race;
  // Nobody is dropped from one scale's means for a gap in another scale.
  const missing = isMixed ? 'pairwise' : race.missing;
  const { labels } = reading;
  const choices = useItemChoices(reading);
  const lit = useLitItems();
  const [asked, setAsked] = useState<Race['input']>();
  const [rowCount, setRowCount] = useState(PAGE_ROWS);
  const shownRows = Math.min(labels.length, Math.max(rowCount, items[0] + PAGE_ROWS / 2));
  const dropsItems = !isMixed && (asked === input || items.length <= UNASKED_ITEMS);
  const analysis = useJob(
    'items',
    useMemo(() => ({ input, scores, missing }), [input, scores, missing]),
  ).value;
  const { updates: dropped } = useJob('glbIfDropped', dropsItems ? input.matrix : undefined);
  const isBeyondExport = answer && asked === input && dropped.length === items.length;
  useOffer(
    useMemo(
      () =>
        isBeyondExport
          ? { title: 'Items, with the glb without each', table: itemsTable(answer, race, dropped).build() }
          : undefined,
      [isBeyondExport, answer, race, dropped],
    ),
  );

  const body = useRef<HTMLTableSectionElement>(null);
  // A scale chosen elsewhere comes into view. A tick here must not move the list from under the pointer.
  useEffect(() => {
    const [row, scroller] = [body.current?.rows[items[0]], body.current?.closest('.scrolls')];
    if (row && scroller && !scroller.matches(':hover, :focus-within'))
      scroller.scrollTop +=
        row.getBoundingClientRect().top - scroller.getBoundingClientRect().top - (body.current?.offsetTop ?? 0);
  }, [items]);

  const suggested = isMixed ? [] : (analysis?.suggested ?? []);
  const isWarnedOf = race.warnings.some(({ id }) => id === 'reversed-items');
  const columns = columnsOf(props, dropped);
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
      {!dropsItems && !isMixed && <Button onClick={() => setAsked(input)}>Find the glb without each</Button>}
    </>
  );
  const captions = [
    choices.isDraft && 'Tick two items or more. Shift ticks a run.',
    isMixed && 'To make your own scale, tick its items. Shift ticks a run.',
    suggested.length > 0 &&
      `⚑ ${listed(suggested.map((item) => input.labels[item]))}: against the rest, so perhaps worded the other way.`,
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
            {columns.map(({ heading, help }) => (
              <th key={heading} scope="col" title={help}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {range(shownRows).map((column) => {
            const item = choices.isDraft ? -1 : items.indexOf(column);
            const own = analysis?.statistics[item];
            return (
              <tr
                key={column}
                className={lit.includes(item) ? 'lit' : undefined}
                onPointerEnter={() => hover(item < 0 ? [] : [item])}
                onPointerLeave={() => hover()}
              >
                <Ticks {...{ column, choices }} label={labels[column]} isFlagged={suggested.includes(item)} />
                {columns.map(({ heading, cell }) => (
                  <td key={heading}>{own && cell(own, item)}</td>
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
