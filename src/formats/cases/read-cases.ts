import { transposed } from '../../linalg/matrix.ts';
import type { Context, Parsed } from '../core/context.ts';
import { MAX_ITEMS } from '../core/limits.ts';
import type { MetadataColumn } from '../core/reading.ts';
import type { TableColumn } from '../core/table-shape.ts';
import { isTable } from '../meaning/columns.ts';
import { readTypedRows } from '../printed/matrix-data.ts';
import { columnOf } from '../table/metadata.ts';
import { type Assigned, assignRoles } from './assign-roles.ts';
import { type Cases, type Profile, profileOf } from './column.ts';
import { hasFeatureRows, hasSampleColumns, namesTaxa } from './counts.ts';
import { runsBackwards } from './dates.ts';
import { findExport } from './exports.ts';
import { widened } from './long.ts';
import { numbersOf } from './numbers.ts';
import { faultOf, roleNotes, roleWarnings } from './remarks.ts';
import { simpleReturns } from './returns.ts';

/** Of the cells that are kept as text, to be shown. */
const MOST_TEXTS: number = 200_000;
/** More different numbers than this are a measurement, and colour by a ramp. */
const MOST_NUMBERED_GROUPS: number = 12;

function textsOf({ source }: Assigned, from: number, count: number): string[] {
  return Array.from({ length: count }, (_, i) => source.text(from + i));
}

function groupOf(column: Assigned, from: number, count: number): MetadataColumn {
  const texts = textsOf(column, from, count);
  return columnOf(
    column.name || 'group',
    texts,
    new Set(texts).size <= MOST_NUMBERED_GROUPS ? 'categorical' : undefined,
  );
}

/** The labels, or else the dates, or else groups that stand where labels do. */
function namingColumn(columns: readonly Assigned[]): Assigned | undefined {
  return (
    columns.find(({ role }) => role === 'label') ??
    columns.find(({ role }) => role === 'time') ??
    columns.find(({ role, source }) => role === 'group' && source.namesRows)
  );
}

/** Only a map turns the table round by itself: the other problems are about its columns, whatever they are. */
function isForMap({ options: { kind }, wanted }: Context): boolean {
  return kind ? kind === 'points' : wanted === undefined || wanted === 'distances';
}

/** Settles which way a table lies and what each column is for, and reads the columns of values. */
export function readCases(given: Cases, context: Context): Parsed {
  const { options, notes } = context;
  const matrix = options.kind && isTable(options.kind) ? undefined : readTypedRows(given, context);
  if (matrix) return matrix;
  const profilesOf = ({ columns, rows }: Cases): Profile[] => columns.map((column) => profileOf(column, rows));
  const own = profilesOf(given);
  const cases = widened(given, own, context) ?? given;
  const profiles = cases === given ? own : profilesOf(cases);
  const isPlain = options.guess === 'plain';
  const source = isPlain ? undefined : findExport(cases.columns.map(({ name }) => name))?.source;
  const hasFeatures = !isPlain && !cases.samples && hasFeatureRows(cases);
  const liesAcross = !isPlain && isForMap(context) && (hasFeatures || hasSampleColumns(cases));
  const samples = options.samples ?? cases.samples ?? (liesAcross ? 'columns' : 'rows');
  const isTurned = samples === 'columns';

  const assigned = assignRoles(cases, profiles, context);
  // Once turned, the columns to keep are rows, so they are chosen here. Groups would be of the wrong things.
  const all = assigned.columns.map(
    (column): Assigned =>
      isTurned && !column.isUsed && (column.role === 'value' || column.role === 'group')
        ? { ...column, role: 'unused' }
        : column,
  );
  const numbers = numbersOf(all, cases.rows, context);
  const naming = namingColumn(all);
  const time = all.find(({ role }) => role === 'time');
  const names = numbers.columns.map(({ name }) => name);
  const down = naming && textsOf(naming, 0, cases.rows).map((text) => text.replace(/ \(a date\)$/, ''));
  const fault = faultOf(all, numbers, cases, down, context);
  if (all.some(({ source, role }) => source.namesRows && role === 'value')) {
    context.traits.splice(0, Infinity, ...context.traits.map((trait) => trait.replace(/ and column \d+$/, '')));
  }
  if (source) context.traits.push(`from ${source.name}`);
  if (isTurned) context.traits.push('samples in columns');
  notes.push(...roleNotes(options.columns ? all.filter(({ role }) => role === 'group') : all));
  context.warnings.push(...roleWarnings(all, cases, profiles, context));

  let values = isTurned ? transposed(numbers.values) : numbers.values;
  let [labels, rowLabels] = isTurned ? [down, names] : [names, down];
  let first = 0;
  if (options.returns && !fault) {
    const isBackwards = !isTurned && time !== undefined && runsBackwards(time.source, cases.rows);
    const nameOf = (j: number): string | undefined =>
      isTurned ? (down?.[j] ?? String(j + 1)) : numbers.columns[j].isUsed ? names[j] : undefined;
    values = simpleReturns(values, isBackwards, nameOf);
    first = Number(!isBackwards);
    rowLabels = rowLabels?.slice(first, first + values.rows);
    notes.push(`The prices became simple returns${isBackwards ? ', with the latest row first as in the file' : ''}.`);
  }

  const [firstRow, rows, firstColumn] = isTurned ? [0, cases.rows, first] : [first, values.rows, 0];
  const places = new Map(numbers.columns.slice(firstColumn).map((column, place) => [column, place]));
  const isText = (column: Assigned): boolean => !places.has(column) || (fault !== undefined && column.words > 0);
  const shown = Math.min(rows, Math.ceil(MOST_TEXTS / (all.filter(isText).length || 1)));
  const columns = all.map((column): TableColumn => {
    const { name, number, ownRole } = column;
    const role = column.role === 'value' && !places.has(column) ? 'unused' : column.role;
    const texts = isText(column) ? textsOf(column, firstRow, shown) : undefined;
    return { name, number, ownRole, role, place: places.get(column), texts };
  });
  const groups = rows > MAX_ITEMS ? [] : all.filter(({ role }) => role === 'group');
  const holdsCounts =
    cases.holdsCounts ?? source?.holdsCounts ?? (hasFeatures || (liesAcross && namesTaxa(cases)) || undefined);
  const isReshaped = all.some(
    (column) => column.source.isNumeric !== places.has(column) || (places.has(column) && column.words > 0),
  );
  return {
    values,
    labels: isTurned || cases.columns.some(({ name }) => name !== '') || isReshaped ? labels : undefined,
    rowLabels,
    table: { columns, counted: assigned.counted, samples, codings: numbers.codings },
    isCases:
      isReshaped || isTurned || holdsCounts || cases !== given || fault !== undefined || options.returns !== undefined,
    groups: groups.map((column) => groupOf(column, firstRow, rows)),
    holdsCounts: holdsCounts && !values.data.some((x) => x < 0),
    fault:
      fault && isTurned && fault.place
        ? { ...fault, place: { ...fault.place, row: fault.place.column, column: fault.place.row } }
        : fault,
  };
}
