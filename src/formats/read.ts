import { InputError } from '../words/input-error.ts';
import { NPY_SIGNATURE, readNpy } from './binary/npy.ts';
import type { Container } from './binary/unpack.ts';
import { AmbiguousInput } from './core/ambiguous-input.ts';
import type { Context, Parsed } from './core/context.ts';
import { checkBytes } from './core/limits.ts';
import { guessOf, validOptions, wordsFor } from './core/options.ts';
import type { Reading, ReadOptions, Wanted } from './core/reading.ts';
import { interpret } from './meaning/interpret.ts';
import { decode, startsWith } from './text/decode.ts';
import { parseText } from './text/read-text.ts';
import { refuseKnownBytes } from './unread.ts';

/** Such as a workbook in a zip file. An archive can be made to hold itself. */
const DEEPEST_PACKING: number = 3;

const CONTAINERS: readonly (readonly [Container, readonly number[]])[] = [
  ['zip', [0x50, 0x4b, 0x03, 0x04]],
  ['gzip', [0x1f, 0x8b]],
  ['xls', [0xd0, 0xcf, 0x11, 0xe0]],
  ['sav', [0x24, 0x46, 0x4c, 0x32]],
  ['sav', [0x24, 0x46, 0x4c, 0x33]],
];

function containerOf(bytes: Uint8Array): Container | undefined {
  return CONTAINERS.find(([, signature]) => startsWith(bytes, signature))?.[0];
}

function newContext(options: ReadOptions, wanted: Wanted | undefined): Context {
  return { options: validOptions(options), wanted, notes: [], warnings: [], guesses: [], traits: [] };
}

/** A refusal may come of a wrong guess, so it carries the guesses made on the way. */
function withGuesses(error: unknown, { guesses }: Context): unknown {
  if (!(error instanceof InputError) || guesses.length === 0) return error;
  const own = error instanceof AmbiguousInput ? error : undefined;
  const earlier = guesses.filter(({ option }) => !own?.guesses.some((guess) => guess.option === option));
  return new AmbiguousInput(error.message, [...(own?.guesses ?? []), ...earlier], own?.reading, error.place);
}

function parseBytes(bytes: Uint8Array, context: Context): Parsed {
  if (startsWith(bytes, NPY_SIGNATURE)) return readNpy(bytes, context);
  refuseKnownBytes(bytes);
  const decoded = decode(bytes, context.options.encoding);
  if (!decoded)
    throw new InputError('This file is not text, a workbook, an SPSS file or a .npy array. Save the matrix as CSV.');
  const { text, codePage } = decoded;
  if (codePage) context.guesses.push(guessOf('encoding', codePage));
  if (codePage && !context.options.encoding) {
    context.notes.push(
      `The file is not valid UTF-8, and was read as ${wordsFor('encoding', codePage)}. If labels look wrong, choose another encoding.`,
    );
  }
  return parseText(text, context);
}

async function parseFile(bytes: Uint8Array, context: Context, depth: number = 0): Promise<Parsed> {
  const container = containerOf(bytes);
  if (!container) return parseBytes(bytes, context);
  if (depth === DEEPEST_PACKING) throw new InputError(`The archives are nested beyond the limit of ${depth} levels.`);
  const { unpack } = await import('./binary/unpack.ts');
  const contents = await unpack(container, bytes, context);
  if (!(contents instanceof Uint8Array)) return contents;
  // One option cannot choose both a file and a sheet inside it.
  const isChosen = context.guesses.some(({ option }) => option === 'sheet');
  return parseFile(
    contents,
    isChosen ? { ...context, options: { ...context.options, sheet: undefined } } : context,
    depth + 1,
  );
}

/** The text of a file, or undefined for a binary format. */
export function decodeText(bytes: Uint8Array, options: ReadOptions = {}): string | undefined {
  checkBytes(bytes.length);
  if (containerOf(bytes) || startsWith(bytes, NPY_SIGNATURE)) return undefined;
  return decode(bytes, validOptions(options).encoding)?.text;
}

/** `wanted`, where it is known, settles the kind of data that could be several. */
export function readText(text: string, options: ReadOptions = {}, wanted?: Wanted): Reading {
  checkBytes(text.length, 'The text');
  const context = newContext(options, wanted);
  try {
    return interpret(parseText(text, context), context);
  } catch (error) {
    throw withGuesses(error, context);
  }
}

/** Like `readText`, for the bytes of a file too. The code for workbooks and archives loads when one comes. */
export async function readSource(
  source: string | Uint8Array,
  options: ReadOptions = {},
  wanted?: Wanted,
): Promise<Reading> {
  if (typeof source === 'string') return readText(source, options, wanted);
  checkBytes(source.length);
  const context = newContext(options, wanted);
  try {
    return interpret(await parseFile(source, context), context);
  } catch (error) {
    throw withGuesses(error, context);
  }
}
