import type { MethodCard, ParameterValues } from '../solvers/method.ts';
import { InputError } from '../words/input-error.ts';
import type { OwnOption } from './own-option.ts';
import type { Posed, SolveOptions } from './problem.ts';
import { findMethod, findProblem, OWN_OPTIONS, PROBLEMS } from './registry.ts';
import { type Run, startRun } from './run.ts';

/** Scripts may give these to any problem, so they get a note and not an error. */
const PASSED_OVER: readonly OwnOption['key'][] = ['dimension', 'target'];

function refuseUnknownParameters({ id, parameters }: MethodCard, given: ParameterValues = {}): void {
  const keys = parameters.map(({ key }) => key);
  const unknown = Object.keys(given).find((key) => !keys.includes(key));
  if (unknown === undefined) return;
  const advice = keys.length > 0 ? `Choose from: ${keys.join(', ')}.` : 'It has none.';
  throw new InputError(`The method ${id} has no parameter "${unknown}". ${advice}`);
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
  return { run, notes };
}
