import { diagonalOf, type Matrix, tabulate } from '../../linalg/matrix.ts';
import type { Warning } from '../../words/warning.ts';
import { groupsOf, stemOf } from '../cases/column.ts';
import type { Converted } from '../convert/converted.ts';
import { suggestedReversals } from '../convert/reversal.ts';
import type { Reading, ReadOptions } from '../core/reading.ts';
import { columnsNamed, listOf, selectColumns } from '../meaning/columns.ts';
import { columnsOf, fewNamesOf, type InUse, leaveOut, namesOf, rangeOf } from './in-use.ts';
import { suspectedCodes } from './missing-codes.ts';
import { totalColumn } from './of-tables.ts';

const BACKGROUND_NAME: RegExp =
  /^(?:dem(?:og?)?[_.]|participant[ _.]|(?:what is |what's |please \w+ )?your )?(?:(?:highest|current|completed|level of) )*(?:age|year of (?:study|birth)|semester|occupation|employment|nationality|religion|alter|edad|gender|sex[eo]?|geschlecht|female|male|educ(?:ation)?|income|race|ethnicity|country|language|lang|marital|siblings|group|condition|cond|treatment|class|school|wave|cohort|duration|consent|how old are you)(?:[ _.]?(?:level|status|group|years?|code|identity|range))?$/i;
/** What a form puts around a question: its number, and a unit or a key to its codes. */
const TRIMMINGS: RegExp = /^q?\d+[.):] *|[?:]?(?: ?\([^()]*\)[?:]?)?$|\? - .*$/gi;
/** An item with this many times the middle variance is likely on another scale, as an age or an ID is. */
const DOMINANT: number = 25;
const FEWEST_PEOPLE: number = 5;
const LONGEST_SCALE: number = 10;
/** How far below zero, in standard errors, an item's correlation with the rest must be. */
const CLEAR: number = 2.5;
/** Stands in where a matrix does not say how many people it came from. */
const USUAL_PEOPLE: number = 200;

function middleOf(numbers: ArrayLike<number>): number {
  return Float64Array.from(numbers).sort()[(numbers.length - 1) >> 1];
}

/** The columns that are not items like the rest: by their headings, or by lying off the scale that the rest share. */
function unlikeColumns(
  labels: readonly string[],
  columns: readonly Float64Array[],
  codes: readonly number[][],
  variances: Float64Array,
): number[] {
  const ranges = columns.map((column, j) => rangeOf(column, (x) => codes[j].includes(x)));
  const top = middleOf(ranges.map(({ most }) => most));
  const onScale = ranges.filter(
    ({ least, most, isWhole }) => isWhole && least >= -top && most <= top && top <= LONGEST_SCALE,
  );
  const sharesScale = onScale.length >= Math.max(3, 0.6 * labels.length);
  const stems = groupsOf(labels, stemOf);
  const isNumbered = (label: string): boolean => (stems.get(stemOf(label) as string)?.length ?? 0) > 1;
  const hasNumbering = labels.filter(isNumbered).length >= Math.max(3, 0.6 * labels.length);
  const middle = middleOf(variances.filter((variance) => variance > 0));
  const isUnlike = (j: number): boolean => {
    if (BACKGROUND_NAME.test(labels[j].replace(TRIMMINGS, ''))) return true;
    if (codes[j].length > 0 || !(variances[j] > 0)) return false;
    if (!sharesScale) return variances[j] > DOMINANT * middle;
    // A quarter of the column, so that one slip does not condemn it.
    const exceeds = (bound: number): boolean =>
      ranges[j].most > bound && columns[j].filter((x) => x > bound).length >= columns[j].length / 4;
    if (!isNumbered(labels[j]) && hasNumbering) {
      const { least, most, isWhole } = ranges[j];
      return exceeds(top) || !isWhole || (most - least === 1 && most <= 2 && top >= 4);
    }
    return exceeds(Math.max(2 * top, LONGEST_SCALE));
  };
  const unlike = [...labels.keys()].filter(isUnlike);
  return unlike.length <= labels.length - 2 ? unlike : [];
}

/** Whether some item on the smaller side runs against the rest by more than chance would make it. */
function isClearlyReversed({ rows: n, data }: Matrix, side: readonly number[], people: number): boolean {
  const weights = Float64Array.from({ length: n }, (_, i) =>
    data[i * n + i] > 0 ? 1 / Math.sqrt(data[i * n + i]) : 0,
  );
  for (const i of side) weights[i] *= -1;
  const sums = weights.map(
    (weight, i) => weight * weights.reduce((total, other, j) => total + other * data[i * n + j], 0),
  );
  const variance = sums.reduce((total, x) => total + x, 0);
  return side.some((i) => {
    const r = (sums[i] - 1) / Math.sqrt(variance - 2 * sums[i] + 1);
    return r * Math.sqrt(people - 2) > CLEAR * Math.sqrt(Math.max(0, 1 - r * r));
  });
}

function reversalWarning(
  inUse: InUse,
  { input, people = USUAL_PEOPLE }: Converted,
  kept: readonly number[],
): Warning[] {
  const { reading, options, items } = inUse;
  const { rows: n, data } = input.matrix;
  const covariances = tabulate(kept.length, kept.length, (i, j) => data[kept[i] * n + kept[j]]);
  const side = suggestedReversals(covariances);
  if (!isClearlyReversed(covariances, side, people)) return [];
  const places = side.map((k) => kept[k]);
  const reversed = new Set(options.reversed ? columnsNamed(options.reversed, reading) : []);
  for (const j of places) if (!reversed.delete(items[j])) reversed.add(items[j]);
  const verb = places.length === 1 ? 'runs against the other items, as one' : 'run against the other items, as those';
  return [
    {
      id: 'reversed-items',
      text: `${namesOf(inUse, places)} ${verb} worded the other way would. That lowers the reliability.`,
      mend: {
        label: `Reverse ${fewNamesOf(inUse, places)}`,
        reading: {
          reversed: listOf(
            [...reversed].sort((a, b) => a - b),
            reading,
          ),
        },
      },
    },
  ];
}

/** The doubts about columns as the items of one test. */
export function itemWarnings(reading: Reading, options: ReadOptions, converted: Converted): Warning[] {
  const inUse = { ...selectColumns(reading, options.columns), reading, options };
  const columns = converted.scores ? columnsOf(inUse) : [];
  const codes = suspectedCodes(columns, true);
  const total = converted.scores ? totalColumn(inUse) : -1;
  const variances = diagonalOf(converted.input.matrix);
  const unlike = converted.scores
    ? unlikeColumns(inUse.labels, columns, codes, variances).filter((j) => j !== total)
    : [];
  // A column that has a warning already may run against the rest for that very reason.
  const kept = [...inUse.labels.keys()].filter((j) => j !== total && !unlike.includes(j) && !codes[j]?.length);
  const [verb, items] = unlike.length === 1 ? ['does', 'an item'] : ['do', 'items'];
  const text = `${namesOf(inUse, unlike)} ${verb} not look like ${items} of this test, yet ${unlike.length === 1 ? 'counts' : 'count'} in its total score.`;
  // With a handful of people, or fewer than items, the signs of the correlations say little.
  const isThin = (converted.people ?? Infinity) < Math.max(FEWEST_PEOPLE, kept.length);
  return [
    ...(unlike.length > 0 ? [{ id: 'unlike-columns', text, mend: leaveOut(inUse, unlike, 'group') }] : []),
    ...(isThin ? [] : reversalWarning(inUse, converted, kept)),
  ];
}
