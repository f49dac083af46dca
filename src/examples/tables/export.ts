import { latexText } from '../../formats/text/latex-text.ts';
import type { Table } from '../../formats/write/table.ts';
import { fromRows } from '../../linalg/matrix.ts';
import { agreement, type ComputedRow, groupsOf, isPaired, TABLE_ITERATIONS, type ThesisTable } from './table.ts';

const CUT_OFF: string = `A run was cut off at ${TABLE_ITERATIONS} steps`;

/** One column a figure, at full precision, with what the screen marks in a last column of words. */
export function comparisonTable(table: ThesisTable, computed: readonly ComputedRow[]): Table {
  const { id, columns, rows, rowHeading } = table;
  const names = columns.map(({ group, heading }) => (group ? `${group}: ${heading}` : heading));
  const withPrinted = <Cell>(k: number, ours: Cell, printed: Cell): Cell[] =>
    isPaired(table, k) ? [ours, printed] : [ours];
  const values = computed.map((row, i) =>
    row.values.flatMap((value, k) => withPrinted(k, value, rows[i].printed[k] ?? Number.NaN)),
  );
  const remarks = computed.map((row, i) => {
    const differing = names.filter((_, k) => agreement(columns[k], row.values[k], rows[i].printed[k]) === false);
    return [...differing.map((name) => `${name} differs`), ...(row.isCutShort ? [CUT_OFF] : [])].join('; ');
  });
  return {
    id,
    corner: rowHeading,
    labels: names.flatMap((name, k) => withPrinted(k, name, `${name} (thesis)`)),
    rowLabels: rows.map(({ label }) => label),
    values: fromRows(values),
    remarks: { remarks },
  };
}

/** The table as the screen sets it. It needs no package. */
export function comparisonLatex(table: ThesisTable, computed: readonly ComputedRow[]): string {
  const { columns, rows, rowHeading } = table;
  const widths = columns.map((_, k): number => (isPaired(table, k) ? 2 : 1));
  const widthOf = (first: number, span: number): number => widths.slice(first, first + span).reduce((a, b) => a + b);
  const whole = 1 + widthOf(0, columns.length);
  const across = (width: number, text: string, side: string = 'c'): string =>
    `\\multicolumn{${width}}{${side}}{${text}}`;
  const line = (cells: readonly string[]): string => `  ${cells.join(' & ')} \\\\`;
  const body = computed.map(({ values, isCutShort }, i) => {
    const cells = columns.flatMap((column, k) => {
      const printed = rows[i].printed[k];
      const mark = agreement(column, values[k], printed) === false ? '\\,$\\ne$' : '';
      const [ours, theirs] = [values[k], printed].map((x) =>
        Number.isFinite(x) ? `$${x?.toFixed(column.decimals)}$` : '--',
      );
      return [ours, theirs + mark].slice(0, widths[k]);
    });
    return line([latexText(rows[i].label) + (isCutShort ? '\\,\\dag' : ''), ...cells]);
  });
  const groups = groupsOf(columns).map(({ name = '', first, span }) => across(widthOf(first, span), latexText(name)));
  return [
    `\\begin{tabular}{l${'r'.repeat(whole - 1)}}`,
    '  \\hline',
    ...(columns.some(({ group }) => group) ? [line(['', ...groups])] : []),
    line([latexText(rowHeading), ...columns.map(({ heading }, k) => across(widths[k], latexText(heading)))]),
    line(['', ...widths.flatMap((width) => ['ours', 'thesis'].slice(0, width))]),
    '  \\hline',
    ...body,
    '  \\hline',
    ...(computed.some(({ isCutShort }) => isCutShort) ? [line([across(whole, `\\dag\\ ${CUT_OFF}.`, 'l')])] : []),
    '\\end{tabular}\n',
  ].join('\n');
}
