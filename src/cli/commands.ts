import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { AmbiguousInput } from '../formats/core/ambiguous-input.ts';
import { selectColumns } from '../formats/meaning/columns.ts';
import { readSource } from '../formats/read.ts';
import { usualWarnings } from '../problems/usual.ts';
import { InputError } from '../words/input-error.ts';
import { textsOf } from '../words/warning.ts';
import { type Flags, parseArguments, portOf, READING_FLAGS, readOptionsOf } from './arguments.ts';
import { print, readInput } from './files.ts';
import { helpText } from './help.ts';
import { jsonPieces } from './json.ts';
import { printable, readingReport, shellWord } from './report.ts';
import { serve } from './serve.ts';
import { solveCommand } from './solve.ts';

const REFUSED: number = 2;
/** From dist/node, where this code runs. */
const APP_FOLDER: string = '../app/';

async function inspect(path: string, flags: Flags): Promise<Iterable<string>> {
  const options = readOptionsOf(flags);
  const reading = await readSource(await readInput(path), options);
  const selection = selectColumns(reading, options.columns);
  const warnings = usualWarnings(reading, options);
  if (!flags.has('json')) return [readingReport({ ...reading, warnings }, selection)];
  return jsonPieces({
    kind: reading.kind,
    labels: selection.labels,
    warnings: textsOf(warnings),
    notes: reading.notes,
    values: selection.values,
  });
}

function hintsFor(error: InputError): string[] {
  const open = error instanceof AmbiguousInput ? error.guesses.filter((guess) => guess.value === '') : [];
  return open.map(
    ({ option, choices }) =>
      `Choose with --${READING_FLAGS[option]} ${choices.map(({ value }) => shellWord(value)).join('|')}`,
  );
}

async function dispatch(args: string[]): Promise<number> {
  const { command, operands, flags } = parseArguments(args);
  switch (command) {
    case 'solve':
      return solveCommand(operands[0], operands[1], flags);
    case 'inspect':
      await print(await inspect(operands[0], flags));
      return 0;
    case 'serve': {
      const { address } = await serve(fileURLToPath(new URL(APP_FOLDER, import.meta.url)), portOf(flags));
      await print([`conelab is at ${address} (Ctrl-C stops it)\n`]);
      return 0;
    }
    default:
      await print([command === 'help' ? helpText() : `${version}\n`]);
      return 0;
  }
}

/** Runs one command line and returns its exit code. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(printable([`conelab: ${error.message}`, ...hintsFor(error)].join('\n')));
    return REFUSED;
  }
}
