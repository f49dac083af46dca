export const ROLES = ['value', 'label', 'group', 'time', 'unused'] as const;

export type Role = (typeof ROLES)[number];

/** A column as lists such as "1,2,5-8" see it. */
export interface ListedColumn {
  readonly name: string;
  /**
   * Counted from 1: the columns of numbers first, then those of answers in words, then the rest. It does not
   * depend on any role, so that a list goes on naming the same columns.
   */
  readonly number: number;
  /** Its role before the list of columns to keep is applied. */
  readonly ownRole?: Role;
}

export interface TableColumn extends ListedColumn {
  readonly role: Role;
  /** Its place among the reading's columns, or among its rows where the samples lay in columns. */
  readonly place?: number;
  /** The first of its cells as they were written, where the reading's values do not show them. */
  readonly texts?: readonly string[];
}

export interface Answer {
  readonly word: string;
  /** NaN for an answer that counts as missing, and undefined for one that has no code yet. */
  readonly code: number | undefined;
}

/** How the answers in some columns became numbers. */
export interface Coding {
  readonly columns: readonly string[];
  readonly answers: readonly Answer[];
}

/** A table of cases as it lay in the file, with all of its columns. */
export interface TableShape {
  readonly columns: readonly TableColumn[];
  /** How many of them hold numbers or answers. */
  readonly counted: number;
  readonly samples: 'rows' | 'columns';
  readonly codings: readonly Coding[];
}
