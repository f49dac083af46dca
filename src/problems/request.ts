import type { MethodCard, ParameterValues } from '../solvers/method.ts';
import { InputError } from '../words/input-error.ts';
import type { Answer } from './answers.ts';
import type { OwnOption } from './own-option.ts';
import type { FollowUp, Posed, SolveOptions } from './problem.ts';
import { findMethod, findProblem, OWN_OPTIONS, PROBLEMS } from './registry.ts';
import { type Result, type Run, startRun } from './run.ts';

/** Scripts may give these to any problem, so they get a note and not an error. */
const PASSED_OVER: readonly OwnOption['key'][] = ['dimension', 'target'];

function refuseUnknownParameters({ id, parameters }: MethodCard, given: ParameterValues = {}): void {
  const keys = parameters.map(({ key }) => key);
  const unknown = Object.keys(given).find((key) => !keys.includes(key));
  if (unknown === undefined) return;
  const advice = keys.length > 0 ? `Choose from: ${keys.join(', ')}.` : 'It has none.';
  throw new InputError(`The method ${id} has no parameter "${unknown}". ${advice}`);
}

/** A run that goes on to further work. Cancelling that keeps the result of the solve. */
function followedBy(run: Run, work: (result: Result) => Generator<unknown, FollowUp<Answer>, void>): Run {
  let isCancelled = false;
  function* steps(): Run['steps'] {
    const result = yield* run.steps;
    for (const further = work(result); !isCancelled; yield) {
      const next = further.next();
      if (!next.done) continue;
      const { answer, notes, warnings } = next.value;
      return { ...result, answer, notes: [...result.notes, ...notes], warnings: [...result.warnings, ...warnings] };
    }
    return { ...result, status: 'cancelled' };
  }
  const cancel = (): void => {
    isCancelled = true;
    run.cancel();
  };
  return { ...run, steps: steps(), cancel };
}

/**
 * Starts a run for a script, where an option that does nothing is a slip: the answer would be to another question.
 * `nameOf` spells an option as the caller does.
 */
export function startRequest(
  posed: Posed,
  options: SolveOptions,
  nameOf: (option: OwnOption) => string,
): { run: Run; notes: string[] } {
  const problem = findProblem(posed.problem);
  const foreign = OWN_OPTIONS.filter(
    ({ key }) => options[key] !== undefined && !problem.ownOptions.some((own) => own.key === key),
  );
  const notes = foreign.map((option) => {
    const takers = PROBLEMS.filter(({ ownOptions }) => ownOptions.some(({ key }) => key === option.key));
    const fault = `${nameOf(option)} is for ${takers.map(({ id }) => id).join(' and ')}, not ${problem.id}`;
    if (!PASSED_OVER.includes(option.key)) throw new InputError(`${fault}.`);
    return `${fault}, and was not used.`;
  });
  const run = startRun(problem.id, posed.input, options);
  refuseUnknownParameters(findMethod(problem, run.method), options.parameters);
  const { followUp } = problem;
  return { run: followUp ? followedBy(run, (result) => followUp(result, posed, options)) : run, notes };
}
