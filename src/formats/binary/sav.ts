import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { quoted } from '../../words/phrases.ts';
import { type DeclaredColumn, readDeclared } from '../cases/declared.ts';
import type { Context, Parsed } from '../core/context.ts';
import type { Cell } from '../table/records.ts';
import { damaged, unlessDamaged, viewOf } from './damage.ts';
import { readCases } from './sav-cases.ts';
import { Cursor, type Dictionary, readDictionary, type Variable, WHAT } from './sav-dictionary.ts';

type Decode = (bytes: Uint8Array) => string;

const HEADER_BYTES: number = 176;
const MACHINE: number = 3;
const LONG_NAMES: number = 13;
const LONG_TEXTS: number = 14;
const ENCODING: number = 20;
/** A text of more than 255 bytes is stored as further variables, one for each 252. */
const SEGMENT_BYTES: number = 252;
const DATE_FORMATS: readonly number[] = [20, 22, 23, 24, 28, 29, 30, 38, 39, 41];
/** Dates count the seconds since the Gregorian calendar began. */
const EPOCH: number = Date.UTC(1582, 9, 14);

function decoderOf({ extensions }: Dictionary, isLittleEndian: boolean, given: string | undefined): Decode {
  const machine = extensions.get(MACHINE);
  const page = machine && viewOf(machine).getInt32(28, isLittleEndian);
  const named = new TextDecoder().decode(extensions.get(ENCODING)) || (page === 65001 ? 'utf-8' : `windows-${page}`);
  let decoder = new TextDecoder('windows-1252');
  try {
    decoder = new TextDecoder(given ?? named);
  } catch {
    // Old files name no code page that is known.
  }
  return (bytes) => decoder.decode(bytes).replaceAll('\0', '').trim();
}

function columnsOf(file: Cursor, context: Context): DeclaredColumn[] {
  const { isLittleEndian } = file;
  file.at = 72;
  const [compression, weightSlot, promised, bias] = [file.integer(), file.integer(), file.integer(), file.real()];
  file.at = HEADER_BYTES;
  const dictionary = readDictionary(file);
  const { variables, slots, extensions } = dictionary;
  const cases = readCases(file, compression, bias);
  const count = cases.length / (8 * slots);
  if (!Number.isInteger(count) || (promised >= 0 && count !== promised))
    throw damaged(
      WHAT,
      promised < 0
        ? 'it ends within a case'
        : `it promises ${countOf(promised, 'case')}, but holds ${Math.floor(count)}`,
    );
  if (count === 0) throw new InputError(`${WHAT} has no cases.`);

  const decode = decoderOf(dictionary, isLittleEndian, context.options.encoding);
  const [longNames, longWidths] = [LONG_NAMES, LONG_TEXTS].map((subtype) => {
    const pairs = decode(extensions.get(subtype) ?? new Uint8Array()).split('\t');
    return new Map(pairs.map((pair) => pair.split('=') as [string, string]));
  });
  const view = viewOf(cases);
  // Many variables may share one set of labels.
  const labelSets = new Map<Variable['labels'], ReadonlyMap<Cell, string>>();
  const columnOf = ({ name: shortName, slot, width, format, missing, hasRange, labels }: Variable): DeclaredColumn => {
    const name = longNames.get(decode(shortName)) ?? decode(shortName);
    const cellFrom = (bytes: Uint8Array): Cell =>
      width > 0 ? decode(bytes) : viewOf(bytes).getFloat64(0, isLittleEndian);
    const isDate = width === 0 && DATE_FORMATS.includes(format);
    const cellAt = (_: unknown, i: number): Cell => {
      const at = 8 * (i * slots + slot);
      if (width > 0) return decode(cases.subarray(at, at + width));
      const x = view.getFloat64(at, isLittleEndian);
      if (isDate) return new Date(EPOCH + 1000 * x).toJSON()?.replace(/(?:T00:00:00)?\.\d+Z$/, '') ?? '';
      // The most negative number is the system's missing value.
      return x === -Number.MAX_VALUE ? Number.NaN : x;
    };
    if (labels.length > 0 && !labelSets.has(labels))
      labelSets.set(labels, new Map(labels.map(([value, label]) => [cellFrom(value), decode(label)])));
    const codes = missing.map(cellFrom);
    const [low, high] = hasRange ? codes.splice(0, 2) : [];
    const isWeight = slot === weightSlot - 1;
    if (isWeight)
      context.warnings.push({
        id: 'case-weights',
        text: `SPSS weights these cases by ${quoted(name)}, but here every row counts once.`,
      });
    return {
      name,
      cells: Array.from({ length: count }, cellAt),
      role: isDate ? 'time' : isWeight ? 'unused' : undefined,
      valueLabels: labelSets.get(labels),
      isMissing: missing.length > 0 ? (cell) => codes.includes(cell) || (cell >= low && cell <= high) : undefined,
    };
  };

  const columns: DeclaredColumn[] = [];
  for (let k = 0; k < variables.length; ) {
    const segments = Math.max(
      1,
      Math.ceil(Number(longWidths.get(decode(variables[k].name)) ?? 0) / SEGMENT_BYTES) || 1,
    );
    columns.push(columnOf(variables[k]));
    if (segments > 1)
      context.notes.push(`The texts of ${quoted(columns[columns.length - 1].name)} were cut at 255 bytes.`);
    k += segments;
  }
  return columns;
}

/** An SPSS system file: .sav, plain or compressed, or .zsav. */
export function readSav(bytes: Uint8Array, context: Context): Parsed {
  // The header's layout code is 2 or 3, which tells the order of the bytes.
  const columns = unlessDamaged(WHAT, () => columnsOf(new Cursor(bytes, bytes[64] !== 0), context));
  context.traits.push('SPSS file');
  return readDeclared({ columns }, context);
}
