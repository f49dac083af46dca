import { ticks } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { type CSSProperties, type PointerEvent, type ReactElement, useRef } from 'react';
import { diagonalOf } from '../../linalg/matrix.ts';
import { useView } from '../../state/project-store.ts';
import { hover, toggleSelected, useLitItems } from '../../state/selection.ts';
import { leadFirst, type Race, type RunRecord } from '../../state/session.ts';
import { framesAround } from '../../state/timeline.ts';
import { formatNumber, formatPercent } from '../../words/numbers.ts';
import { Axes } from '../plot/Axes.tsx';
import { circlePath, type LegendEntry, layLegend, methodEntries, ringStyle } from '../plot/Legend.tsx';
import { namedRows } from '../plot/named-rows.ts';
import { Plot, type Room } from '../plot/Plot.tsx';
import { methodStyle } from '../theme/method-style.ts';
import { distinctNames } from './distinct-names.ts';
import { Panel } from './Panel.tsx';
import { useDrawing } from './use-playhead.ts';

export interface DiagonalWords {
  readonly name: string;
  readonly caption: string;
  readonly axis: string;
  /** What a bar is, and what ends it. */
  readonly bar: string;
  readonly bound: string;
  /** Names what lies between a bar and its bound. Each bar is then read as a share of that bound. */
  readonly rest?: string;
}

interface DiagonalProps {
  race: Race;
  words: DiagonalWords;
  /** The lead first. */
  runs: readonly RunRecord[];
}

/** Up to this many bars the panel scrolls rather than leave one unnamed. */
const MOST_NAMED: number = 200;

function diagonalAt({ frames, result }: RunRecord, iteration: number): Float64Array {
  if (frames.length === 0) return new Float64Array();
  // A run answers with its best point, which need not be its last.
  const hasEnded = result && iteration >= frames[frames.length - 1].iteration;
  if (hasEnded && 'diagonal' in result.answer) return result.answer.diagonal;
  const { from, to, share } = framesAround(frames, iteration);
  return from.diagonal.map((x, i) => x + share * (to.diagonal[i] - x));
}

const diamond = (x: number, y: number): string => `M${x} ${y - 4}l4 4l-4 4l-4-4z`;

function legendOf({ words, runs }: DiagonalProps, hasTarget: boolean): LegendEntry[] {
  const swatch = (fill: string): ReactElement => <rect x={-7} y={-4.5} width={14} height={9} fill={fill} />;
  return [
    {
      label: runs.length > 1 ? `${words.bar}, by ${runs[0].method.name}` : words.bar,
      mark: swatch(methodStyle(runs[0].method.id).colour),
    },
    ...(words.rest ? [{ label: words.rest, mark: swatch('var(--rule)') }] : []),
    {
      label: words.bound,
      mark: <path d="M0-7V7" stroke="var(--ink)" strokeWidth={2} />,
    },
    ...(hasTarget
      ? [{ label: 'target a', mark: <path d={diamond(0, 0)} fill="var(--surface)" stroke="var(--ink)" /> }]
      : []),
    ...methodEntries(runs).slice(1),
  ];
}

function DiagonalChart({ race, runs, words, room }: DiagonalProps & { room: Room }): ReactElement {
  const { text } = room;
  const { labels, matrix } = race.input;
  const n = labels.length;
  const bounds = diagonalOf(matrix);
  const target = runs[0].options.target ?? [];
  const { legend, height } = layLegend(legendOf({ race, runs, words }, target.length > 0), room);
  const nameWidth = Math.min(0.36 * room.width, text.widest(labels)) + 8;
  const top = height + text.size;
  const rowHeight = Math.min(9 * text.size, (room.height - top - 2.9 * text.size) / n);
  const area = { left: nameWidth, right: room.width - 4.6 * text.size, top, bottom: top + n * rowHeight };
  const x = scaleLinear(
    [Math.min(0, ...target), 1.03 * Math.max(...bounds, ...target) || 1],
    [area.left, area.right],
  ).clamp(true);
  const y = (i: number): number => top + (i + 0.5) * rowHeight;
  const thickness = Math.max(0.6, Math.min(2.8 * text.size, 0.62 * rowHeight));
  const bars = (ends: Float64Array): string => Array.from(ends, (end, i) => `M${x(0)} ${y(i)}H${x(end)}`).join('');
  const lit = useLitItems().filter((item) => item < n);
  const named = namedRows(n, rowHeight, text.size, lit);

  const names = distinctNames(labels, (label) => text.fitted(label, nameWidth - 7));

  const svg = useRef<SVGSVGElement>(null);
  useDrawing((iteration) => {
    const [lead, ...others] = runs.map((run) => diagonalAt(run, iteration));
    svg.current?.querySelector('.lead-bars')?.setAttribute('d', bars(lead));
    svg.current?.querySelectorAll('.others path').forEach((path, k) => {
      const radius = Math.max(1.5, Math.min(thickness / 2 + 1, 6));
      path.setAttribute('d', Array.from(others[k], (value, i) => circlePath(x(value), y(i), radius)).join(''));
    });
    svg.current?.querySelectorAll('.values text').forEach((cell, k) => {
      const [value = Number.NaN, bound] = [lead[named[k]], bounds[named[k]]];
      cell.textContent = words.rest ? formatPercent(Math.round((100 * value) / bound) / 100) : formatNumber(value);
    });
  });
  const itemsAt = (event: PointerEvent<SVGSVGElement>): number[] => {
    const item = Math.floor((event.clientY - event.currentTarget.getBoundingClientRect().top - top) / rowHeight);
    return item >= 0 && item < n ? [item] : [];
  };
  const final = diagonalAt(runs[0], Infinity);
  const told = labels
    .slice(0, 12)
    .map((label, i) => `${label}: ${formatNumber(final[i] ?? Number.NaN)} of ${formatNumber(bounds[i])}`);
  return (
    <svg
      ref={svg}
      width={room.width}
      height={room.height}
      role="img"
      aria-label={`Each diagonal entry against its bound. ${told.join('; ')}.`}
      onPointerMove={(event) => hover(itemsAt(event))}
      onPointerLeave={() => hover()}
      onPointerDown={(event) => toggleSelected(itemsAt(event))}
    >
      <Axes
        {...{ area, room }}
        x={{
          title: words.axis,
          at: x,
          ticks: ticks(x.domain()[0], x.domain()[1], 6),
        }}
      />
      <path
        className="lit-mark"
        d={lit.map((i) => `M1 ${y(i) - rowHeight / 2}H${room.width - 1}v${rowHeight}H1z`).join('')}
      />
      <path d={bars(bounds)} stroke="var(--rule)" strokeWidth={words.rest ? thickness : Math.min(2, thickness)} />
      <path
        className="lead-bars"
        stroke={methodStyle(runs[0].method.id).colour}
        strokeWidth={thickness}
        opacity={runs.length > 1 ? 0.55 : 0.85}
      />
      <path
        d={Array.from(bounds, (bound, i) => `M${x(bound)} ${y(i) - 0.65 * thickness}v${1.3 * thickness}`).join('')}
        stroke="var(--ink)"
        strokeWidth={2}
      />
      <path
        d={target
          .slice(0, n)
          .map((value, i) => diamond(x(value), y(i)))
          .join('')}
        fill="var(--surface)"
        stroke="var(--ink)"
      />
      <g className="others">
        {runs.slice(1).map(({ method }) => (
          <path key={method.id} data-method={method.id} {...ringStyle(method.id)} />
        ))}
      </g>
      <g className="names" textAnchor="end">
        {named.map((i) => (
          <text key={i} className={lit.includes(i) ? 'lit' : undefined} x={nameWidth - 6} y={y(i) + 0.32 * text.size}>
            {names[i]}
          </text>
        ))}
      </g>
      <text className="soft" x={room.width - 6} y={top - 0.3 * text.size} textAnchor="end">
        {words.bar}
      </text>
      <g className="values" textAnchor="end">
        {named.map((i) => (
          <text key={i} x={room.width - 6} y={y(i) + 0.32 * text.size} />
        ))}
      </g>
      {legend}
    </svg>
  );
}

export function DiagonalPanel({ race, words }: Omit<DiagonalProps, 'runs'>): ReactElement {
  const runs = leadFirst(race, useView().lead);
  const n = race.input.labels.length;
  return (
    <Panel area="main" name={words.name} caption={words.caption} scrolls>
      <div className="bar-rows" style={{ '--rows': n <= MOST_NAMED ? n : 0 } as CSSProperties}>
        <Plot>{(room) => <DiagonalChart {...{ race, runs, words, room }} />}</Plot>
      </div>
    </Panel>
  );
}
