import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import type { Answer, Coding } from '../core/table-shape.ts';
import { isMissing, parseNumber } from '../text/numbers.ts';
import { groupsOf, type Profile, stemOf } from './column.ts';
import { isNoAnswer, keyOf, numberIn, SCALES, type Scale } from './scales.ts';

export interface Worded extends Profile {
  readonly name: string;
}

/** With so many answers, a block of questions shows which intensities it offered. */
const ENOUGH_ANSWERS: number = 60;

/** The codes that a list such as "never=0,often=2,unsure=NA" gives, by key. */
export function parseCoding(list: string | undefined): Map<string, number> {
  const entries = (list?.split(',') ?? []).map((part): [string, number] => {
    const at = part.lastIndexOf('=');
    const code = part.slice(at + 1).trim();
    if (at < 1 || (Number.isNaN(parseNumber(code)) && !isMissing(code))) {
      throw new InputError(`${quoted(part)} does not give an answer a code. Write the coding as never=0,often=2.`);
    }
    return [keyOf(part.slice(0, at)), parseNumber(code)];
  });
  return new Map(entries);
}

/** The list with one answer's code set, or with undefined left to the guess. */
export function withCode(list: string | undefined, word: string, code: number | undefined): string {
  const codes = parseCoding(list);
  if (code === undefined) codes.delete(keyOf(word));
  else codes.set(keyOf(word), code);
  return [...codes].map(([key, value]) => `${key}=${Number.isNaN(value) ? 'NA' : value}`).join(',');
}

function levelsIn(columns: readonly Profile[], { levels }: Scale): number[] {
  return columns.flatMap(({ vocabulary }) => vocabulary.flatMap((word) => levels.get(keyOf(word)) ?? []));
}

/** For each column, the scale that has most of its words. Of equals, it is the one that suits the table best. */
export function scalesOf(columns: readonly Profile[]): (Scale | undefined)[] {
  const fits = columns.map((column) => SCALES.map((scale) => levelsIn([column], scale).length));
  const overall = SCALES.map((_, k) => fits.reduce((total, fit) => total + fit[k], 0));
  return fits.map((fit) => {
    const [best] = [...fit.keys()].sort((a, b) => fit[b] - fit[a] || overall[b] - overall[a]);
    return fit[best] > 0 ? SCALES[best] : undefined;
  });
}

/** The levels that the questions offered, in order: those seen, and those that these imply. */
function rungsOf(scale: Scale, seen: readonly number[]): number[] {
  const form = scale.forms?.find((levels) => seen.every((level) => levels.includes(level)));
  const offered = scale.isBipolar ? [...seen, ...seen.map((level) => 0 - level)] : (form ?? seen);
  return [...new Set(offered)].sort((a, b) => a - b);
}

/** Columns on one kind of scale are coded alike, unless a block of them plainly offered fewer intensities. */
function blocksOf(columns: readonly Worded[], scale: Scale | undefined): { columns: Worded[]; rungs: number[] }[] {
  if (!scale) return [{ columns: [...columns], rungs: [] }];
  const pooled = rungsOf(scale, levelsIn(columns, scale));
  const stems = groupsOf(columns, ({ name }) => stemOf(name));
  const rungsFor = ({ name }: Worded): number[] => {
    const block = stems.get(stemOf(name) as string) ?? [];
    const answers = block.reduce((total, { words }) => total + words, 0);
    if (!scale.isBipolar || block.length < 3 || answers < ENOUGH_ANSWERS) return pooled;
    const own = rungsOf(scale, levelsIn(block, scale));
    return pooled.filter((level, k) => own.includes(level) || level === 0 || k === 0 || k === pooled.length - 1);
  };
  const blocks = groupsOf(columns, (column) => rungsFor(column).join());
  return [...blocks.values()].map((block) => ({ columns: block, rungs: rungsFor(block[0]) }));
}

export interface Codebook {
  readonly codings: Coding[];
  /** For each column, the code of a word. */
  readonly coders: ReadonlyMap<Worded, (word: string) => number | undefined>;
}

/** Codes the words of some columns: as given, by the number that they carry, or by their place on a usual scale. */
export function codebookOf(columns: readonly Worded[], given: ReadonlyMap<string, number>): Codebook {
  const scales = scalesOf(columns);
  const coders = new Map<Worded, (word: string) => number | undefined>();
  const codings = [...groupsOf(columns, (_, k) => scales[k] ?? null)].flatMap(([scale, alike]) =>
    blocksOf(alike, scale ?? undefined).map(({ columns: block, rungs }): Coding => {
      const codeOf = (word: string, { numbers, words }: Worded): number | undefined => {
        // A stray word among numbers says nothing of the scale that they are on.
        const rung = words > numbers ? rungs.indexOf(scale?.levels.get(keyOf(word)) as number) : -1;
        const ranked = rung < 0 ? undefined : rung + (scale?.start ?? 1);
        return given.get(keyOf(word)) ?? numberIn(word) ?? ranked ?? (isNoAnswer(word) ? Number.NaN : undefined);
      };
      const answers = new Map<string, Answer>();
      for (const column of block) {
        const codes = new Map(column.vocabulary.map((word) => [word, codeOf(word, column)]));
        coders.set(column, (word) => (codes.has(word) ? codes.get(word) : codeOf(word, column)));
        for (const [word, code] of codes) if (!answers.has(keyOf(word))) answers.set(keyOf(word), { word, code });
      }
      // The order must not follow the given codes, or a row would move while it is edited.
      const orderOf = ({ word }: Answer): number => numberIn(word) ?? scale?.levels.get(keyOf(word)) ?? 1000;
      const sorted = [...answers.values()].sort((a, b) => orderOf(a) - orderOf(b));
      return { columns: block.map(({ name }) => name), answers: sorted };
    }),
  );
  return { codings, coders };
}
