import type { ReactElement } from 'react';
import type { CorrelationAnswer } from '../../../problems/correlation/answer.ts';
import type { Conflict } from '../../../problems/correlation/held/conflict.ts';
import { updateSettings } from '../../../state/project-store.ts';
import { formatFixed, formatNumber } from '../../../words/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import type { Solve } from '../page.ts';
import { treat } from './rules.ts';

/** Enough that the sum can be checked from what is printed. */
function decimalsFor({ margin }: Conflict): number {
  return Math.min(15, Math.max(3, 2 - Math.floor(Math.log10(-margin))));
}

/** The proof that held entries conflict, in a form that can be checked by hand, and the ways out. */
export function Remedies({ race: { input }, answer }: Solve<CorrelationAnswer>): ReactElement | null {
  if (!answer?.conflict) return null;
  const { conflict, options } = answer;
  const { items, pairs, witness, margin } = conflict;
  const { floor = 0 } = options;
  const fixed = (value: number): string => formatFixed(value, decimalsFor(conflict));
  return (
    <>
      <section className="conflict" aria-label="The entries that conflict">
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">Held entry</th>
              <th scope="col">Value</th>
              <th scope="col">Multiplier</th>
              <th scope="col">Product</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {pairs.map(([i, j]) => {
              const name = `${input.labels[i]} – ${input.labels[j]}`;
              const value = input.matrix.data[i * input.matrix.cols + j];
              const multiplier = 2 * witness.data[items.indexOf(i) * items.length + items.indexOf(j)];
              return (
                <tr key={`${i} ${j}`}>
                  <th scope="row">{name}</th>
                  <td>{formatNumber(value, decimalsFor(conflict) + 1)}</td>
                  <td>{fixed(multiplier)}</td>
                  <td>{fixed(multiplier * value)}</td>
                  <td>
                    <Button aria-label={`Release ${name}`} onClick={() => treat({ rows: [i], columns: [j] }, 1, input)}>
                      Release
                    </Button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </section>
      <p className="soft">
        One plus these products is a variance: that of a mix of these items, or an average of several. It must be at
        least {formatNumber(floor)}, and here it is <b>{fixed(margin + floor)}</b>.
      </p>
      <div className="button-row">
        {floor > 0 && margin + floor >= 0 && (
          <Button tone="primary" onClick={() => updateSettings({ floor: undefined })}>
            Remove the floor
          </Button>
        )}
        <Button onClick={() => treat({ rows: items, columns: items }, 5, input)}>Trust them, but let them move</Button>
        <Button onClick={() => updateSettings({ hold: undefined })}>Release all held entries</Button>
      </div>
    </>
  );
}
