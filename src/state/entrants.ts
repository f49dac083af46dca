import type { Posed, SolveOptions } from '../problems/problem.ts';
import { findProblem } from '../problems/registry.ts';
import type { MethodCard } from '../solvers/method.ts';
import type { Project } from './project.ts';

/** Up to this size the two projection methods join in unasked: they cost little, and they are what there is to see. */
const SMALL: number = 50;

export function optionsFor(method: string | undefined, posed: Posed, project: Project): SolveOptions {
  const settings: SolveOptions = project.settings;
  const { ownOptions, usualOptions } = findProblem(posed.problem);
  const usual = usualOptions?.(posed) ?? {};
  const taken = ['tolerance', 'maxIterations', 'seed', ...ownOptions.map(({ key }) => key)] as const;
  return {
    ...Object.fromEntries(taken.map((option) => [option, settings[option] ?? usual[option]])),
    method,
    parameters: method === undefined ? undefined : project.parameters[method],
  };
}

export function fixedDimension(posed: Posed, project: Project): number | undefined {
  return findProblem(posed.problem).fixedDimension?.(posed, optionsFor(undefined, posed, project));
}

export function unfitReason(method: MethodCard, posed: Posed, project: Project): string | undefined {
  return findProblem(posed.problem).unfitReason?.(method, posed, optionsFor(method.id, posed, project));
}

/** The user's methods that can run on this input, or else a sensible choice. */
export function chosenMethods(posed: Posed, project: Project): MethodCard[] {
  const problem = findProblem(posed.problem);
  const usable = (ids: readonly string[]): MethodCard[] =>
    [...new Set(ids)]
      .flatMap((id) => problem.methods.filter((method) => method.id === id))
      .filter((method) => unfitReason(method, posed, project) === undefined);
  const chosen = usable(project.methods);
  if (chosen.length > 0) return chosen;
  const first =
    problem.defaultMethod?.(posed.input, optionsFor(undefined, posed, project), !posed.hasMissing) ??
    problem.methods[0].id;
  const hasPair = posed.input.labels.length <= SMALL && problem.methods.some((method) => method.id === 'von-neumann');
  return usable(hasPair ? [first, 'dykstra', 'von-neumann'] : [first]);
}
