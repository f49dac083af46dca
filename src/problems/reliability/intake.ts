import type { Converted } from '../../formats/convert/converted.ts';
import { covarianceInput } from '../../formats/convert/covariance-input.ts';
import { dominantItemsNote } from '../../formats/convert/to-covariances.ts';
import type { Intake } from '../problem.ts';

export const intake: Intake = {
  wanted: 'covariance',
  kinds: ['covariance', 'correlation', 'scores'],
  usualKinds: ['covariance', 'scores'],
  convert(reading, options): Converted {
    const converted = covarianceInput(reading, options);
    const { input, notes, scores } = converted;
    return scores ? { ...converted, notes: [...notes, ...dominantItemsNote(input.matrix, input.labels)] } : converted;
  },
};
