import { listed, quoted } from '../../words/phrases.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context } from '../core/context.ts';

/** The sheet of a workbook, or the file of an archive, that was asked for; otherwise the likeliest. */
export function chooseSheet(
  names: readonly string[],
  likeliest: string,
  { options, guesses, traits }: Context,
): string {
  const choices = names.map((name) => ({ value: name, label: name }));
  const { sheet = likeliest } = options;
  const name = names.includes(sheet) ? sheet : names[Number(sheet) - 1];
  const guess = { option: 'sheet', label: 'Sheet', value: name ?? '', choices } as const;
  if (name === undefined)
    throw new AmbiguousInput(`There is no sheet ${quoted(sheet)}. There are: ${listed(names.map(quoted))}.`, [guess]);
  if (names.length > 1) {
    guesses.push(guess);
    traits.push(`sheet ${quoted(name)} of ${names.length}`);
  }
  return name;
}
