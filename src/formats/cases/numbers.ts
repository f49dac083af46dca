import { type Matrix, zeros } from '../../linalg/matrix.ts';
import { countOf } from '../../words/numbers.ts';
import type { Context } from '../core/context.ts';
import { missingTest } from '../core/missing-codes.ts';
import type { Coding } from '../core/table-shape.ts';
import type { Assigned } from './assign-roles.ts';
import { codebookOf, parseCoding } from './coding.ts';
import { briefList } from './column.ts';

export interface Numbers {
  /** The columns that became numbers. */
  readonly columns: readonly Assigned[];
  /** NaN where a cell is missing, or is a word without a code. */
  readonly values: Matrix;
  readonly codings: readonly Coding[];
  /** The first word without a code. */
  readonly stray?: { readonly row: number; readonly column: number; readonly word: string };
}

function codingNote({ columns, answers }: Coding): string[] {
  const codes = answers.flatMap(({ word, code }) =>
    code === undefined ? [] : [`${word} = ${Number.isNaN(code) ? 'missing' : code}`],
  );
  return codes.length > 0 ? [`Coded in ${briefList(columns)}: ${codes.join(', ')}.`] : [];
}

/** The columns of values as numbers. One that is not in use, and holds a word without a code, is passed over. */
export function numbersOf(all: readonly Assigned[], rows: number, { options, notes }: Context): Numbers {
  const isCode = missingTest(options);
  const candidates = all
    .filter(({ role }) => role === 'value')
    .map((column) => ({ column, ...column, vocabulary: column.vocabulary.filter((word) => !isCode?.(word)) }));
  const worded = candidates.filter(({ vocabulary }) => vocabulary.length > 0);
  const { codings, coders } = codebookOf(worded, parseCoding(options.coding));
  const kept = candidates.filter(
    (column) => column.isUsed || column.vocabulary.every((word) => coders.get(column)?.(word) !== undefined),
  );
  const codeOf = kept.map((column) => coders.get(column));
  const values = zeros(rows, kept.length);
  let stray: Numbers['stray'];
  let blanked = 0;
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < kept.length; column++, at++) {
      const cell = kept[column].source.cell(row);
      if (isCode?.(cell)) {
        values.data[at] = Number.NaN;
        if (kept[column].isUsed) blanked++;
      } else if (typeof cell === 'number') values.data[at] = cell;
      else {
        const code = codeOf[column]?.(cell);
        values.data[at] = code ?? Number.NaN;
        if (code === undefined && kept[column].isUsed) stray ??= { row, column, word: cell };
      }
    }
  }
  const used = new Set(kept.filter(({ isUsed }) => isUsed).map(({ name }) => name));
  const wordy = new Set(worded.filter(({ words, numbers }) => words > numbers).map(({ name }) => name));
  const inUse = codings
    .map((coding) => ({ ...coding, columns: coding.columns.filter((name) => used.has(name)) }))
    .filter(({ columns }) => columns.length > 0)
    // A stray word among numbers is a fault in a cell, not an answer that lacks a code.
    .filter(
      ({ columns, answers }) =>
        answers.some(({ code }) => code !== undefined) || columns.some((name) => wordy.has(name)),
    );
  notes.push(...inUse.flatMap(codingNote));
  if (blanked > 0) notes.push(`Read as missing, by their codes: ${countOf(blanked, 'value')}.`);
  return { columns: kept.map(({ column }) => column), values, codings: inUse, stray };
}
