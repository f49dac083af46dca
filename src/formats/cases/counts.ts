import type { Parsed } from '../core/context.ts';
import type { Role } from '../core/table-shape.ts';
import { type Cases, type Column, cellsOf, stemOf } from './column.ts';

const FEATURE_HEADING: RegExp =
  /^#? ?(?:(?:z?otu|asv|feature)s?[ _.-]?(?:id|name)?|clade_name|geneid|gene family|representative_sequence)$/i;
/** Tables of effects are headed so too, but they hold negative numbers. */
const GENE_HEADING: RegExp = /^gene[ _.]id$/i;
const LINEAGE_HEADING: RegExp = /^(?:taxonomy(?:_lvl)?|consensus ?lineage|lineage|kingdom|phylum)$/i;
/** A numbered unit, the hash of a sequence, the sequence itself, or a lineage. */
const FEATURE_NAME: RegExp = /^(?:(?:z?otu|asv|denovo)[ _.-]?\d+|[\da-f]{32}|[acgt]{30,}|[dk]__.*)$/i;
const TAXON_HEADING: RegExp = /^(?:species|taxon|taxa|genus)$/i;
const SAMPLE_STEM: RegExp = /^(?:site|plot|sample|station|quadrat|transect)[ _.-]?$/i;
const SPECIES_STEM: RegExp = /^(?:spp?|species|taxon)[ _.-]?$/i;
/** Of the cells in a table of abundances, at least this share are zero. */
const SPARSE: number = 0.3;
const SAMPLE_SIZE: number = 20;

function areFeatures(names: readonly string[]): boolean {
  return names.length > 1 && names.slice(0, SAMPLE_SIZE).every((name) => FEATURE_NAME.test(name));
}

/** Whether the rows are the features of sequenced samples, so that the samples are the columns. */
export function hasFeatureRows({ columns, rows }: Cases): boolean {
  const texts = columns.filter(({ isNumeric }) => !isNumeric);
  const hasNegatives = (column: Column): boolean => cellsOf(column, Math.min(rows, 200)).some((x) => Number(x) < 0);
  return texts.some(
    ({ name, namesRows, text }) =>
      (namesRows && FEATURE_HEADING.test(name)) ||
      (namesRows && GENE_HEADING.test(name) && !columns.some(hasNegatives)) ||
      // mothur's summary of taxa, and HUMAnN's pathways.
      (name === 'taxon' && columns.some((column) => column.name === 'daughterlevels')) ||
      (/^(?:# )?Pathway$/.test(name) && columns.at(-1)?.name.includes('_Abundance')) ||
      (LINEAGE_HEADING.test(name) && (!/^lineage$/i.test(name) || text(0).includes(';'))) ||
      (areFeatures(Array.from({ length: Math.min(rows, SAMPLE_SIZE) }, (_, i) => text(i))) &&
        !/sample|id$/i.test(name.replace(FEATURE_HEADING, ''))),
  );
}

/** The numbers beside counts that are none: a total of the samples, Bracken's shares, or what QIIME adds after the last lineage. */
export function rolesBesideCounts(cases: Cases): (Role | undefined)[] {
  const names = cases.columns.map(({ name }) => name);
  const isLineage = (name: string): boolean => /^(?:[dk]__|unassigned|unclassified|others?$)/i.test(name);
  const last = names.filter(isLineage).length > 2 ? names.findLastIndex(isLineage) : Infinity;
  const isOfFeatures = hasFeatureRows(cases);
  return cases.columns.map(({ name, isNumeric }, j) => {
    if (isNumeric && j > last) return 'group';
    const isShare = name.endsWith('_frac') && names.includes(name.replace(/frac$/, 'num'));
    return isOfFeatures && (isShare || /^(?:total|sum)$/i.test(name)) ? 'unused' : undefined;
  });
}

export function namesTaxa({ columns }: Cases): boolean {
  return columns.some(({ name, namesRows }) => namesRows && TAXON_HEADING.test(name));
}

/** Whether named rows stand under numbered sites, or species over columns that are often zero. */
export function hasSampleColumns({ columns, rows }: Cases): boolean {
  const names = columns.find(({ namesRows }) => namesRows);
  const numeric = columns.filter(({ isNumeric }) => isNumeric);
  if (!names || numeric.length < 3 || typeof names.cell(0) !== 'string') return false;
  if (numeric.every(({ name }) => SAMPLE_STEM.test(stemOf(name) ?? ''))) return true;
  if (!TAXON_HEADING.test(names.name) || new Set(cellsOf(names, rows)).size < rows) return false;
  const cells = numeric.slice(0, SAMPLE_SIZE).flatMap((column) => cellsOf(column, rows));
  return cells.filter((cell) => cell === 0).length >= SPARSE * cells.length && cells.some((cell) => Number(cell) > 1);
}

/**
 * Whether a table, one row a sample, looks like abundances: complete, never negative and often zero. So is many a
 * test, but its items are numbered, its scores small, and its people many.
 */
export function looksLikeCounts({ values: { rows, cols, data }, labels = [], table }: Parsed): boolean {
  if (table?.codings.length) return false;
  let [zeros, largest] = [0, 0];
  for (let at = 0; at < data.length; at++) {
    if (!(data[at] >= 0)) return false;
    if (data[at] === 0) zeros++;
    if (data[at] > largest) largest = data[at];
  }
  const stems = labels.slice(0, 200).map(stemOf);
  if (areFeatures(labels) || (cols > 2 && stems.length > 0 && stems.every((stem) => SPECIES_STEM.test(stem ?? ''))))
    return true;
  const share = zeros / data.length;
  if (cols < 5 || rows < 3 || share < SPARSE) return false;
  const areNumbered = stems.filter((stem) => stem !== undefined).length >= stems.length / 2;
  const isWide = cols >= rows && cols >= 10 && share >= 0.4;
  return areNumbered ? isWide && largest > 10 : isWide || largest > 20;
}
