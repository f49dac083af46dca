import type { Certificate } from '../optimize/iterate.ts';
import type { MethodCard } from '../solvers/method.ts';
import { InputError } from '../words/input-error.ts';
import type { Answer } from './answers.ts';
import { correlation } from './correlation/problem.ts';
import { edm } from './edm/problem.ts';
import { leastDistance } from './least-distance/problem.ts';
import { map } from './map/problem.ts';
import type { OwnOption } from './own-option.ts';
import type { Problem, ProblemCard } from './problem.ts';
import { reliability } from './reliability/problem.ts';

export type AnyProblem = Problem<unknown, unknown, Certificate, Answer>;

export const PROBLEMS: readonly AnyProblem[] = [reliability, leastDistance, correlation, edm, map];

/** Problems may share an option, and then give it the same flag and kind of value. */
export const OWN_OPTIONS: readonly OwnOption[] = [
  ...new Map(PROBLEMS.flatMap(({ ownOptions }) => ownOptions).map((option) => [option.key, option])).values(),
];

export function findProblem(id: string): AnyProblem {
  const problem = PROBLEMS.find((candidate) => candidate.id === id);
  if (problem) return problem;
  throw new InputError(`There is no problem "${id}". Choose from: ${PROBLEMS.map((known) => known.id).join(', ')}.`);
}

export function findMethod<Card extends MethodCard>(
  problem: ProblemCard & { readonly methods: readonly Card[] },
  id: string,
): Card {
  const methods: readonly Card[] = problem.methods;
  const method = methods.find((candidate) => candidate.id === id);
  if (method) return method;
  throw new InputError(`${problem.id} has no method "${id}". Choose from: ${methods.map((m) => m.id).join(', ')}.`);
}

/** A fit in so few fixed dimensions is quick at any size: what is slow is the search for a high rank. */
const QUICK_DIMENSION: number = 10;

/** What to tell the user before a method starts on n items, if anything. */
export function sizeWarning(
  { name, slowAbove }: MethodCard,
  n: number,
  dimension: number = Infinity,
): string | undefined {
  if (slowAbove === undefined || n <= slowAbove || dimension <= QUICK_DIMENSION) return undefined;
  return `${name} can take minutes or more above ${slowAbove} items, and this problem has ${n}.`;
}
