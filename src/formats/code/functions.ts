import { quoted } from '../../words/phrases.ts';
import { mapNumbers } from './arithmetic.ts';
import { type Callable, type Callables, callable } from './calls.ts';
import { keyedTable } from './keyed.ts';
import { R_FUNCTIONS } from './r-functions.ts';
import { withNames } from './r-structure.ts';
import type { Language } from './scanner.ts';
import {
  cellsOf,
  Fault,
  isCell,
  isFlat,
  isList,
  type List,
  reshaped,
  type Table,
  tableOf,
  transposed,
  type Value,
} from './values.ts';

const SAME: Callable = callable('x', ([x]) => x);
const TRANSPOSE: Callable = callable('x', ([x]) => transposed(tableOf(x)));

function squareRoot(x: number): number {
  if (x < 0) throw new Fault(`${x} has no real square root.`);
  return Math.sqrt(x);
}

/** A type that would change a number is refused. */
function typed(value: Value, type: Value): Value {
  if (type === undefined || /^(?:float|double|object|f[48d]?$|NaN)/.test(String(type))) return value;
  const holds = (x: number): boolean =>
    /^bool/.test(String(type)) ? x === 0 || x === 1 : /^u?int/.test(String(type)) && Number.isInteger(x);
  return mapNumbers(value, (x) => {
    if (holds(x)) return x;
    throw new Fault(`the type ${quoted(String(type))} would change ${x}. Paste the result.`);
  });
}

const ARRAY: Callable = callable('object dtype device', ([data, type]) =>
  typed(isFlat(data) ? { ...data, isVector: true } : tableOf(data), type),
);
const FLOAT: Callable = callable('x', ([x]) => {
  if (typeof x === 'number') return x;
  if (isCell(x) && /^nan$/i.test(x)) return Number.NaN;
  throw new Fault('only a number or "nan" can be made a float here.');
});

/** Python fills by rows and MATLAB by columns. One size may be left open, as −1 or []. */
function reshape(isByRow: boolean): Callable {
  return callable('x ...', ([x, sizes]) => {
    const table = tableOf(x);
    const cells = (isByRow ? table : transposed(table)).rows.flat();
    const { items, names } = sizes as List;
    const shape = items.length === 1 ? cellsOf(items[0]) : items;
    if (shape.length !== 2 || names) throw new Fault('reshape is carried out with two sizes and nothing more.');
    const [height, width] = shape.map((size) => (typeof size === 'number' && size > 0 ? size : undefined));
    return reshaped(cells, height ?? cells.length / Number(width), width ?? cells.length / Number(height), isByRow);
  });
}

function dataFrame([data, index, columns, type]: readonly Value[]): Value {
  const keyed = isList(data) ? keyedTable(data) : undefined;
  const [rowNames, names] = [index, columns].map((given) => (Number.isNaN(given) ? undefined : given));
  if ((keyed && names) || (keyed?.rowLabels && rowNames))
    throw new Fault('choosing among the keys of a dictionary is not carried out. Paste the result.');
  let table: Table = keyed ?? (isFlat(data) ? transposed(tableOf(data)) : tableOf(data));
  if (names) table = withNames(table, 'labels', names);
  if (rowNames) table = withNames(table, 'rowLabels', rowNames);
  return typed({ ...table, isFrame: true }, type);
}

const COMMON: Callables = {
  sqrt: callable('x', ([x]) => mapNumbers(x, squareRoot)),
  abs: callable('x', ([x]) => mapNumbers(x, Math.abs)),
  print: SAME,
};

const FUNCTIONS: Readonly<Record<Language, Callables>> = {
  JSON: {},
  R: { ...COMMON, ...R_FUNCTIONS },
  Python: {
    ...COMMON,
    ...Object.fromEntries(['array', 'asarray', 'matrix', 'Matrix', 'tensor'].map((name) => [name, ARRAY])),
    ...Object.fromEntries(['float', 'float32', 'float64', 'int32', 'int64'].map((name) => [name, FLOAT])),
    DataFrame: callable('data index columns dtype', dataFrame),
    list: callable('x', ([x]) => (typeof x === 'string' ? { items: [...x] } : x)),
    astype: callable('x dtype', ([x, type]) => typed(x, type)),
    T: callable('x', ([x]) => (isFlat(x) ? x : transposed(tableOf(x)))),
    transpose: TRANSPOSE,
    reshape: reshape(true),
  },
  MATLAB: {
    ...COMMON,
    transpose: TRANSPOSE,
    reshape: reshape(false),
    disp: SAME,
    Transpose: TRANSPOSE,
    Sqrt: COMMON.sqrt,
    MatrixForm: SAME,
    N: SAME,
    Missing: callable('reason', () => Number.NaN),
  },
};

export function functionNamed(name: string, language: Language): Callable {
  if (Object.hasOwn(FUNCTIONS[language], name)) return FUNCTIONS[language][name];
  throw new Fault(`${quoted(name)} is not carried out. Run the code, and paste its result.`);
}
