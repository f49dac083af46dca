import type { Converted } from '../../formats/convert/converted.ts';
import { covarianceInput } from '../../formats/convert/covariance-input.ts';
import { correlationsOfCovariances, pairwiseCorrelations } from '../../formats/convert/to-correlations.ts';
import type { Intake } from '../problem.ts';
import type { CorrelationInput } from './input.ts';

export const intake: Intake = {
  wanted: 'correlation',
  kinds: ['similarities', 'covariance', 'correlation', 'scores'],
  usualKinds: ['correlation'],
  takesWeights: true,
  convert(reading, options): Converted {
    const converted = covarianceInput(reading, options, 'rows', true);
    const { scores, notes, items } = converted;
    const { matrix, labels } = converted.input;
    const shared = { labels, source: { reading: { labels: reading.labels, table: reading.table }, items } };
    const posing = (own: Omit<CorrelationInput, 'labels'>): Converted => ({
      ...converted,
      input: { ...shared, ...own },
    });
    if (scores && options.missing === 'pairwise' && scores.data.some(Number.isNaN)) {
      return posing(pairwiseCorrelations(scores, labels));
    }
    if (scores) return posing({ matrix: correlationsOfCovariances(matrix, labels) });
    if (reading.kind !== 'covariance') return posing({ matrix });
    return {
      ...posing({ matrix: correlationsOfCovariances(matrix, labels), covariances: matrix }),
      notes: ['The covariances were scaled to correlations, and the result is given in both forms.', ...notes],
    };
  },
};
