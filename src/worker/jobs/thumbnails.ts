import { EXAMPLES, exampleText } from '../../examples/catalogue.ts';
import { readText } from '../../formats/read.ts';
import type { Answer } from '../../problems/answers.ts';
import { pose } from '../../problems/pose.ts';
import { solve } from '../../problems/run.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import type { Work } from '../protocol.ts';

export interface SolvedExample {
  readonly id: string;
  readonly input: ProblemInput;
  readonly answer: Answer;
}

/** Solves each example by its problem's default method, for the gallery to draw. */
export function* thumbnails(_: null): Work<SolvedExample, void> {
  for (const example of EXAMPLES) {
    const { id, problem, reading, settings } = example;
    const { input } = pose(readText(exampleText(example), reading), problem, reading);
    yield { id, input, answer: solve(problem, input, { ...settings, starts: 2 }).answer };
  }
}
