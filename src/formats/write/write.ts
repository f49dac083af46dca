import { latexLines, matlabLines, numpyLines, rLines } from './code.ts';
import { csvLines, jsonLines, tsvLines } from './data.ts';
import { htmlLines } from './html.ts';
import type { Table } from './table.ts';

export type TextFormat = 'csv' | 'tsv' | 'json' | 'html' | 'matlab' | 'numpy' | 'r' | 'latex';
export type WriteFormat = TextFormat | 'xlsx';

export interface Writer {
  readonly name: string;
  readonly extension: string;
  readonly mediaType: string;
  /** The file in pieces, since a large table is best saved a line at a time. */
  pieces(table: Table): Promise<Iterable<string | Uint8Array<ArrayBuffer>>>;
}

interface TextWriter extends Writer {
  lines(table: Table): Iterable<string>;
}

function* ended(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`;
}

function textWriter(
  name: string,
  extension: string,
  mediaType: string,
  bare: (table: Table) => Iterable<string>,
): TextWriter {
  const lines = (table: Table): Iterable<string> => ended(bare(table));
  return { name, extension, mediaType, lines, pieces: async (table) => lines(table) };
}

export const WRITERS: Readonly<Record<TextFormat, TextWriter> & Record<'xlsx', Writer>> = {
  csv: textWriter('CSV', 'csv', 'text/csv', csvLines),
  tsv: textWriter('tab-separated text', 'tsv', 'text/tab-separated-values', tsvLines),
  xlsx: {
    name: 'Excel',
    extension: 'xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    pieces: async (table) => [(await import('./workbook.ts')).workbookBytes(table)],
  },
  json: textWriter('JSON', 'json', 'application/json', jsonLines),
  html: textWriter('HTML', 'html', 'text/html', htmlLines),
  matlab: textWriter('MATLAB', 'm', 'text/plain', matlabLines),
  numpy: textWriter('NumPy', 'py', 'text/plain', numpyLines),
  r: textWriter('R', 'R', 'text/plain', rLines),
  latex: textWriter('LaTeX', 'tex', 'text/plain', latexLines),
};

export function writeTable(table: Table, format: TextFormat): string {
  return [...WRITERS[format].lines(table)].join('');
}
