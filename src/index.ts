import { selectColumns } from './formats/meaning/columns.ts';
import { readSource } from './formats/read.ts';
import { readingOfData, weightsOfData, withPlainArrays } from './library/data.ts';
import { poseOptionsOf, readOptionsOf, runOptionsOf } from './library/options.ts';
import type { Data, Problem, Reading, ReadOptions, Solution, SolveOptions, Step } from './library/types.ts';
import { toRows } from './linalg/matrix.ts';
import { pose } from './problems/pose.ts';
import { findProblem } from './problems/registry.ts';
import { startRequest } from './problems/request.ts';
import { finishRun, type Result, type Run } from './problems/run.ts';
import { solutionFields } from './problems/solution.ts';
import { usualWarnings } from './problems/usual.ts';
import { textsOf } from './words/warning.ts';

export type {
  Data,
  Kind,
  Problem,
  Reading,
  ReadOptions,
  Solution,
  SolveOptions,
  Status,
  Step,
} from './library/types.ts';
export { InputError } from './words/input-error.ts';

/** Reads text, or the bytes of a file, in any format that the app reads. Throws an `InputError` that names the cause. */
export async function readMatrix(source: string | Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  const readOptions = readOptionsOf(source, options);
  const reading = await readSource(source, readOptions);
  const { kind, notes } = reading;
  const { values, labels, rowLabels } = selectColumns(reading, readOptions.columns);
  const rows = toRows(values).map((row) => row.map((x) => (Number.isNaN(x) ? null : x)));
  return {
    kind,
    values: rows,
    labels: [...labels],
    rowLabels: [...rowLabels],
    notes: [...notes],
    warnings: textsOf(usualWarnings(reading, readOptions)),
  };
}

/** The names of a problem's methods, the default first. */
export function methods(problem: Problem): string[] {
  return findProblem(problem).methods.map(({ id }) => id);
}

function start<P extends Problem>(
  problem: P,
  data: Data,
  options: SolveOptions,
): { run: Run; solutionOf(result: Result): Solution<P> } {
  const runOptions = runOptionsOf(options);
  const poseOptions = poseOptionsOf(options);
  const { weights } = options;
  const { id } = findProblem(problem);
  const reading = readingOfData(data, poseOptions);
  const posed = pose(reading, id, poseOptions, weights && weightsOfData(weights));
  const { run, notes } = startRequest(posed, runOptions, ({ key }) => `The option "${key}"`);
  return {
    run,
    solutionOf: (result) =>
      withPlainArrays(
        solutionFields(result, posed, [...reading.notes, ...posed.notes, ...notes, ...result.notes]),
      ) as Solution<P>,
  };
}

/** Solves a problem to the end. The solution is proved optimal when its `status` is "solved". */
export function solve<P extends Problem>(problem: P, data: Data, options: SolveOptions = {}): Solution<P> {
  const { run, solutionOf } = start(problem, data, options);
  return solutionOf(finishRun(run));
}

/** Yields a method's certified steps as it takes them, and returns the solution. Long runs yield ever fewer of theirs. */
export function* steps<P extends Problem>(
  problem: P,
  data: Data,
  options: SolveOptions = {},
): Generator<Step, Solution<P>, void> {
  const { run, solutionOf } = start(problem, data, options);
  for (;;) {
    const next = run.steps.next();
    if (next.done) return solutionOf(next.value);
    if (!next.value) continue;
    const { iteration, objective, bound, gap, rank } = next.value.frame();
    yield { iteration, objective, bound, gap, rank };
  }
}
