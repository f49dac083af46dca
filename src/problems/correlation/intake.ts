import type { Converted } from '../../formats/convert/converted.ts';
import { covarianceInput } from '../../formats/convert/covariance-input.ts';
import { correlationsOfCovariances, pairwiseCorrelations } from '../../formats/convert/to-correlations.ts';
import type { Intake } from '../problem.ts';

export const intake: Intake = {
  wanted: 'correlation',
  kinds: ['similarities', 'covariance', 'correlation', 'scores'],
  usualKinds: ['correlation'],
  convert(reading, options): Converted {
    const converted = covarianceInput(reading, options);
    const { input, scores, notes } = converted;
    const { labels } = input;
    if (!scores && reading.kind !== 'covariance') return converted;
    const isPairwise = scores && options.missing === 'pairwise' && scores.data.some(Number.isNaN);
    const matrix = isPairwise ? pairwiseCorrelations(scores, labels) : correlationsOfCovariances(input.matrix, labels);
    const scaled = scores ? [] : ['The covariances were scaled to correlations.'];
    return { ...converted, input: { matrix, labels }, notes: [...scaled, ...notes] };
  },
};
