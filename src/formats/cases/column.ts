import { countOf } from '../../words/numbers.ts';
import type { Role } from '../core/table-shape.ts';
import type { Cell } from '../table/records.ts';

/** A column of a table of cases, whichever format it came from. */
export interface Column {
  /** Empty where it has no heading. */
  readonly name: string;
  /** Whether it holds numbers that are not plainly identifiers. */
  readonly isNumeric: boolean;
  /** Whether it stands where a table keeps the names of its rows. */
  readonly namesRows?: boolean;
  /** Where the format declares it. */
  readonly role?: Role;
  readonly valueLabels?: ReadonlyMap<Cell, string>;
  /** A number, NaN where there is nothing, or a word. */
  cell(i: number): Cell;
  /** As it was written. */
  text(i: number): string;
}

/** One row a case, as far as is known. */
export interface Cases {
  readonly columns: readonly Column[];
  readonly rows: number;
  /** Where the row is in its source, counted from 1. */
  line?(i: number): number;
  readonly samples?: 'rows' | 'columns';
  readonly holdsCounts?: boolean;
}

/** What one pass over a column shows. */
export interface Profile {
  /** How many of its cells are numbers, and how many are words. */
  readonly numbers: number;
  readonly words: number;
  /** The different words, up to a limit. */
  readonly vocabulary: readonly string[];
}

/** More words than any scale of answers has. */
const LARGEST_VOCABULARY: number = 30;

export function profileOf(column: Column, rows: number): Profile {
  let [numbers, words] = [0, 0];
  const vocabulary = new Set<string>();
  for (let i = 0; i < rows; i++) {
    const cell = column.cell(i);
    if (typeof cell === 'string') {
      words++;
      if (vocabulary.size < LARGEST_VOCABULARY) vocabulary.add(cell);
    } else if (!Number.isNaN(cell)) numbers++;
  }
  return { numbers, words, vocabulary: [...vocabulary] };
}

export function cellsOf(column: Column, rows: number): Cell[] {
  return Array.from({ length: rows }, (_, i) => column.cell(i));
}

export function isKnown(cell: Cell): boolean {
  return !Number.isNaN(cell);
}

/** What the items of one scale share: "Q" of "Q12", "bdi_" of "bdi_3r", "Trust" of "Trust [I can rely on them]". */
export function stemOf(name: string): string | undefined {
  const bracket = name.endsWith(']') ? name.indexOf('[') : -1;
  if (bracket >= 0) return name.slice(0, bracket).trim();
  return name.length < 40 ? /^(.*\D)\d+[._]?[a-z]?$/i.exec(name)?.[1] : undefined;
}

/** A form repeats a grid's long question before each item, so the part in brackets says more. */
export function briefName(name: string): string {
  const bracket = name.length > 30 && name.endsWith(']') ? name.indexOf('[') : -1;
  return bracket < 0 ? name : name.slice(bracket + 1, -1);
}

/** Some columns by name where that is short, and otherwise by their count. */
export function briefList(names: readonly string[]): string {
  const lists = [names.join(', '), `${names[0]} and ${names.length - 1} more`];
  return lists.find((list) => list.length <= 28) ?? countOf(names.length, 'column');
}

/** The things that share a key, by key. A thing without a key is in no group. */
export function groupsOf<Thing, Key>(
  things: readonly Thing[],
  keyOf: (thing: Thing, place: number) => Key | undefined,
): Map<Key, Thing[]> {
  const groups = new Map<Key, Thing[]>();
  for (const [place, thing] of things.entries()) {
    const key = keyOf(thing, place);
    if (key !== undefined && !groups.get(key)?.push(thing)) groups.set(key, [thing]);
  }
  return groups;
}
