import { ID_NAME } from '../table/header.ts';
import type { Cases, Column, Profile } from './column.ts';
import { holdsTimes } from './dates.ts';
import { holdsAnswers } from './roles.ts';

/** These headings show a long table. The next ones could also describe the rows of a wide one. */
const ITEM_NAME: RegExp =
  /^(?:items?|questions?|variables?|measure|key|ticker|symbol|asset|stock|permno|gvkey)(?:[ _.]?(?:id|name|no|code))?$/i;
export const TAXON_NAME: RegExp = /^(?:species|spp?|taxon|taxa|otu|asv|feature|genus)(?:[ _.]?(?:id|name|code))?$/i;
const CASE_NAME: RegExp = /^(?:site|plot|sample|station|quadrat|pid|user|index|date|time|year)s?$/i;
export const COUNT_NAME: RegExp = /^(?:counts?|n|abundance|cover|reads|freq(?:uency)?|individuals|biomass)$/i;
export const VALUE_NAME: RegExp =
  /^(?:values?|scores?|resp(?:onses?)?|answers?|ratings?|ret(?:urns?)?|price|(?:adj.?)?close)$/i;
const FEWEST_ROWS: number = 6;

/** A column's different cells in the order in which they appear, and which of them each row has. */
interface Key {
  readonly j: number;
  readonly firstRows: readonly number[];
  readonly ofRow: Int32Array;
}

function keyOf(column: Column, j: number, rows: number): Key {
  const places = new Map<string, number>();
  const firstRows: number[] = [];
  const ofRow = new Int32Array(rows).map((_, i) => {
    const text = column.text(i);
    if (!places.has(text)) places.set(text, firstRows.push(i) - 1);
    return places.get(text) as number;
  });
  return { j, firstRows, ofRow };
}

/** The first row whose case and item an earlier row has, or −1. */
export function firstRepeat(cases: Key, items: Key): number {
  const seen = new Set<number>();
  return cases.ofRow.findIndex((k, i) => seen.size === seen.add(k * items.firstRows.length + items.ofRow[i]).size);
}

interface Layout {
  readonly cases: Key;
  readonly items: Key;
  /** The columns that could hold the values. */
  readonly values: readonly number[];
}

export function findLayout(
  { columns, rows }: Cases,
  profiles: readonly Profile[],
  isAsked: boolean,
  value?: string,
): Layout | undefined {
  const names = columns.map(({ name }) => name);
  const isValueName = (j: number): boolean =>
    names[j] === value || VALUE_NAME.test(names[j]) || COUNT_NAME.test(names[j]);
  const itemRank = (j: number): number => 2 * Number(ITEM_NAME.test(names[j])) + Number(TAXON_NAME.test(names[j]));
  const isCase = (j: number): boolean =>
    itemRank(j) === 0 &&
    (ID_NAME.test(names[j]) || CASE_NAME.test(names[j]) || holdsTimes(columns[j], rows, false, names));
  const mayHoldValues = (j: number): boolean =>
    isValueName(j) ||
    (itemRank(j) === 0 &&
      !isCase(j) &&
      ((columns[j].isNumeric && profiles[j].numbers > 0) || holdsAnswers(profiles[j])));
  let values = [...columns.keys()].filter(mayHoldValues);
  if (isAsked && values.length === 3 && columns.length === 3) values = [values.find(isValueName) ?? 2];
  // CRSP's price shows a panel too, but is no likelier a value than the return beside it.
  const hasItems =
    [...columns.keys()].some((j) => itemRank(j) > 0) && values.some((j) => isValueName(j) || /^prc$/i.test(names[j]));
  if (values.length === 0 || !(isAsked || values.length === 1 || hasItems)) return undefined;

  const keys = [...columns.keys()]
    .filter((j) => !values.includes(j))
    .map((j) => keyOf(columns[j], j, rows))
    .filter(({ firstRows }) => firstRows.length > 1 && firstRows.length < rows);
  const merit = ({ cases, items }: Layout): number =>
    4 * itemRank(items.j) + 2 * Number(isCase(cases.j)) - 2 * Number(isCase(items.j)) + Number(cases.j < items.j);
  // Without headings that tell, most combinations must occur, or two columns of groups would pass for keys.
  const isFull = ({ cases, items }: Layout): boolean =>
    rows >= Math.max(FEWEST_ROWS, 0.7 * cases.firstRows.length * items.firstRows.length);
  const layouts = keys
    .flatMap((cases) => keys.filter((items) => items !== cases).map((items) => ({ cases, items, values })))
    .filter((layout) => isAsked || hasItems || isFull(layout))
    .sort((a, b) => merit(b) - merit(a));
  const isEvident = isAsked || (layouts.length > 0 && hasItems && isCase(layouts[0].cases.j));
  return layouts.find(({ cases, items }) => firstRepeat(cases, items) < 0) ?? (isEvident ? layouts[0] : undefined);
}
