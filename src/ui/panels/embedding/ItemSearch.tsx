import { type ReactElement, useState } from 'react';
import { select } from '../../../state/selection.ts';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The items whose labels hold the text, whatever their case or accents. */
export function itemsMatching(labels: readonly string[], text: string): number[] {
  const wanted = plain(text.trim());
  return labels.flatMap((label, item) => (plain(label).includes(wanted) ? [item] : []));
}

export function ItemSearch({ labels }: { labels: readonly string[] }): ReactElement {
  const [isFruitless, setFruitless] = useState(false);
  const search = (text: string): void => {
    const wanted = text.trim();
    const found = wanted === '' ? [] : itemsMatching(labels, wanted);
    select(found);
    setFruitless(wanted !== '' && found.length === 0);
  };
  return (
    <input
      type="search"
      className="field"
      style={{ flex: '1 1 4.2em', width: 0, maxWidth: '6.5em' }}
      aria-label="Find an item"
      placeholder="Find…"
      aria-invalid={isFruitless}
      title={isFruitless ? 'No label holds this text' : undefined}
      onChange={({ target }) => search(target.value)}
    />
  );
}
