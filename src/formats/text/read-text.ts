import { InputError } from '../../words/input-error.ts';
import { codeTable } from '../code/read-code.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { refuseBannerless } from '../fields/bannerless.ts';
import { readBiom } from '../fields/biom.ts';
import { readMatrixMarket } from '../fields/matrix-market.ts';
import { readMega } from '../fields/mega.ts';
import { readNexus } from '../fields/nexus.ts';
import { readPdb } from '../fields/pdb.ts';
import { readPhylip } from '../fields/phylip.ts';
import { readTsplib } from '../fields/tsplib.ts';
import { readXyz } from '../fields/xyz.ts';
import { readMatrixData } from '../printed/matrix-data.ts';
import { readMplus } from '../printed/mplus.ts';
import { withoutPValues } from '../printed/p-values.ts';
import { readCells } from '../printed/read-cells.ts';
import { readStata } from '../printed/stata.ts';
import { refuseKnownText } from '../unread.ts';
import { delimitedRecords } from './delimited.ts';
import { readLabelled } from './labelled.ts';
import { latexRecords } from './latex.ts';
import { lineFinder, tidy } from './lines.ts';
import { matlabDisplay } from './matlab-display.ts';
import { withoutPrompts } from './transcript.ts';

/** Returns undefined for a text that is not in its format. One that is, it reads or refuses. */
type Reader = (text: string, context: Context) => Parsed | undefined;

/** What NumPy, pandas, R and Julia print in place of the rows and columns that they leave out. */
const ELISION: RegExp =
  /(?:\d,? {1,20}|^ {0,20})(?:\.\.\.|[…⋮⋯]),?(?: +[-\d.…⋮]|(?<=^ *(?:\.\.\.|⋮),?)$)|reached (?:'max' \/ )?getOption|^# .{0,9}\d+ more (?:row|variable)/m;

function refuseElided(text: string): undefined {
  const elision = /\.\.\.|[…⋮⋯]|getOption| more /.test(text) ? ELISION.exec(text) : undefined;
  if (!elision) return undefined;
  throw errorAt(
    lineFinder(text)(elision.index),
    'part of the matrix was left out when it was printed. Print all of it, or save it to a file.',
  );
}

/** A stated separator says that the text is a plain table. */
function readNotation(text: string, context: Context): Parsed | undefined {
  if (context.options.separator) return undefined;
  const table = codeTable(text, context);
  if (table) return readLabelled(table, context);
  const records = latexRecords(text, context);
  return records && readCells(records, context);
}

function readDisplay(text: string, context: Context): Parsed | undefined {
  const records = matlabDisplay(text, context);
  return records && readCells(records, context);
}

const READERS: readonly Reader[] = [
  readMatrixMarket,
  readNexus,
  readMega,
  readTsplib,
  readBiom,
  refuseKnownText,
  refuseBannerless,
  readPdb,
  readXyz,
  readMplus,
  readStata,
  readMatrixData,
  readPhylip,
  refuseElided,
  readNotation,
  readDisplay,
];

export function parseText(given: string, context: Context): Parsed {
  const text = withoutPrompts(tidy(given), context);
  if (!/\S/.test(text)) throw new InputError('The input is empty.');
  for (const read of READERS) {
    const parsed = read(text, context);
    if (parsed) return parsed;
  }
  return readCells(delimitedRecords(withoutPValues(text, context), context), context);
}
