import { groupsOf, stemOf } from '../../formats/cases/column.ts';

export interface Scale {
  readonly name: string;
  /** Places among the labels. */
  readonly items: readonly number[];
}

/** Two columns that share a stem are more often a pair of background questions than a scale. */
const FEWEST_ITEMS: number = 3;

/** "C" of "C4", "bdi" of "bdi_3_rev", "bfi ext" of "bfi12_ext", "Trust" of "Trust [I can rely on them]". */
function scaleNameOf(label: string): string | undefined {
  const plain = label.replace(/(?<=\d)[ _.-]?\(?(?:r|rev|reversed?|recoded?|inv)\)?$/i, '');
  const trait = /^(\D{0,30})\d+[ _.-]([a-z]{1,20})$/i.exec(plain);
  const stem = trait ? `${trait[1]} ${trait[2]}` : stemOf(plain);
  return stem?.replace(/[ _.-]+/g, ' ').trim() || undefined;
}

/** The scales that the columns' names suggest. One that is all the columns is no suggestion. */
export function suggestScales(labels: readonly string[]): Scale[] {
  const groups = groupsOf([...labels.keys()], (j) => scaleNameOf(labels[j]));
  return Array.from(groups, ([name, items]) => ({ name, items })).filter(
    ({ items }) => items.length >= FEWEST_ITEMS && items.length < labels.length,
  );
}
