import { decodeText } from '../formats/read.ts';
import type { OwnOption } from '../problems/own-option.ts';
import type { SolveOptions } from '../problems/problem.ts';
import { OWN_OPTIONS } from '../problems/registry.ts';
import type { ParameterValues } from '../solvers/method.ts';
import { InputError } from '../words/input-error.ts';
import { type Flags, numberOf, optionalNumber } from './arguments.ts';
import { readInput } from './files.ts';

function parametersOf(flags: Flags): ParameterValues {
  const entries = flags.all('set').map((text) => {
    const [, key, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
    if (value === undefined) throw new InputError(`--set: write "${text}" as KEY=VALUE.`);
    return [key.trim(), value.trim() === '' || Number.isNaN(Number(value)) ? value : Number(value)];
  });
  return Object.fromEntries(entries);
}

async function textOfFile(flag: string, path: string): Promise<string> {
  const text = decodeText(await readInput(path));
  if (text === undefined) throw new InputError(`--${flag}: ${path} is not text. Save it as CSV.`);
  return text;
}

async function ownValue({ flag, value }: OwnOption, flags: Flags): Promise<unknown> {
  const text = flags.get(flag);
  if (text === undefined) return undefined;
  switch (value) {
    case 'number':
      return numberOf(flag, text);
    case 'numbers':
      return text.split(',').map((part) => numberOf(flag, part));
    case 'text':
      return text;
    case 'texts':
      return flags.all(flag);
    case 'switch':
      return true;
    case 'file':
      return textOfFile(flag, text);
  }
}

export async function solveOptionsOf(flags: Flags): Promise<SolveOptions> {
  const own: [string, unknown][] = [];
  for (const option of OWN_OPTIONS) own.push([option.key, await ownValue(option, flags)]);
  return {
    ...Object.fromEntries(own),
    method: flags.get('method'),
    parameters: parametersOf(flags),
    seed: optionalNumber(flags, 'seed'),
    tolerance: optionalNumber(flags, 'tol'),
    maxIterations: optionalNumber(flags, 'max-iter'),
  };
}
