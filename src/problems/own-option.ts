import type { SolveOptions } from './problem.ts';

/**
 * An option that only some problems take. The command line, its help and the library are all made from these.
 * As a flag, `numbers` are parted by commas, `texts` may be repeated, and a `file` gives its text.
 */
export interface OwnOption {
  /** Its name in the library. */
  readonly key: keyof SolveOptions;
  readonly flag: string;
  readonly value: 'number' | 'numbers' | 'text' | 'texts' | 'switch' | 'file';
  /** What stands for its value in the help: "N". */
  readonly placeholder?: string;
  readonly help: string;
}
