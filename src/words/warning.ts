/** The change of options that removes a warning's cause. An empty reading option is cleared. */
export interface Mend {
  /** For its button: "Leave out age". */
  readonly label: string;
  readonly reading?: Readonly<Record<string, string>>;
  readonly settings?: Readonly<Record<string, number | string | readonly string[]>>;
}

/** Why the answer may not be the one that was wanted, and what would mend it. Ordinary data gets none. */
export interface Warning {
  /** Names the doubt, so that it is said once and can be accepted: "missing-code". */
  readonly id: string;
  readonly text: string;
  readonly mend?: Mend;
  /** It concerns one figure and not the verdict, so the page shows it beside that figure. */
  readonly standsByItsFigure?: boolean;
  /** The page's Result view answers this doubt by what it shows, so it leaves out the warnings with these ids. */
  readonly answeredInResult?: readonly string[];
}

export function textsOf(warnings: readonly Warning[]): string[] {
  return warnings.map(({ text }) => text);
}
