import { InputError } from '../../words/input-error.ts';
import type { Context } from '../core/context.ts';
import type { ListedColumn, Role } from '../core/table-shape.ts';
import { parseList, parseRoles } from '../meaning/lists.ts';
import type { Cases, Column, Profile } from './column.ts';
import { guessRoles, holdsAnswers, plainRoles } from './roles.ts';

export interface Assigned extends ListedColumn, Profile {
  readonly source: Column;
  readonly role: Role;
  /** Whether it is among the columns to keep. Only such a column has to be all numbers. */
  readonly isUsed: boolean;
}

/** A list that is at fault is refused later, when the table can be shown beside it. */
function keptColumns(
  list: string | undefined,
  columns: readonly ListedColumn[],
  counted: number,
): Set<number> | undefined {
  try {
    return list ? new Set(parseList(list, columns, counted)) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Each column with its number and its role: as guessed, unless the options say otherwise. */
export function assignRoles(
  cases: Cases,
  profiles: readonly Profile[],
  { options }: Context,
): { columns: Assigned[]; counted: number } {
  const tiers = cases.columns.map(({ isNumeric }, j) => (isNumeric ? 0 : holdsAnswers(profiles[j]) ? 1 : 2));
  const numbers: number[] = [];
  for (const [k, j] of [...tiers.keys()].sort((a, b) => tiers[a] - tiers[b]).entries()) numbers[j] = k + 1;
  const named = cases.columns.map(({ name }, j) => ({
    name: name || (tiers[j] < 2 ? String(numbers[j]) : ''),
    number: numbers[j],
  }));

  const guessed = options.guess === 'plain' ? plainRoles(cases) : guessRoles(cases, profiles);
  const stated = parseRoles(options.roles, named);
  const isRelabelled = [...stated.values()].includes('label');
  const listed = named.map((column, j) => ({
    ...column,
    ownRole: stated.get(j) ?? (isRelabelled && guessed[j] === 'label' ? 'unused' : guessed[j]),
  }));
  const counted = tiers.filter((tier) => tier < 2).length;
  const kept = keptColumns(options.columns, listed, counted);
  const columns = listed.map((column, j): Assigned => {
    const role = kept?.has(j) && !stated.has(j) ? 'value' : column.ownRole;
    return {
      ...column,
      ...profiles[j],
      source: cases.columns[j],
      role,
      isUsed: role === 'value' && (kept?.has(j) ?? true),
    };
  });
  return { columns, counted };
}
