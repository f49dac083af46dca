import { useMemo } from 'react';
import type { Matrix } from '../../../linalg/matrix.ts';
import { findProblem } from '../../../problems/registry.ts';
import { usePlayhead } from '../../../state/playhead.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import { useFrames } from '../use-playhead.ts';

/** Up to this many numbers, every step's matrix is rebuilt at once, so that scrubbing is instant. */
const EAGER_ENTRIES: number = 4_000_000;

export interface StepMatrix {
  readonly matrix?: Matrix;
  /** The answer's, to scale colours by. */
  readonly final?: Matrix;
  /** The step that `matrix` belongs to; absent for the answer. */
  readonly iteration?: number;
  readonly isRebuilding: boolean;
}

/** The feasible matrix at the playhead. Until it is rebuilt, the answer stands in, and says so. */
export function useStepMatrix({ problem, input }: Race, run: RunRecord): StepMatrix {
  const { frames, options, result } = run;
  const [frame] = useFrames([run]);
  const isPlaying = usePlayhead((state) => state.isPlaying);
  const iteration = frame === frames.at(-1) ? undefined : frame?.iteration;
  const isEager = frames.length * input.matrix.data.length <= EAGER_ENTRIES;
  const single = isEager || isPlaying ? undefined : iteration;
  const request = useMemo(() => {
    if (!result || (!isEager && single === undefined)) return undefined;
    return {
      problem,
      input,
      options,
      iterations: single === undefined ? frames.map((each) => each.iteration) : [single],
    };
  }, [problem, input, options, frames, result, isEager, single]);
  const { value, isRunning } = useJob('matrices', request);
  const final = useMemo(
    () => result && findProblem(problem).output.matrix(result.answer, input.matrix),
    [problem, result, input],
  );
  const rebuilt = iteration === undefined ? undefined : value?.get(iteration);
  if (rebuilt) return { matrix: rebuilt, final, iteration, isRebuilding: false };
  return { matrix: final, final, isRebuilding: isRunning && iteration !== undefined };
}
