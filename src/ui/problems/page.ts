import type { ReactElement, ReactNode } from 'react';
import type { Example } from '../../examples/catalogue.ts';
import type { Answer } from '../../problems/answers.ts';
import type { Finished, Posed } from '../../problems/problem.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import type { Mode } from '../../state/project.ts';
import type { Race, RunRecord } from '../../state/session.ts';
import type { Question } from './questions.ts';

/** A solve as it stands. */
export interface Solve<Own extends Answer = Answer> {
  readonly mode: Mode;
  /** In Result it holds the lead alone, so that no panel draws other methods there. */
  readonly race: Race;
  readonly lead: RunRecord;
  /** The lead's, once it has ended. */
  readonly answer?: Own;
}

export interface DetailTab {
  /** Stored in links and projects, so never renamed. */
  readonly id: string;
  readonly label: string;
  readonly panel: ReactNode;
}

/** What a problem puts on the board. */
export interface Contents {
  /** A `Panel` in the main area. It follows the playhead. */
  readonly picture: ReactNode;
  /** For Result: a `Summary`, with the one measure of fit. */
  readonly summary: ReactNode;
  /** For Result: a `PaperSentence`. */
  readonly sentence: ReactNode;
  /** Those of the present view. Methods adds Race and Steps. */
  readonly tabs: readonly DetailTab[];
  /** The order of the matrices that the cone holds. Without it Methods draws no cone. */
  readonly coneOrder?: number;
}

export interface SolvedExample<Own extends Answer = Answer> {
  readonly example: Example;
  readonly input: ProblemInput;
  readonly answer: Own;
}

/** All that the page asks of a problem. */
export interface ProblemPage<Own extends Answer = Answer> {
  /** Problems may share one. Their options then choose between them. */
  readonly question: Question;
  /** The controls under the question. `posed` is absent while the data poses no problem. */
  Options?(props: { posed?: Posed }): ReactNode;
  useContents(solve: Solve<Own>): Contents;
  /** What follows the status in Result, where the problem's own finding is too technical. */
  headline?(result: Finished<Own>, posed: Posed): string | undefined;
  /** What a proof establishes, as a short sentence for Result. It must claim no more than that. */
  readonly proves: string;
  /** What Result says of an answer that is not proved, where there is more to say than that. */
  unproved?(result: Finished<Own>): string | undefined;
  /** Set where a run has no dual bound, and so no gap: the reason, as a sentence. */
  whyNoBound?(posed: Posed): string | undefined;
  /** Whether the board has something to show even if the problem is infeasible. */
  keepsBoard?(solve: Solve<Own>): boolean;
  /** The buttons that lead out of an infeasible problem. */
  Remedies?(props: Solve<Own>): ReactNode;
  /** What the export menu should say of this answer. */
  exportAdvice?(answer: Own, posed: Posed): string | undefined;
  /** The gallery's thumbnail: SVG marks in the box of `panels/sketches.tsx`. */
  sketch(solved: SolvedExample<Own>): ReactElement;
}
