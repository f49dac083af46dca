import type { ReactElement, ReactNode } from 'react';
import { hover, toggleSelected, useLitItems } from '../../state/selection.ts';

interface ItemRowProps {
  /** One item, a pair or a triangle. */
  items: readonly number[];
  labels: readonly string[];
  /** The cells after the name. */
  children: ReactNode;
  /** What a click on the name does, if not to keep its items lit. */
  onSelect?(): void;
}

/** A table row that lights its items in every panel, and is lit with them. */
export function ItemRow({ items, labels, children, onSelect }: ItemRowProps): ReactElement {
  const lit = useLitItems();
  const isLit = lit.length > 0 && lit.every((item) => items.includes(item));
  const name = items.map((item) => labels[item]).join(' – ');
  return (
    <tr className={isLit ? 'lit' : undefined} onPointerEnter={() => hover(items)} onPointerLeave={() => hover()}>
      <th scope="row">
        <button type="button" className="text-button" title={name} onClick={onSelect ?? (() => toggleSelected(items))}>
          <span className="clipped">{name}</span>
        </button>
      </th>
      {children}
    </tr>
  );
}
