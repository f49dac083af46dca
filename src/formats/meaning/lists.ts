import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import { type ListedColumn, ROLES, type Role } from '../core/table-shape.ts';

function span(from: number, to: number, part: string): number[] {
  if (from > to) throw new InputError(`The range of columns ${part} runs backwards.`);
  return Array.from({ length: to - from + 1 }, (_, k) => from + k);
}

/** A range by label passes over the columns that are there for another purpose than its ends. */
function namedRange(part: string, columns: readonly ListedColumn[]): number[] {
  // Labels may hold hyphens themselves, so each place is tried in turn.
  const splits = Array.from(part.matchAll(/[-–:]/g), ({ index }) => [part.slice(0, index), part.slice(index + 1)]);
  for (const ends of [[part, part], ...splits]) {
    const [from, to] = ends.map((end) => columns.findIndex(({ name }) => name !== '' && name === end.trim()));
    if (from < 0 || to < 0) continue;
    const shared = columns[from].ownRole === columns[to].ownRole ? columns[from].ownRole : 'value';
    return span(from, to, part).filter((j) => j === from || j === to || ['value', shared].includes(columns[j].ownRole));
  }
  const alike = columns.find(({ name }) => name !== '' && name.toLowerCase() === part.toLowerCase());
  const advice = alike ? `Is it "${alike.name}"?` : 'Write columns as 1,2,5-8.';
  throw new InputError(`"${part}" is not a column's number or label, or a range of them. ${advice}`);
}

/**
 * The places of the columns that a list such as "1,2,5-8" or "A1-A5" names, in the order given. A number is never
 * a label, and beyond the first `counted` it names only a column that was made one of values.
 */
export function parseList(list: string, columns: readonly ListedColumn[], counted: number = columns.length): number[] {
  const byNumber = new Map(columns.map(({ number }, j) => [number, j]));
  const placeOf = (number: number): number => {
    const j = byNumber.get(number);
    if (j !== undefined && (number <= counted || columns[j].ownRole === 'value')) return j;
    throw new InputError(`There is no column ${number}: the columns are numbered 1 to ${counted}.`);
  };
  const places = new Set<number>();
  for (const part of list.split(',').map((text) => text.trim())) {
    const numbers = /^(\d+)(?:\s*[-–:]\s*(\d+))?$/.exec(part);
    const ends = numbers && [Number(numbers[1]), Number(numbers[2] ?? numbers[1])];
    // The ends are checked first, since a range could be vast.
    ends?.forEach(placeOf);
    for (const j of ends ? span(ends[0], ends[1], part).map(placeOf) : namedRange(part, columns)) {
      if (places.has(j)) throw new InputError(`Column ${columns[j].number} is named twice.`);
      places.add(j);
    }
  }
  return [...places];
}

/** The roles that a list such as "age=group,Q1-Q5=value" gives, by place. A later entry overrides an earlier one. */
export function parseRoles(list: string | undefined, columns: readonly ListedColumn[]): Map<number, Role> {
  const plain = columns.map(({ name, number }) => ({ name, number }));
  const entries = (list?.split(',') ?? []).flatMap((part) => {
    const at = part.lastIndexOf('=');
    const role = ROLES.find((known) => known === part.slice(at + 1).trim());
    if (at < 1 || !role) {
      throw new InputError(
        `${quoted(part)} does not give a column a role. Write age=group, with one of: ${ROLES.join(', ')}.`,
      );
    }
    return parseList(part.slice(0, at), plain).map((j): [number, Role] => [j, role]);
  });
  return new Map(entries);
}

/** The list of roles, with some columns given another. A column goes by its name where that is short and its own. */
export function withRoles(
  list: string | undefined,
  columns: readonly ListedColumn[],
  chosen: readonly ListedColumn[],
  role: Role,
): string {
  const roles = new Map([...parseRoles(list, columns)].filter(([, old]) => old !== 'label' || role !== 'label'));
  for (const column of chosen) roles.set(columns.indexOf(column), role);
  const idOf = ({ name, number }: ListedColumn): string | number =>
    /^\p{L}[^,=]{0,30}$/u.test(name) && columns.filter((other) => other.name === name).length === 1 ? name : number;
  return [...roles].map(([j, given]) => `${idOf(columns[j])}=${given}`).join(',');
}

/** Numbers as a list, with runs as ranges: "1-3,7". */
export function listOfNumbers(numbers: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run && run[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(',');
}
