import type { Converted } from '../../formats/convert/converted.ts';
import { covarianceInput } from '../../formats/convert/covariance-input.ts';
import { itemWarnings } from '../../formats/warnings/of-items.ts';
import type { Intake } from '../problem.ts';

export const intake: Intake = {
  wanted: 'covariance',
  kinds: ['covariance', 'correlation', 'scores'],
  usualKinds: ['covariance', 'scores'],
  convert(reading, options): Converted {
    const converted = covarianceInput(reading, options, 'people');
    return { ...converted, warnings: [...(converted.warnings ?? []), ...itemWarnings(reading, options, converted)] };
  },
};
