import { extent, least, range } from 'd3-array';
import { interpolateViridis } from 'd3-scale-chromatic';
import { useMemo } from 'react';
import type { MetadataColumn } from '../../../formats/core/reading.ts';
import type { JoinedMetadata } from '../../../formats/table/metadata.ts';
import type { Posed } from '../../../problems/problem.ts';
import { currentProject, updateProject, updateView, useProject } from '../../../state/project-store.ts';
import { useJob } from '../../../state/use-job.ts';
import { formatNumber } from '../../../words/numbers.ts';
import type { LegendEntry } from '../../plot/Legend.tsx';
import { symbolPath } from '../../plot/symbols.ts';
import type { ItemStyle } from './picture.ts';

export interface Colouring {
  readonly joined?: JoinedMetadata;
  readonly columns?: readonly MetadataColumn[];
  readonly column?: MetadataColumn;
  /** The same column, if it sorts the items into groups. */
  readonly grouping?: MetadataColumn;
  readonly fault?: string;
  readonly styles?: readonly ItemStyle[];
  readonly legend: readonly LegendEntry[];
}

/** Eight colours against seven symbols give 56 different marks. */
const COLOURS: readonly string[] = ['blue', 'vermilion', 'green', 'purple', 'ochre', 'indigo', 'teal', 'brown'];
const UNKNOWN: ItemStyle = { colour: 'var(--rule-strong)', symbol: 6 };
const LEGEND_CATEGORIES: number = 16;
/** So many different numbers are all listed. Of more, those nearest to evenly spaced levels are. */
const LEGEND_VALUES: number = 8;
const LEGEND_LEVELS: number = 5;

function entry(label: string, { colour, symbol }: ItemStyle): LegendEntry {
  return { label, mark: <path d={symbolPath(symbol, 4.5)} fill={colour} /> };
}

function byCategory(values: readonly (string | undefined)[], known: readonly string[]): Colouring {
  const occurring = new Set(values);
  const categories = known.filter((name) => occurring.has(name));
  const styleOf = new Map<string | undefined, ItemStyle>(
    categories.map((name, k) => [name, { colour: `var(--${COLOURS[k % COLOURS.length]})`, symbol: k }]),
  );
  const legend = categories.slice(0, LEGEND_CATEGORIES).map((name) => entry(name, styleOf.get(name) ?? UNKNOWN));
  if (categories.length > legend.length)
    legend.push({ label: `and ${categories.length - legend.length} more`, mark: null });
  return { styles: values.map((value) => styleOf.get(value) ?? UNKNOWN), legend };
}

function byNumber(values: Float64Array): Colouring {
  const [low = 0, high = 0] = extent(values);
  // The ends of the ramp are left out, since each vanishes in one of the themes.
  const styleOf = (value: number): ItemStyle => ({
    colour: interpolateViridis(0.15 + (0.75 * (value - low)) / (high - low || 1)),
    symbol: 0,
  });
  const occurring = [...new Set(values)].filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  const spread = range(LEGEND_LEVELS).map((k) => low + ((high - low) * k) / (LEGEND_LEVELS - 1));
  const nearest = (level: number): number => least(occurring, (value) => Math.abs(value - level)) ?? level;
  const levels = occurring.length <= LEGEND_VALUES ? occurring : new Set(spread.map(nearest));
  return {
    styles: Array.from(values, (value) => (Number.isNaN(value) ? UNKNOWN : styleOf(value))),
    legend: [...levels].map((level) => entry(formatNumber(level), styleOf(level))),
  };
}

function colouredBy(column: MetadataColumn): Colouring {
  const { styles, legend } =
    column.type === 'numeric' ? byNumber(column.values) : byCategory(column.values, column.categories);
  const unknown = styles?.includes(UNKNOWN) ? [entry('unknown', UNKNOWN)] : [];
  return { column, styles, legend: [{ label: `${column.name}:`, mark: null, isTitle: true }, ...legend, ...unknown] };
}

/** A column of IDs or barcodes has no groups. */
function hasGroups(column: MetadataColumn, most: number): boolean {
  return (
    column.type === 'categorical' &&
    column.categories.length > 1 &&
    column.categories.length <= Math.min(most, column.values.length - 1)
  );
}

/** The first with a few groups, else the first with numbers. */
function tellingColumn(columns: readonly MetadataColumn[]): MetadataColumn | undefined {
  return (
    columns.find((column) => hasGroups(column, LEGEND_CATEGORIES)) ?? columns.find(({ type }) => type === 'numeric')
  );
}

/** An empty name is no colour. The choice goes with the second table while there is one. */
export function colourBy(name: string): void {
  const { metadata } = currentProject();
  if (metadata) updateProject({ metadata: { ...metadata, column: name } });
  else updateView({ colourBy: name });
}

/** The items' marks by a column of the project's second table, or of the data. */
export function useColouring({ input: { labels }, groups }: Posed): Colouring {
  const text = useProject((state) => state.project.metadata?.text);
  const name = useProject(({ project: { metadata, view } }) => (metadata ? metadata.column : view.colourBy));
  const request = useMemo(() => (text === undefined ? undefined : { text, labels }), [text, labels]);
  const { value: joined, failure } = useJob('metadata', request);
  return useMemo(() => {
    const second = joined?.columns ?? [];
    const own = groups?.filter((column) => second.every((other) => other.name !== column.name)) ?? [];
    const columns = [...second, ...own];
    const named = columns.find((candidate) => candidate.name === name);
    const column = name === '' ? undefined : (named ?? tellingColumn(second) ?? second[0] ?? tellingColumn(own));
    const grouping = column && hasGroups(column, Infinity) ? column : undefined;
    return { legend: [], ...(column && colouredBy(column)), columns, grouping, joined, fault: failure?.message };
  }, [groups, name, joined, failure]);
}
