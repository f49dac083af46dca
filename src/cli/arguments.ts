import { parseArgs } from 'node:util';
import { validOptions } from '../formats/core/options.ts';
import type { ReadOptions } from '../formats/core/reading.ts';
import { WRITERS, type Writer } from '../formats/write/write.ts';
import { OWN_OPTIONS } from '../problems/registry.ts';
import { InputError } from '../words/input-error.ts';

/** The flag that sets each reading option. */
export const READING_FLAGS: Readonly<Record<keyof ReadOptions, string>> = {
  kind: 'as',
  columns: 'columns',
  missing: 'missing',
  asymmetry: 'asymmetry',
  reversed: 'reverse',
  sheet: 'sheet',
  encoding: 'encoding',
  separator: 'separator',
  decimal: 'decimal',
  labels: 'labels',
  layout: 'layout',
  diagonal: 'diagonal',
  conversion: 'conversion',
  metric: 'metric',
  samples: 'samples',
  roles: 'roles',
  coding: 'coding',
  missingCodes: 'missing-codes',
  value: 'value',
  returns: 'returns',
  negative: 'negative',
  empty: 'empty',
  guess: 'guess',
  table: 'table',
};

const OWN_SWITCHES: readonly string[] = OWN_OPTIONS.filter(({ value }) => value === 'switch').map(({ flag }) => flag);
const SWITCHES: readonly string[] = ['json', 'help', 'version', 'returns', ...OWN_SWITCHES];
const SOLVE_FLAGS: readonly string[] = ['method', 'set', 'seed', 'weights', 'tol', 'max-iter', 'write', 'format'];
const INSPECT_FLAGS: readonly string[] = ['json', ...Object.values(READING_FLAGS)];

const COMMANDS = {
  serve: { operands: [], flags: ['port'] },
  inspect: { operands: ['FILE'], flags: INSPECT_FLAGS },
  solve: {
    operands: ['PROBLEM', 'FILE'],
    flags: [...INSPECT_FLAGS, ...SOLVE_FLAGS, ...OWN_OPTIONS.map(({ flag }) => flag)],
  },
} as const;

export interface Flags {
  has(flag: string): boolean;
  /** The last value that it was given. */
  get(flag: string): string | undefined;
  all(flag: string): string[];
}

export interface Invocation {
  readonly command: keyof typeof COMMANDS | 'help' | 'version';
  readonly operands: readonly string[];
  readonly flags: Flags;
}

function usageError(message: string): InputError {
  return new InputError(`${message} See conelab --help.`);
}

export function parseArguments(args: string[]): Invocation {
  const valued = Object.values(COMMANDS).flatMap(({ flags }) => flags.filter((flag) => !SWITCHES.includes(flag)));
  const options = {
    ...Object.fromEntries(valued.map((flag) => [flag, { type: 'string' as const }])),
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  } as const;
  // Strict parsing would refuse a value that starts with a minus, as in --target -1,2.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  const all = (flag: string): string[] => given.filter(({ name }) => name === flag).map(({ value }) => value ?? '');
  const flags: Flags = { all, has: (flag) => all(flag).length > 0, get: (flag) => all(flag).at(-1) };
  const [name = 'serve', ...operands] = positionals;
  if (flags.has('help') || name === 'help') return { command: 'help', operands, flags };
  if (flags.has('version')) return { command: 'version', operands, flags };
  if (!Object.hasOwn(COMMANDS, name)) throw usageError(`There is no command "${name}".`);

  const command = name as keyof typeof COMMANDS;
  const allowed: { operands: readonly string[]; flags: readonly string[] } = COMMANDS[command];
  for (const { name: flag, rawName, value } of given) {
    if (!allowed.flags.includes(flag)) throw usageError(`${command} has no option ${rawName}.`);
    if (SWITCHES.includes(flag)) {
      if (value !== undefined) throw usageError(`${rawName} takes no value.`);
    } else if (!value || value.startsWith('--')) throw usageError(`${rawName} needs a value.`);
  }
  if (operands.length !== allowed.operands.length) {
    throw usageError(`Usage: conelab ${[command, ...allowed.operands].join(' ')} [options].`);
  }
  return { command, operands, flags };
}

export function numberOf(flag: string, text: string): number {
  const value = text.trim() === '' ? Number.NaN : Number(text);
  if (!Number.isFinite(value)) throw new InputError(`--${flag}: "${text}" is not a number.`);
  return value;
}

export function optionalNumber(flags: Flags, flag: string): number | undefined {
  const text = flags.get(flag);
  return text === undefined ? undefined : numberOf(flag, text);
}

export function portOf(flags: Flags): number | undefined {
  const port = optionalNumber(flags, 'port');
  if (port === undefined || (Number.isInteger(port) && port >= 0 && port <= 65_535)) return port;
  throw new InputError(`--port must be a whole number from 0 to 65535; it is ${port}.`);
}

export function readOptionsOf(flags: Flags): ReadOptions {
  const entries = Object.entries(READING_FLAGS).map(([option, flag]) => [option, flags.get(flag)]);
  return validOptions({ ...Object.fromEntries(entries), returns: flags.has('returns') ? 'simple' : undefined });
}

export function writerOf(flags: Flags): Writer {
  if (flags.has('format') && !flags.has('write')) throw usageError('--format needs --write FOLDER.');
  const format = flags.get('format') ?? 'csv';
  const writer = Object.entries(WRITERS).find(([name]) => name === format)?.[1];
  if (writer) return writer;
  throw new InputError(`There is no format "${format}". Choose from: ${Object.keys(WRITERS).join(', ')}.`);
}
