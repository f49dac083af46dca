import { InputError } from '../../words/input-error.ts';
import { listed, quoted } from '../../words/phrases.ts';
import { isDictionary, keyedTable } from './keyed.ts';
import { fieldOf, isFlat, isList, isTable, namesOf, type Table, tableOf, type Value } from './values.ts';

const MATRIX_KEYS: readonly string[] = ['values', 'data', 'matrix', 'distances', 'squaredDistances'];
const LABEL_KEYS: readonly string[] = ['labels', 'columns', 'names', 'ids', 'colnames'];
const ROW_LABEL_KEYS: readonly string[] = ['rowLabels', 'index', 'rownames'];
export const ROW_NAMES: RegExp = /row|index/i;

function holdsTable(value: Value): boolean {
  return isTable(value) || (isList(value) && !value.names && value.items.length > 0 && value.items.every(isList));
}

/** The table in a value, which may be one field among others. Those others are added to `leftOut`. */
export function findTable(value: Value, leftOut: Set<string>): Table {
  if (!isDictionary(value)) return (isList(value) && keyedTable(value)) || tableOf(value);
  const tables = value.names.filter((_, k) => holdsTable(value.items[k]));
  const only =
    tables.length === 1
      ? tables[0]
      : value.names.length === 1 && isDictionary(value.items[0])
        ? value.names[0]
        : undefined;
  const key = MATRIX_KEYS.find((name) => tables.includes(name)) ?? only;
  if (key === undefined) {
    if (tables.length > 1)
      throw new InputError(`There are several tables: ${listed(tables.map(quoted))}. Name the one to read "values".`);
    const table = keyedTable(value) ?? (isFlat(value) && value.isVector ? tableOf(value) : undefined);
    if (table) return table;
    throw new InputError('This holds no table. Give a list of rows, or an object with "labels" and "values".');
  }
  const table = findTable(fieldOf(value, key), leftOut);
  const [across, down] = [table.labels ? [] : LABEL_KEYS, table.rowLabels ? [] : ROW_LABEL_KEYS].map((keys) =>
    keys.find((name) => isFlat(fieldOf(value, name))),
  );
  for (const name of value.names) if (![key, across, down].includes(name)) leftOut.add(`the field ${quoted(name)}`);
  const [labels = table.labels, rowLabels = table.rowLabels] = [across, down].map((name) =>
    name ? namesOf(fieldOf(value, name)) : undefined,
  );
  return { ...table, labels, rowLabels };
}
