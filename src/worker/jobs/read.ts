import { guessOf } from '../../formats/core/options.ts';
import type { Reading, ReadOptions } from '../../formats/core/reading.ts';
import { readSource } from '../../formats/read.ts';
import { pose } from '../../problems/pose.ts';
import type { Posed, ProblemId } from '../../problems/problem.ts';
import { findProblem } from '../../problems/registry.ts';
import { problemOf } from '../../problems/usual.ts';
import { readWeights } from '../../problems/weights.ts';
import { InputError } from '../../words/input-error.ts';
import { failureOf } from '../failure.ts';
import type { Failure } from '../protocol.ts';

export interface ReadRequest {
  readonly data: string | Uint8Array;
  readonly options: ReadOptions;
  /** Passed over when the data cannot pose it. */
  readonly problem?: ProblemId;
  /** Passed over by a problem that takes none. */
  readonly weights?: string;
}

/** With more items, a method's first step is too slow to wait for. */
const ROUGH_MAP_ABOVE: number = 1000;

/** In the page, counts get the metric that suits them. A script's default stays Euclidean. */
function withFittingMetric(reading: Reading, options: ReadOptions): [Reading, ReadOptions] {
  if (!reading.holdsCounts || options.metric) return [reading, options];
  const metric = 'bray-curtis';
  const guesses = reading.guesses.map((guess) => (guess.option === 'metric' ? guessOf('metric', metric) : guess));
  return [
    { ...reading, guesses },
    { ...options, metric },
  ];
}

/** Data can be read and still pose no problem. The reading is then kept, so that the user can mend it. */
export async function read({
  data,
  options: given,
  problem,
  weights: text,
}: ReadRequest): Promise<{ reading: Reading; posed?: Posed; failure?: Failure }> {
  const wanted = problem && findProblem(problem).intake.wanted;
  const [reading, options] = withFittingMetric(await readSource(data, given, wanted), given);
  try {
    const { id, intake } = findProblem(problemOf(reading, problem));
    const weights = text !== undefined && intake.takesWeights ? await readWeights(text, reading) : undefined;
    const posed = pose(reading, id, options, weights);
    const { matrix } = posed.input;
    return {
      reading,
      posed: matrix.rows > ROUGH_MAP_ABOVE ? { ...posed, roughMap: intake.roughMap?.(matrix) } : posed,
    };
  } catch (error) {
    if (error instanceof InputError) return { reading, failure: failureOf(error) };
    throw error;
  }
}
