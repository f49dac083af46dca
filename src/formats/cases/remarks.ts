import { countOf } from '../../words/numbers.ts';
import { listed, quoted } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import type { Context, Fault } from '../core/context.ts';
import type { Guess } from '../core/reading.ts';
import type { Role } from '../core/table-shape.ts';
import { withRoles } from '../meaning/lists.ts';
import { missingWordGuess, wordRefusal } from '../table/values.ts';
import type { Assigned } from './assign-roles.ts';
import { type Cases, cellsOf, groupsOf, type Profile } from './column.ts';
import { hasFeatureRows } from './counts.ts';
import type { Numbers } from './numbers.ts';
import { guessRoles } from './roles.ts';
import { keyOf } from './scales.ts';

const AMOUNT: RegExp = /^-?[$€£¥] ?-?[\d.,]+$|^-?[\d.,]+ ?(?:[$€£¥]|[kmc]?m|[km]?g|m?s|°C)$/;
const OPENINGS: Partial<Record<Role, string>> = {
  time: 'Read as dates, not values',
  group: 'Read as groups, not values',
  unused: 'Left out',
};

function namesOf(columns: readonly Assigned[], all: readonly Assigned[]): string {
  return listed(
    columns.map((column, k) => (column.name ? quoted(column.name) : `column ${k < 5 && all.indexOf(column) + 1}`)),
  );
}

/** Names the columns that hold no values, but for the labels and for empty ones without a heading. */
export function roleNotes(columns: readonly Assigned[]): string[] {
  const told = columns.filter(({ name, numbers, words }) => name !== '' || numbers + words > 0);
  return [...groupsOf(told, ({ role }) => OPENINGS[role])].map(
    ([opening, alike]) => `${opening}: ${namesOf(alike, columns)}.`,
  );
}

/** Three columns or more, left out, that share a few words: questions on a scale that is not known. */
function uncodedQuestions(columns: readonly Assigned[]): Assigned[] {
  const few = columns.filter(
    ({ role, vocabulary }) => role !== 'value' && vocabulary.length > 1 && vocabulary.length < 12,
  );
  const counts = groupsOf(
    few.flatMap(({ vocabulary }) => vocabulary),
    keyOf,
  );
  const isShared = (word: string): boolean => (counts.get(keyOf(word))?.length ?? 0) > 1;
  const questions = few.filter(({ vocabulary }) => vocabulary.filter(isShared).length > vocabulary.length / 2);
  return questions.length > 2 ? questions : [];
}

/** Why the table cannot be used as it stands, if it cannot. */
export function faultOf(
  all: readonly Assigned[],
  { columns, stray }: Numbers,
  { line }: Cases,
  rowLabels: readonly string[] | undefined,
  { options }: Context,
): Fault | undefined {
  const offer = (label: string, chosen: readonly Assigned[], role: Role): Guess => ({
    option: 'roles',
    label: 'Columns',
    value: '',
    choices: [{ label, value: withRoles(options.roles, all, chosen, role) }],
  });
  if (columns.length === 0) {
    const questions = uncodedQuestions(all);
    return {
      message: `No column holds numbers, or answers on a usual scale${questions.length > 0 ? `. Those of ${namesOf(questions, all)} need a coding` : ''}.`,
      guesses: questions.length > 0 ? [offer('code their answers', questions, 'value')] : [],
    };
  }
  if (!stray) return undefined;
  const { row, column, word } = stray;
  const { name, words, numbers, source } = columns[column];
  const { message, place } = wordRefusal(word, { line: line?.(row), row, column }, rowLabels?.[row], source.name);
  if (words > numbers)
    return {
      message: message.replace(/is not a number\.$/, 'has no code. Give it one in the coding.'),
      place,
      guesses: [],
    };
  const guesses = [...missingWordGuess(word, options), offer(`leave out ${name}`, [columns[column]], 'unused')];
  return { message, place, guesses };
}

/** A row of counts that is also part of another, as a genus is of its family: "A|B" of "A", or mothur's 0.1.2 of 0.1. */
function nestedRowsWarning(cases: Cases): Warning[] {
  const ranks = cases.columns.find(({ name }) => name === 'rankID');
  const column = ranks ?? cases.columns.find(({ namesRows }) => namesRows);
  if (!column || !hasFeatureRows(cases)) return [];
  const names = Array.from({ length: cases.rows }, (_, i) => column.text(i));
  const known = new Set(names.filter(Boolean));
  const parentOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf(ranks ? '.' : '|')));
  const part = names.findLast((name) => known.has(parentOf(name)));
  if (!part) return [];
  const text = `Some rows are parts of others, as those under ${quoted(parentOf(part))} are, so the same reads count more than once. Keep the rows of one rank.`;
  return [{ id: 'nested-rows', text }];
}

/** What the roles leave in doubt. */
export function roleWarnings(
  columns: readonly Assigned[],
  cases: Cases,
  profiles: readonly Profile[],
  { options, wanted }: Context,
): Warning[] {
  const warnings: Warning[] = [];
  if (options.guess === 'plain') {
    const roles = guessRoles(cases, profiles);
    const doubted = options.columns
      ? []
      : columns.filter(({ role }, j) => (role === 'value') !== (roles[j] === 'value'));
    const isTurned = !options.samples && wanted !== 'covariance' && wanted !== 'correlation' && hasFeatureRows(cases);
    const sign = isTurned ? 'the samples seem to be its columns' : `that seems wrong for ${namesOf(doubted, columns)}`;
    if (isTurned || doubted.length > 0) {
      const text = `The table is read plainly, with every column of numbers as values, but ${sign}.`;
      warnings.push({ id: 'plain-reading', text, mend: { label: 'Guess the roles', reading: { guess: '' } } });
    }
    return warnings;
  }
  warnings.push(...nestedRowsWarning(cases));
  const questions = options.columns || options.roles || wanted === 'distances' ? [] : uncodedQuestions(columns);
  if (questions.length >= columns.filter(({ isUsed }) => isUsed).length && questions.length > 0) {
    warnings.push({
      id: 'uncoded-answers',
      text: `${namesOf(questions, columns)} look like answers in words, but were left out for want of a coding.`,
      mend: { label: 'Code their answers', reading: { roles: withRoles(options.roles, columns, questions, 'value') } },
    });
  }
  const isAmount = (word: string): boolean => AMOUNT.test(word);
  const amounts = columns.filter(
    ({ role, vocabulary }) => role !== 'value' && vocabulary.length > 2 && vocabulary.every(isAmount),
  );
  if (amounts.length > 0 && !options.columns && !options.roles) {
    const text = `Left out as text: ${namesOf(amounts, columns)}, with cells such as ${quoted(amounts[0].vocabulary[0])}. To use such a column, give it one currency, or remove its unit.`;
    warnings.push({ id: 'amounts', text });
  }
  const channel = columns.find(({ name }) => name === 'DistributionChannel');
  const trials = channel
    ? cellsOf(channel.source, cases.rows).filter((cell) => cell === 'preview' || cell === 'test')
    : [];
  if (trials.length > 0) {
    const text = `Qualtrics marks ${countOf(trials.length, 'row')} as a preview or a test. Delete such rows unless they are real answers.`;
    warnings.push({ id: 'preview-rows', text });
  }
  return warnings;
}
