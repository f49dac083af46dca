import { landmarkMap } from '../../solvers/points/landmarks.ts';
import { squaredInput } from '../../solvers/points/squares.ts';
import type { Intake } from '../problem.ts';

export const intake: Intake = {
  wanted: 'distances',
  kinds: ['distances', 'squared-distances', 'similarities', 'covariance', 'correlation', 'points'],
  usualKinds: ['distances', 'squared-distances', 'similarities', 'points'],
  convert: squaredInput,
  roughMap: (squared) => landmarkMap(squared, true),
};
