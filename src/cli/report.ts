import type { Reading } from '../formats/core/reading.ts';
import type { Selection } from '../formats/meaning/columns.ts';
import { rowOf } from '../linalg/matrix.ts';
import type { Status } from '../optimize/iterate.ts';
import type { Figure, Posed } from '../problems/problem.ts';
import { findProblem } from '../problems/registry.ts';
import type { Result } from '../problems/run.ts';
import { listed } from '../words/phrases.ts';
import type { Warning } from '../words/warning.ts';
import { READING_FLAGS } from './arguments.ts';

const PREVIEW: number = 8;

const VERDICTS: Readonly<Record<Status, string>> = {
  solved: 'Solved: proved optimal',
  'local-minimum': 'Local minimum: stationary in the dimension asked for, not proved optimal',
  feasible: 'Feasible: settled on a point that is not proved optimal',
  'iteration-limit': 'Iteration limit: this is the best point so far',
  stalled: 'Stalled: this is the best point so far',
  infeasible: 'Infeasible: no point meets the constraints',
  cancelled: 'Cancelled: this is the best point so far',
};

function rounded(value: number, digits: number): string {
  return Number.isNaN(value) ? 'NA' : String(Number(value.toPrecision(digits)));
}

/** A label may hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** A flag's value as it has to be typed. */
export function shellWord(value: string): string {
  return /^[\w.,=-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
}

function fields(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, value]) => `  ${name.padEnd(width)}  ${value}`);
}

function warningLines(warnings: readonly Warning[]): string[] {
  return warnings.map(({ text }) => `Warning: ${text}`);
}

function noteLines(notes: readonly string[]): string[] {
  return notes.map((note) => `Note: ${note}`);
}

function preview({ values, labels, rowLabels }: Selection): string[] {
  const more = values.cols > PREVIEW ? ['…'] : [];
  const rows = [['', ...labels.slice(0, PREVIEW), ...more]];
  for (const [i, label] of rowLabels.slice(0, PREVIEW).entries()) {
    rows.push([label, ...Array.from(rowOf(values, i).subarray(0, PREVIEW), (x) => rounded(x, 6)), ...more]);
  }
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  const lines = rows.map((row) => row.map((cell, j) => (j ? cell.padStart(widths[j]) : cell.padEnd(widths[j]))));
  return [...lines.map((cells) => `  ${cells.join('  ')}`), ...(values.rows > PREVIEW ? ['  …'] : [])];
}

/** The reading's one line, with the columns that were kept if some were left out. */
export function summaryOf({ summary, labels }: Reading, items: readonly number[]): string {
  return items.length < labels.length
    ? `${summary}; kept ${items.length}: ${listed(items.map((j) => labels[j]))}`
    : summary;
}

export function readingReport(reading: Reading, selection: Selection): string {
  const flags = reading.guesses.map(({ option, value }) => `--${READING_FLAGS[option]} ${shellWord(value)}`);
  const lines = [summaryOf(reading, selection.items), '', ...preview(selection), '', `Read with: ${flags.join(' ')}`];
  return printable(`${[...warningLines(reading.warnings), ...lines, ...noteLines(reading.notes)].join('\n')}\n`);
}

export function resultReport(
  summary: string,
  result: Result,
  posed: Posed,
  notes: readonly string[],
  written: readonly string[],
): string {
  const { answer, counts } = result;
  const work = `${counts.eigendecompositions} eigendecompositions, ${counts.lineSearches} line searches, ${counts.qpSolves} QP solves`;
  const { words } = findProblem(posed.problem);
  const isInfeasible = result.status === 'infeasible';
  const figures = isInfeasible && !words.hasFiguresIfInfeasible ? [] : words.figures(result, posed);
  const findings: Figure[] = [
    ['objective', `${rounded(result.objective, 10)}  (${words.objective})`],
    // With no bound but zero, a gap says nothing.
    ...(result.bound === 0 && result.gap === 1 ? [] : [['gap', result.gap.toExponential(1)] as const]),
    ...figures,
    ['work', `${result.iterations} iterations in ${rounded(result.seconds, 2)} s: ${work}`],
  ];
  const rows = fields([
    ['input', summary],
    ['problem', `${answer.problem}, by ${result.method}`],
    ...(isInfeasible ? figures : findings),
    ...(written.length > 0 ? [['wrote', written.join(', ')] as const] : []),
  ]);
  const warnings = warningLines([...posed.warnings, ...result.warnings]);
  return printable(`${[...warnings, `${VERDICTS[result.status]}.`, ...rows, ...noteLines(notes)].join('\n')}\n`);
}
