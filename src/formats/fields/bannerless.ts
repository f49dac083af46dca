import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context } from '../core/context.ts';
import { guessOf } from '../core/options.ts';

const SIZES: RegExp = /^(?:%.*\n|\s)*(\d+) +(\d+)(?: +(\d+))? *\n/;
const SAMPLE_ENTRIES: number = 1000;
/** So few rows of small whole numbers could be scores, whose first row promises the rest by chance. */
const FEW_ENTRIES: number = 10;

/** Whether each entry names a cell of its own within the sizes. */
function areCells(entries: readonly number[][], height: number, width: number): boolean {
  const isWithin = (k: number, size: number): boolean => Number.isInteger(k) && k >= 1 && k <= size;
  if (!entries.every(([i, j, ...rest]) => isWithin(i, height) && isWithin(j, width) && rest.length < 2)) return false;
  const [byRows, byColumns] = [entries.map(([i, j]) => i * width + j), entries.map(([i, j]) => j * height + i)];
  const isSorted = [byRows, byColumns].some((places) => places.slice(1).every((place, k) => place > places[k]));
  const couldBeScores = entries.length <= FEW_ENTRIES && entries.flat().every(Number.isInteger);
  return couldBeScores ? isSorted && entries.length > 2 : new Set(byRows).size === entries.length;
}

/** Matrix Market without its banner: a line of sizes, and then exactly the entries that it promises. */
export function refuseBannerless(text: string, { options }: Context): undefined {
  const sizes = options.layout || options.separator ? null : SIZES.exec(text.slice(0, 5000));
  const [height, width, promised] = sizes?.slice(1).map(Number) ?? [];
  if (!sizes || height < 2 || width < 2) return undefined;
  const entries: number[][] = [];
  let count = 0;
  for (const [line] of text.slice(sizes[0].length).matchAll(/^[ \t]*[^%\s].*/gm))
    if (++count <= SAMPLE_ENTRIES) entries.push(line.trim().split(/\s+/).map(Number));
  const isArray =
    [height * width, (height * (width + 1)) / 2].includes(count) && entries.every(({ length }) => length === 1);
  if (Number.isNaN(promised) ? !isArray : count !== promised || !areCells(entries, height, width)) return undefined;
  throw new AmbiguousInput(
    'This looks like a Matrix Market file without its banner. Put that back as the first line, such as "%%MatrixMarket matrix coordinate real symmetric", or say that it is a plain table.',
    [guessOf('layout', '', ['table'])],
  );
}
