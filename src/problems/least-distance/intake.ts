import { covarianceInput } from '../../formats/convert/covariance-input.ts';
import type { Intake } from '../problem.ts';

export const intake: Intake = {
  wanted: 'covariance',
  kinds: ['covariance', 'correlation', 'scores'],
  usualKinds: [],
  convert: covarianceInput,
};
