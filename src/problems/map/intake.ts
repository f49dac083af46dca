import type { Converted } from '../../formats/convert/converted.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import { landmarkMap } from '../../solvers/points/landmarks.ts';
import { squaredInput } from '../../solvers/points/squares.ts';
import { intake as ofSquares } from '../edm/intake.ts';
import type { Intake } from '../problem.ts';

export const intake: Intake = {
  ...ofSquares,
  usualKinds: [],
  suitsCounts: true,
  takesWeights: true,
  roughMap: (distances) => landmarkMap(distances, false),
  convert(reading, options): Converted {
    const converted = squaredInput(reading, options);
    const { input, groups } = converted;
    // The squares may be the reading's own, and are otherwise too many to copy.
    const data = input.matrix.data === reading.values.data ? input.matrix.data.slice() : input.matrix.data;
    for (let at = 0; at < data.length; at++) data[at] = Math.sqrt(data[at]);
    const plain: ProblemInput = { ...input, matrix: { ...input.matrix, data }, groups };
    return { ...converted, input: plain };
  },
};
