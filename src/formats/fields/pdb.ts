import { InputError } from '../../words/input-error.ts';
import { countOf } from '../../words/numbers.ts';
import { listed, quoted } from '../../words/phrases.ts';
import { chooseSheet } from '../binary/sheets.ts';
import type { Context, Parsed } from '../core/context.ts';
import { MAX_ITEMS } from '../core/limits.ts';
import { type Line, listLines } from '../text/lines.ts';
import { type Atom, positionOf, readAtoms } from './atoms.ts';

const ATOM: RegExp = /^(?:ATOM |HETATM)/;
/** As a web page or a word processor leaves a record. */
const SQUEEZED: RegExp = /^ATOM\s\d+\s\S+\s[A-Z]{1,4}\s.*\d\.\d{3}\s*-?\d+\.\d{3}/m;
const MARK: RegExp = /^(?:ATOM {2}|HETATM)[ \d]{4}\d [ \w'*]{4}[ \w][ \w]{3}|^HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d/m;
const WATER: RegExp = /^(?:HOH|DOD|WAT|H2O|SOL|TIP\d?)$/;

/** The format gives each field fixed columns, counted from 1. */
function field({ text }: Line, from: number, to: number): string {
  return text.slice(from - 1, to).trim();
}

function atomOf(line: Line): Atom {
  const name = field(line, 13, 16);
  const position = positionOf(
    [31, 39, 47].map((from) => (line.text.length < from + 7 ? '' : field(line, from, from + 7))),
    line.number,
  );
  const element = field(line, 77, 78).replace(/.*\d.*/, '') || name.replace(/^\d/, '').slice(0, 1);
  return { label: `${field(line, 18, 21)} ${field(line, 22, 22)}${field(line, 23, 27)} ${name}`, element, position };
}

function modelsOf(lines: readonly Line[]): Line[][] {
  const models: Line[][] = [[]];
  for (const line of lines) {
    if (ATOM.test(line.text)) models[models.length - 1].push(line);
    else if (/^(?:MODEL|END)/.test(line.text)) models.push([]);
  }
  return models.filter((model) => model.length > 0);
}

/** Each residue keeps the first of its alternate locations. */
function firstLocations(atoms: readonly Line[]): Line[] {
  const locations = new Map<string, string>();
  return atoms.filter((atom) => {
    const [residue, location] = [field(atom, 22, 27), field(atom, 17, 17)];
    if (location && !locations.has(residue)) locations.set(residue, location);
    return !location || locations.get(residue) === location;
  });
}

export function readPdb(given: string, context: Context): Parsed | undefined {
  const head = given.slice(0, 500_000).replaceAll('\u00a0', ' ');
  if (SQUEEZED.test(head))
    throw new InputError(
      'These PDB records have lost their fixed columns. Open the file itself, instead of pasting it.',
    );
  if (!MARK.test(head)) return undefined;
  const lines = listLines(given.replaceAll('\u00a0', ' '));
  const models = modelsOf(lines);
  if (models.length === 0) throw new InputError('This PDB file has no ATOM or HETATM records.');
  context.traits.push('PDB');
  const others = new Set(
    lines.filter(({ text }) => !ATOM.test(text) && !/^(?:MODEL|END|TER)/.test(text)).map((line) => field(line, 1, 6)),
  );
  if (others.size > 0)
    context.notes.push(
      `Only the atoms' positions were read. Left out: the records ${listed([...others].map(quoted))}.`,
    );
  const names = models.map((_, k) => `model ${k + 1}`);
  let atoms = models[names.indexOf(chooseSheet(names, names[0], context, 'Model'))];
  const keep = (kept: Line[], reason: string): void => {
    if (kept.length === 0 || kept.length === atoms.length) return;
    context.notes.push(`Left out: ${countOf(atoms.length - kept.length, 'atom')} ${reason}.`);
    atoms = kept;
  };
  keep(
    atoms.filter((atom) => !WATER.test(field(atom, 18, 21))),
    'of water',
  );
  keep(firstLocations(atoms), 'at alternate locations, after the first of each residue');
  if (atoms.length > MAX_ITEMS) {
    const backbone = atoms.filter(({ text }) => /^ATOM.{8}(?: CA | P {2})/.test(text));
    keep(
      backbone,
      `other than α-carbons and backbone phosphorus, since the limit is ${MAX_ITEMS.toLocaleString('en')} items`,
    );
  }
  return readAtoms(atoms.map(atomOf), context);
}
