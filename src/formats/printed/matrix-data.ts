import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { listed, quoted } from '../../words/phrases.ts';
import type { Cases } from '../cases/column.ts';
import type { Context, Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { readShape, type Shape, unknownMatrix, valueOfToken } from '../fields/triangle-stream.ts';
import { blanked, type Lines, listLines } from '../text/lines.ts';
import { tokensOf } from './blocks.ts';

const TYPE_HEADING: RegExp = /^(?:ROWTYPE_|_TYPE_)$/i;
const NAME_HEADING: RegExp = /^(?:VARNAME_|_NAME_)$/i;

/** Of the types of some rows, the one to read. The others are named as left out. */
function chooseType(types: readonly string[], { options, wanted, notes }: Context): string | undefined {
  const order = (options.kind ?? wanted) === 'covariance' ? ['COV', 'CORR'] : ['CORR', 'COV'];
  const chosen = order.find((type) => types.includes(type));
  const others = [...new Set(types)].filter((type) => type !== chosen).map(quoted);
  if (chosen && others.length > 0) notes.push(`The rows of ${quoted(chosen)} were read. Left out: ${listed(others)}.`);
  return chosen;
}

function matrixOf(values: Parsed['values'], labels: readonly string[], type: string): Parsed {
  return { values, labels, kind: type === 'COV' ? 'covariance' : 'correlation', isPairwise: true };
}

/** Whether these are the headings of a matrix file, from SPSS's /MATRIX OUT or SAS's OUTP=. */
export function hasRowTypes(headings: readonly string[]): boolean {
  return [TYPE_HEADING, NAME_HEADING].every((mark) => headings.some((name) => mark.test(name)));
}

/** Such a file keeps means, deviations and counts in rows above the matrix. They are no cases. */
export function readTypedRows({ columns, rows, line }: Cases, context: Context): Parsed | undefined {
  const names = columns.map(({ name }) => name);
  if (!hasRowTypes(names)) return undefined;
  const [typeAt, nameAt] = [TYPE_HEADING, NAME_HEADING].map((mark) => names.findIndex((name) => mark.test(name)));
  const types = Array.from({ length: rows }, (_, i) => columns[typeAt].text(i).trim().toUpperCase());
  const type = chooseType(types, context);
  if (!type) return undefined;
  const chosen = [...types.keys()].filter((i) => types[i] === type);
  const labels = chosen.map((i) => columns[nameAt].text(i).trim());
  const variables = columns.slice(Math.max(typeAt, nameAt) + 1);
  const n = variables.length;
  if (labels.join().toLowerCase() !== names.slice(-n).join().toLowerCase())
    throw new InputError(
      `This matrix file has ${countOf(chosen.length, 'row')} of ${quoted(type)} for ${countOf(n, 'variable')}. Keep one group, with the same variables down and across.`,
    );
  const values = unknownMatrix(n);
  for (const [k, i] of chosen.entries())
    for (const [j, { cell }] of variables.entries())
      values.data[k * n + j] = valueOfToken(String(cell(i)), line?.(i) ?? i + 1);
  context.traits.push('a matrix file');
  return matrixOf(values, labels, type);
}

/** The names of a list such as "age, q1 TO q9". */
function variablesOf(list: string): string[] {
  const spelt = list.replace(/(?<!\S)(\S*?)(\d+)\s+TO\s+\1(\d+)/gi, (_, stem: string, from: string, to: string) => {
    const length = Number(to) - Number(from) + 1;
    checkItems(length);
    return Array.from({ length }, (_, k) => stem + String(Number(from) + k).padStart(from.length, '0')).join(' ');
  });
  return tokensOf(spelt);
}

/** SPSS's MATRIX DATA command, by which a published matrix is typed in. */
export function readMatrixData(text: string, context: Context): Parsed | undefined {
  const head = text.slice(0, 20_000);
  const start = head.search(/^ *MATRIX DATA\s+(?:VAR|\/)/im);
  if (start < 0) return undefined;
  const begin = /^ *BEGIN DATA.*/im.exec(head.slice(start));
  const setup = head.slice(start, start + (begin?.index ?? 0)).replace(/\.\s*$|,/g, ' ');
  const from = start + (begin ? begin.index + begin[0].length : 0);
  const length = text.slice(from).search(/^ *END DATA/im);
  if (!begin || length < 0 || /\/\s*(?:FAC|SPL)/i.test(setup))
    throw new InputError(
      'Of SPSS’s MATRIX DATA, only one matrix between BEGIN DATA and END DATA is read, with no groups.',
    );
  const settingOf = (key: string): string => new RegExp(`[\\s/]${key}\\w*\\s*=([^/]*)`, 'i').exec(setup)?.[1] ?? '';
  const names = variablesOf(settingOf('VAR'));
  const labels = names.filter((name) => !TYPE_HEADING.test(name));
  const lines = listLines(blanked(text.slice(0, from)) + text.slice(from, from + length).replaceAll(',', ' '));

  // Either each row states its type, or CONTENTS lists them in order, with a line for each but the matrix.
  const isTyped = labels.length < names.length;
  const types = isTyped
    ? lines.map(({ text }) => tokensOf(text)[0].toUpperCase())
    : tokensOf(settingOf('CON').toUpperCase() || 'CORR');
  const type = chooseType(types, context);
  if (!type) throw new InputError('This MATRIX DATA command holds no correlations or covariances.');
  const first = types.indexOf(type);
  const rows = isTyped
    ? lines.filter((_, i) => types[i] === type).map((row) => ({ ...row, text: row.text.replace(/\S+/, '') }))
    : lines.slice(first, lines.length - (types.length - 1 - first));
  const format = settingOf('FOR');
  const shape: Shape = {
    side: /FULL/i.test(format) ? 'both' : /UPPER/i.test(format) ? 'upper' : 'lower',
    hasDiagonal: !/NODIAG/i.test(format),
  };
  const stream: Lines = { count: rows.length, text: (i) => rows[i].text, number: (i) => rows[i]?.number ?? 1 };
  context.traits.push('SPSS syntax');
  context.notes.push('Of the SPSS syntax, only the first MATRIX DATA command was read.');
  return matrixOf(readShape(stream, 0, rows.length, shape, labels.length), labels, type);
}
