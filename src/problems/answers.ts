import type { CorrelationAnswer } from './correlation/answer.ts';
import type { EdmAnswer } from './edm/answer.ts';
import type { LeastDistanceAnswer } from './least-distance/answer.ts';
import type { MapAnswer } from './map/answer.ts';
import type { ReliabilityAnswer } from './reliability/answer.ts';

export type Answer = EdmAnswer | MapAnswer | CorrelationAnswer | LeastDistanceAnswer | ReliabilityAnswer;
