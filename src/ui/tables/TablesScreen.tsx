import './tables.css';
import type { ReactElement } from 'react';
import { THESIS_TABLES } from '../../examples/tables/catalogue.ts';
import { TABLE_ITERATIONS, type ThesisTable } from '../../examples/tables/table.ts';
import { useRoute } from '../../state/route.ts';
import { useJob } from '../../state/use-job.ts';
import { formatNumber, powerOfTen } from '../../words/numbers.ts';
import { Button } from '../controls/Button.tsx';
import { saveComparison } from './actions.ts';
import { BookTable } from './BookTable.tsx';

/** It shows the agreement best, and is quick. */
const OPENING_TABLE: string = '6.5.2';

function Recomputed({ table }: { table: ThesisTable }): ReactElement {
  const { id, title, rows, columns, remarks, isTrendOnly, changeTolerance } = table;
  const { updates, isRunning, failure } = useJob('table', id);
  const isComplete = updates.length === rows.length;
  const progress = isRunning
    ? `Computing row ${Math.min(updates.length + 1, rows.length)} of ${rows.length}`
    : 'Computed just now, in this browser.';
  return (
    <article>
      <h2>{`Table ${id}. ${title}`}</h2>
      {isTrendOnly && (
        <p className="trend-note">
          Comparable in trend only: the thesis does not give its random matrices, so ours are seeded ones of the same
          kind.
        </p>
      )}
      <div className="table-tools">
        <p role="status" className="soft">
          {failure ? `The table could not be computed: ${failure.message}` : progress}
        </p>
        {isRunning && <progress aria-label="Rows computed" value={updates.length / rows.length} />}
        <Button disabled={!isComplete} onClick={() => saveComparison(table, updates, 'csv')}>
          CSV
        </Button>
        <Button disabled={!isComplete} onClick={() => saveComparison(table, updates, 'latex')}>
          LaTeX
        </Button>
      </div>
      <div className="table-scroll">
        <BookTable table={table} computed={updates} />
      </div>
      <ul className="table-remarks">
        {remarks.map((remark) => (
          <li key={remark}>{remark}</li>
        ))}
        <li className="soft">
          {`Like the thesis’s, these runs stop on a small change: here, one below ${powerOfTen(Math.round(Math.log10(changeTolerance)))}. A row’s name opens it in the workbench, which stops on the duality gap instead.`}
          {columns.some((column) => column.agreesWithin !== undefined) &&
            ' ✓ and ≠ mark results that agree or differ; counts of work are not judged.'}
          {updates.some((row) => row.isCutShort) && ` † A run was cut off at ${formatNumber(TABLE_ITERATIONS)} steps.`}
        </li>
      </ul>
    </article>
  );
}

export default function TablesScreen(): ReactElement {
  const [, id = OPENING_TABLE] = useRoute().path;
  const table = THESIS_TABLES.find((candidate) => candidate.id === id);
  return (
    <div className="tables">
      <header>
        <h1>The thesis’s tables, recomputed</h1>
        <p className="soft">
          Our figures beside those of S. S. Al-Homidan,{' '}
          <cite>Hybrid Methods for Optimization Problems with Positive Semi-Definite Matrix Constraints</cite>.
        </p>
      </header>
      <nav aria-label="Tables">
        {THESIS_TABLES.map((each) => (
          <a key={each.id} href={`#/tables/${each.id}`} aria-current={each === table ? 'page' : undefined}>
            <b>{each.id}</b> <span>{each.title}</span>
          </a>
        ))}
      </nav>
      {table ? <Recomputed key={id} table={table} /> : <p>{`There is no table “${id}”. Choose one from the list.`}</p>}
    </div>
  );
}
