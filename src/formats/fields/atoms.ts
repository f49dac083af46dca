import { quoted } from '../../words/phrases.ts';
import { type DeclaredColumn, readDeclared } from '../cases/declared.ts';
import { type Context, errorAt, type Parsed } from '../core/context.ts';
import { checkItems } from '../core/limits.ts';
import { parseNumber } from '../text/numbers.ts';

export interface Atom {
  readonly label: string;
  readonly element: string;
  readonly position: readonly number[];
}

export function positionOf(coordinates: readonly (string | undefined)[], line: number): number[] {
  return ['x', 'y', 'z'].map((axis, k) => {
    const text = coordinates[k]?.trim() ?? '';
    const value = parseNumber(text);
    if (Number.isNaN(value))
      throw errorAt(line, `the atom's ${axis} coordinate is ${text ? `${quoted(text)}, not a number` : 'missing'}.`);
    return value;
  });
}

/** Atoms are points. Their elements are groups only on request, since a test of those groups would mean nothing. */
export function readAtoms(atoms: readonly Atom[], context: Context): Parsed {
  checkItems(atoms.length);
  const axes = ['x', 'y', 'z'].map(
    (name, k): DeclaredColumn => ({ name, role: 'value', cells: atoms.map(({ position }) => position[k]) }),
  );
  const columns: DeclaredColumn[] = [
    { name: 'atom', role: 'label', cells: atoms.map(({ label }) => label) },
    ...axes,
    { name: 'element', role: 'unused', cells: atoms.map(({ element }) => element) },
  ];
  return { ...readDeclared({ columns, samples: 'rows', holdsCounts: false }, context), kind: 'points' };
}
