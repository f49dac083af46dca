import './result.css';
import type { ReactElement, ReactNode } from 'react';

interface SummaryProps {
  /** The measure, in the words of the user's field. */
  name: string;
  /** Absent until it is known. */
  value?: string;
  /** What the number says, and how to judge it. */
  children: ReactNode;
}

/** The one number that Result leads with. */
export function Summary({ name, value, children }: SummaryProps): ReactElement {
  return (
    <section className="summary" aria-label="What it means">
      <h2>
        <span>{name}</span> <b>{value ?? '…'}</b>
      </h2>
      {children}
    </section>
  );
}
