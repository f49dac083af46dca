import { listed, quoted } from '../../words/phrases.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context } from '../core/context.ts';
import type { Guess } from '../core/reading.ts';

/**
 * Which column of a list of pairs or a long table holds the values. `likely` are those headed like one, and
 * `usual` is taken unless the option names another, by its heading or its place in the file.
 */
export function chooseValue(
  names: readonly string[],
  candidates: readonly number[],
  likely: readonly number[],
  { options, guesses, warnings }: Context,
  usual: number = likely[0] ?? candidates[0],
): number {
  const idOf = (j: number): string => (/\D/.test(names[j] ?? '') ? names[j] : String(j + 1));
  const nameOf = (j: number): string => (/\D/.test(names[j] ?? '') ? quoted(names[j]) : `column ${j + 1}`);
  const choices = candidates.map((j) => ({ value: idOf(j), label: names[j] || `column ${j + 1}` }));
  const guess = (value: string): Guess => ({ option: 'value', label: 'Column of values', value, choices });
  const { value } = options;
  const chosen =
    value === undefined
      ? usual
      : (candidates.find((j) => names[j] === value) ??
        candidates.find((j) => String(j + 1) === value || names[j]?.toLowerCase() === value.toLowerCase()));
  if (chosen === undefined) {
    const message = `There is no column of values ${quoted(value ?? '')}. There are: ${listed(candidates.map(nameOf))}.`;
    throw new AmbiguousInput(message, [guess('')]);
  }
  if (candidates.length < 2) return chosen;
  guesses.push(guess(idOf(chosen)));
  if (value === undefined && (likely.length !== 1 || likely[0] !== chosen)) {
    const others = [...new Set([...likely, ...candidates])].filter((j) => j !== chosen);
    warnings.push({
      id: 'value-column',
      text: `The values were taken from ${nameOf(chosen)}, which is a guess: they could be in ${listed(others.map(nameOf))}.`,
      mend: { label: `Use ${nameOf(others[0])}`, reading: { value: idOf(others[0]) } },
    });
  }
  return chosen;
}
