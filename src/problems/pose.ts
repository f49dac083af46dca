import { AmbiguousInput } from '../formats/core/ambiguous-input.ts';
import { guessOf, validOptions, wordsFor } from '../formats/core/options.ts';
import type { Kind, Reading, ReadOptions } from '../formats/core/reading.ts';
import { knownNorm } from '../linalg/known-norm.ts';
import { InputError } from '../words/input-error.ts';
import type { Posed, ProblemId } from './problem.ts';
import { findProblem, PROBLEMS } from './registry.ts';
import { type Weights, withWeights } from './weights.ts';

/** The problems that data of a kind can pose, the usual one first. */
export function problemsFor(kind: Kind): ProblemId[] {
  const able = PROBLEMS.filter(({ intake }) => intake.kinds.includes(kind));
  const usual = able.filter(({ intake }) => intake.usualKinds.includes(kind));
  return [...new Set([...usual, ...able])].map(({ id }) => id);
}

/** The matrix that a problem's solver sees. Its warnings include those of the reading. */
export function pose(reading: Reading, problem: ProblemId, options: ReadOptions = {}, weights?: Weights): Posed {
  const { kind, holdsCounts } = reading;
  const { intake } = findProblem(problem);
  if (!intake.kinds.includes(kind)) {
    throw new AmbiguousInput(
      `The data were read as ${wordsFor('kind', kind)}, which suit ${problemsFor(kind).join(' or ')}, not ${problem}.`,
      [guessOf('kind', '', intake.kinds)],
      reading,
    );
  }
  if (weights && !intake.takesWeights) throw new InputError(`The problem ${problem} takes no weights.`);
  const plain = intake.convert(reading, validOptions(options));
  const converted = weights ? withWeights(plain, weights, reading) : plain;
  const { data } = converted.input.matrix;
  const warnings = [...reading.warnings, ...(converted.warnings ?? [])];
  return {
    ...converted,
    warnings,
    problem,
    kind,
    holdsCounts,
    hasMissing: data.includes(Number.NaN),
    size: knownNorm(data),
  };
}
