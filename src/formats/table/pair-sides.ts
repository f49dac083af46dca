import { isValue } from '../text/numbers.ts';

const SIDE_MARKS: readonly (readonly RegExp[])[] = [
  [/[._ ]?1$/, /[._ ]?2$/],
  [/[._ ]a$/i, /[._ ]b$/i],
  [/[._ ]x$/i, /[._ ]y$/i],
];

/** The columns of each side under a header that says the same of both: FID1 IID1 FID2 IID2, or FID ID1 ID2. */
export function headedSides([header, ...rows]: readonly (readonly string[])[]): number[][] | undefined {
  const names = header.map((name) => name.replace(/^#/, ''));
  for (const [first, count] of [
    [0, 2],
    [0, 3],
    [1, 2],
    [1, 1],
    [0, 1],
  ]) {
    const sides = [0, 1].map((side) => Array.from({ length: count }, (_, k) => first + side * count + k));
    const stems = (side: number, mark: RegExp): string[] =>
      sides[side].map((j) => (mark.test(names[j] ?? '') ? names[j].replace(mark, '') : `${j}`));
    const isMirrored = SIDE_MARKS.some((marks) => stems(0, marks[0]).join() === stems(1, marks[1]).join());
    if (!isMirrored || rows.length === 0 || rows.some((row) => row.length !== names.length)) continue;
    const last = sides[0][count - 1];
    const areNames = /id[._ ]?[1ax]$/i.test(names[last]) || rows.every((row) => !isValue(row[last]));
    const [left, right] = sides.map((side) => rows.map((row) => side.map((j) => row[j]).join('\t')));
    const isList = new Set(left.map((label, i) => `${label}\t${right[i]}`)).size >= 0.9 * rows.length;
    const lefts = new Set(left);
    if (!areNames || /^[a-z]\d$/i.test(names[last]) || !isList || !right.some((label) => lefts.has(label))) continue;
    // The last name of a side will do where it tells the items apart.
    const short = sides.map((side) => side.slice(-1));
    const isEnough =
      new Set(rows.flatMap((row) => short.map(([j]) => row[j]))).size === new Set([...left, ...right]).size;
    return isEnough ? short : sides;
  }
  return undefined;
}
