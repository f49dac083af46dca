/** What a user wants, in their words. */
export interface Question {
  readonly label: string;
  readonly help: string;
  /** Said in place of the help where the data cannot pose it. */
  readonly needs: string;
  /** A question about the methods themselves, which Result does not offer. */
  readonly isTechnical?: boolean;
}

export const MAP: Question = {
  label: 'A map',
  help: 'Draw similar items close together.',
  needs: 'Needs distances or a table of cases.',
};

export const VALID_CORRELATIONS: Question = {
  label: 'A valid correlation matrix',
  help: 'Repair it with the least change.',
  needs: 'Needs correlations or scores.',
};

export const RELIABILITY: Question = {
  label: 'A test’s reliability',
  help: 'How much of a score is not error.',
  needs: 'Needs scores or covariances.',
};

export const NEAREST_DIAGONAL: Question = {
  label: 'The nearest diagonal',
  help: 'Lower it, staying semidefinite.',
  needs: 'Needs scores or covariances.',
  isTechnical: true,
};
