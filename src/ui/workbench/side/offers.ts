import type { Kind } from '../../../formats/core/reading.ts';
import { problemsFor } from '../../../problems/pose.ts';
import type { ProblemId } from '../../../problems/problem.ts';
import type { Question } from '../../problems/questions.ts';
import { PAGES } from '../../problems/registry.ts';

/** One table of cases can be read either way: its columns as the items of a test, or its rows as points. */
const OF_CASES: readonly Kind[] = ['scores', 'points'];

const IDS: readonly ProblemId[] = Object.keys(PAGES) as ProblemId[];

export const QUESTIONS: readonly Question[] = [...new Set(IDS.map((id) => PAGES[id].question))];

/** The problem that answers a question, and the kind that the data must be read as; nothing if the data cannot pose it. */
export function offerFor(question: Question, kind: Kind | undefined): { problem: ProblemId; kind?: Kind } | undefined {
  const readings = kind && OF_CASES.includes(kind) ? [kind, ...OF_CASES] : [kind];
  return readings
    .flatMap((as) => (as ? problemsFor(as) : IDS).map((problem) => ({ problem, kind: as })))
    .find(({ problem }) => PAGES[problem].question === question);
}
