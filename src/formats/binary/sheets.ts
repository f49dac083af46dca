import { listed, quoted } from '../../words/phrases.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context } from '../core/context.ts';

/** The part of a file that was asked for, by name or number, or else the likeliest. `label` says what the parts are. */
export function chooseSheet(
  names: readonly string[],
  likeliest: string,
  { options, guesses, traits, notes }: Context,
  label: string = 'Sheet',
): string {
  const choices = names.map((name) => ({ value: name, label: name }));
  const { sheet = likeliest } = options;
  const name = names.includes(sheet) ? sheet : names[Number(sheet) - 1];
  const guess = { option: 'sheet', label, value: name ?? '', choices } as const;
  const noun = label.toLowerCase();
  if (name === undefined)
    throw new AmbiguousInput(`There is no ${noun} ${quoted(sheet)}. There are: ${listed(names.map(quoted))}.`, [guess]);
  if (names.length > 1) {
    if (!guesses.some(({ option }) => option === 'sheet')) guesses.push(guess);
    traits.push(`${name.startsWith(`${noun} `) ? name : `${noun} ${quoted(name)}`} of ${names.length}`);
    notes.push(
      `One ${noun} is read at a time. Left out: ${listed(names.filter((other) => other !== name).map(quoted))}.`,
    );
  }
  return name;
}
