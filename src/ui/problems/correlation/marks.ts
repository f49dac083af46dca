import { type Change, sizeOf } from '../../../problems/correlation/changes.ts';
import type { CorrelationInput } from '../../../problems/correlation/input.ts';
import type { SolveOptions } from '../../../problems/problem.ts';
import type { CellMark } from '../../panels/matrix/CellMarks.tsx';
import { rulesOf, weightsBy } from './rules.ts';

const UNDERLINED: number = 3;

/** The marks that occur, for the options that were solved for. */
export function marksOf(
  input: CorrelationInput,
  options: SolveOptions,
  filled: number,
  moved: readonly Change[],
): CellMark[] {
  const { rows: n, data } = input.matrix;
  const rules = rulesOf(options, input);
  const weightAt = weightsBy(rules, n);
  const isMissing = (i: number, j: number): boolean => Number.isNaN(data[i * n + j]);
  const isFilled = (i: number, j: number): boolean =>
    i !== j &&
    (isMissing(i, j) || (weightAt(i, j) < Infinity && weightAt(i, j) * (input.weights?.data[i * n + j] ?? 1) === 0));
  const weighted = (label: string, shape: CellMark['shape'], fits: (weight: number) => boolean): CellMark[] =>
    rules.some(({ weight }) => fits(weight))
      ? [
          {
            label,
            shape,
            covers: (i, j) => (i !== j || shape === 'border') && !isMissing(i, j) && fits(weightAt(i, j)),
          },
        ]
      : [];
  const underlined = moved.slice(0, UNDERLINED).filter((change) => sizeOf(change) > sizeOf(moved[0]) / 10);
  const isUnderlined = (row: number, column: number): boolean =>
    underlined.some(({ i, j }) => i === Math.min(row, column) && j === Math.max(row, column));
  return [
    ...weighted('held', 'border', (weight) => weight === Infinity),
    ...weighted('trusted more', 'up', (weight) => weight > 1 && weight < Infinity),
    ...weighted('trusted less', 'down', (weight) => weight > 0 && weight < 1),
    ...(filled > 0 ? [{ label: 'filled in', shape: 'dashes', covers: isFilled } as const] : []),
    ...(underlined.length > 0 ? [{ label: 'moved most', shape: 'bar', covers: isUnderlined } as const] : []),
  ];
}
