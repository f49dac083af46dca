import { ascending } from 'd3-array';
import { type ReactElement, useState } from 'react';
import type { Frame, Result } from '../../problems/run.ts';
import { updateView } from '../../state/project-store.ts';
import { spotlighting } from '../../state/selection.ts';
import { type RunRecord, useSession } from '../../state/session.ts';
import { formatNumber, formatSeconds } from '../../words/numbers.ts';
import { MethodMark } from '../plot/MethodMark.tsx';
import { Panel } from './Panel.tsx';
import { STATUS_WORDS } from './status-words.ts';

/** A finished run's totals, or its latest frame's. */
type Standing = Pick<Result, 'iterations' | 'counts' | 'seconds' | 'objective' | 'gap'>;

interface Column {
  readonly heading: string;
  readonly meaning: string;
  of(standing: Standing): number;
  format?(value: number): string;
  /** A count is left out when no method has any. */
  readonly isOptional?: boolean;
}

const COLUMNS: readonly Column[] = [
  { heading: 'Steps', meaning: 'steps', of: (run) => run.iterations },
  { heading: 'Eig', meaning: 'eigendecompositions', of: (run) => run.counts.eigendecompositions, isOptional: true },
  { heading: 'LS', meaning: 'line searches', of: (run) => run.counts.lineSearches, isOptional: true },
  { heading: 'QP', meaning: 'quadratic programmes', of: (run) => run.counts.qpSolves, isOptional: true },
  { heading: 'Time', meaning: 'time, with the certificate', of: (run) => run.seconds, format: formatSeconds },
  { heading: 'Objective', meaning: 'objective', of: (run) => run.objective, format: (value) => formatNumber(value, 7) },
  {
    heading: 'Gap',
    meaning: 'relative gap',
    of: (run) => run.gap,
    format: (value) => formatNumber(value, 1).replace(' × ', '×'),
  },
];

const standingOf = (frame: Frame | undefined): Standing | undefined =>
  frame && { ...frame, iterations: frame.iteration };

export function RacePanel({ runs, lead }: { runs: readonly RunRecord[]; lead: RunRecord }): ReactElement {
  const [order, setOrder] = useState<{ column: Column; sign: number }>();
  const isPaused = useSession((state) => state.activity === 'paused');
  const rows = runs.flatMap((run) => {
    const standing = run.result ?? standingOf(run.frames.at(-1));
    return standing ? [{ run, standing }] : [];
  });
  if (order) rows.sort((a, b) => order.sign * ascending(order.column.of(a.standing), order.column.of(b.standing)));
  const columns = COLUMNS.filter(
    (column) => !column.isOptional || rows.some(({ standing }) => column.of(standing) > 0),
  );
  const key = columns.filter((column) => column.isOptional).map(({ heading, meaning }) => `${heading}: ${meaning}. `);
  return (
    <Panel name="Race" scrolls caption={`${key.join('')}Click a name to follow it.`}>
      <table className="data-table tight race-table">
        <thead>
          <tr>
            <th scope="col">Method</th>
            {columns.map((column) => {
              const sign = order?.column === column ? order.sign : 0;
              return (
                <th
                  key={column.heading}
                  scope="col"
                  aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
                >
                  <button
                    type="button"
                    className="text-button"
                    title={`Sort by ${column.meaning}`}
                    onClick={() => setOrder({ column, sign: -sign || 1 })}
                  >
                    {column.heading}
                    {sign !== 0 && (sign > 0 ? '↑' : '↓')}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ run, standing }) => (
            <tr key={run.method.id} {...spotlighting(run.method.id)}>
              <th scope="row">
                <button
                  type="button"
                  className="text-button"
                  aria-pressed={run === lead}
                  onClick={() => updateView({ lead: run.method.id })}
                >
                  <MethodMark method={run.method.id} />
                  {run.method.name}
                </button>
                <span className={run.result?.status === 'solved' ? 'visually-hidden' : 'race-status'}>
                  {run.result ? STATUS_WORDS[run.result.status].toLowerCase() : isPaused ? 'paused' : 'running'}
                </span>
              </th>
              {columns.map(({ heading, of, format = formatNumber }) => (
                <td key={heading}>{format(of(standing))}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
