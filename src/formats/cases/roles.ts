import type { Role } from '../core/table-shape.ts';
import { ID_NAME } from '../table/header.ts';
import { scalesOf } from './coding.ts';
import { type Cases, type Column, cellsOf, groupsOf, isKnown, type Profile, stemOf } from './column.ts';
import { rolesBesideCounts } from './counts.ts';
import { holdsTimes } from './dates.ts';
import { findExport } from './exports.ts';
import { quotesBesideCloses } from './returns.ts';
import { isAnswer, isNoAnswer, isOnScale, YES_NO } from './scales.ts';

/** No scale has more points than one from 0 to 10, and a way or two to decline. */
const MOST_ANSWERS: number = 14;
const MOST_GROUPS: number = 12;
const LONGEST_NAME: number = 60;

/** Whether most of a column's words are on a usual scale, or carry their number. */
export function holdsAnswers({ vocabulary }: Profile): boolean {
  const given = vocabulary.filter((word) => !isNoAnswer(word));
  return given.length > 0 && given.length <= MOST_ANSWERS && given.filter(isAnswer).length > given.length / 2;
}

/** The columns of answers that are questions of the test. One or two among numbers describe the person. */
function questionsAmong({ columns }: Cases, profiles: readonly Profile[], numeric: readonly number[]): Set<number> {
  // A list such as "1. Calm", "2. Tidy" names its rows.
  const isList = ({ vocabulary, words, numbers }: Profile): boolean =>
    vocabulary.length === words + numbers && !vocabulary.some(isOnScale);
  const worded = [...columns.keys()].filter(
    (j) => !columns[j].isNumeric && holdsAnswers(profiles[j]) && !(columns[j].namesRows && isList(profiles[j])),
  );
  const scales = scalesOf(worded.map((j) => profiles[j]));
  const graded = worded.filter((_, k) => scales[k] !== YES_NO);
  const stems = new Set(numeric.map((j) => stemOf(columns[j].name)));
  const isSibling = (j: number): boolean => stemOf(columns[j].name) !== undefined && stems.has(stemOf(columns[j].name));
  if (graded.length > 2 || (graded.length === 2 && numeric.length <= 2)) return new Set(graded);
  if (graded.length === 0 && worded.length > Math.max(1, numeric.length)) return new Set(worded);
  return new Set(graded.filter(isSibling));
}

/** Codes that all have labels are groups, unless they are on a scale or belong to a battery of questions. */
function labelledGroups({ columns, rows }: Cases): Set<Column> {
  const labelled = columns.filter(({ valueLabels }) => valueLabels?.size);
  if (labelled.length === 0) return new Set();
  const labelsOf = ({ valueLabels }: Column): string[] => [...(valueLabels?.values() ?? [])];
  const alike = groupsOf(labelled, (column) => labelsOf(column).join());
  const stems = groupsOf(columns, ({ name }) => stemOf(name));
  const isQuestion = (column: Column): boolean =>
    (alike.get(labelsOf(column).join())?.length ?? 0) > 1 ||
    (stems.get(stemOf(column.name) as string)?.length ?? 0) > 2 ||
    labelsOf(column).filter(isOnScale).length > 2;
  const isAllLabelled = (column: Column): boolean =>
    cellsOf(column, rows).every((cell) => !isKnown(cell) || column.valueLabels?.has(cell));
  return new Set(labelled.filter((column) => !isQuestion(column) && isAllLabelled(column)));
}

/** A column of text names the rows if it tells them apart, and groups them if it repeats itself. */
function roleOfText(column: Column, rows: number): Role {
  const known = cellsOf(column, rows).filter(isKnown);
  const kinds = new Set(known).size;
  const isId = ID_NAME.test(column.name);
  if (kinds === rows && (isId || known.every((cell) => String(cell).length <= LONGEST_NAME))) return 'label';
  const repeats =
    kinds > 1 && kinds < known.length && kinds <= Math.max(Math.min(MOST_GROUPS, 0.75 * rows), known.length / 2);
  if (repeats && !isId) return 'group';
  return column.namesRows ? 'label' : 'unused';
}

/** The roles that the shape alone gives: every column of numbers holds values. */
export function plainRoles({ columns }: Cases): Role[] {
  return columns.map(
    ({ role, isNumeric, namesRows }) => role ?? (isNumeric ? 'value' : namesRows ? 'label' : 'unused'),
  );
}

/** The role of each column, from the program that wrote the table, its heading and its contents. */
export function guessRoles(cases: Cases, profiles: readonly Profile[]): Role[] {
  const { columns, rows } = cases;
  const names = columns.map(({ name }) => name);
  const exported = findExport(names)?.roles;
  const besideCounts = rolesBesideCounts(cases);
  const quotes = quotesBesideCloses(names);
  const groups = labelledGroups(cases);
  const evident = columns.map((column, j): Role | undefined => {
    const stated = column.role ?? exported?.[j] ?? besideCounts[j];
    if (stated) return stated;
    if (quotes.has(j) || profiles[j].numbers + profiles[j].words === 0) return 'unused';
    if (holdsTimes(column, rows, j === 0 && columns.length > 2, names)) return 'time';
    if (groups.has(column)) return 'group';
    return column.isNumeric && (profiles[j].numbers > 0 || holdsAnswers(profiles[j])) ? 'value' : undefined;
  });
  const numeric = [...evident.keys()].filter((j) => evident[j] === 'value');
  const questions = questionsAmong(cases, profiles, numeric);
  const roles = evident.map((role, j) => role ?? (questions.has(j) ? 'value' : roleOfText(columns[j], rows)));

  // One column names the rows. Beside dates it must be an identifier: remarks tell rows apart too.
  const candidates = [...roles.keys()].filter((j) => roles[j] === 'label');
  const label =
    candidates.find((j) => evident[j]) ??
    candidates.find((j) => columns[j].namesRows) ??
    candidates.find((j) => ID_NAME.test(names[j])) ??
    candidates.find((j) => profiles[j].words > 0 && !(roles.includes('time') || questions.size > 0));
  return roles.map((role, j) => (role === 'label' && j !== label ? 'unused' : role));
}
