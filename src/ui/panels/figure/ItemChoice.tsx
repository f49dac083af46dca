import { type ReactElement, useState } from 'react';
import { select, useLitItems } from '../../../state/selection.ts';
import { useSession } from '../../../state/session.ts';
import { Checkbox } from '../../controls/choices.tsx';
import { itemsMatching } from '../embedding/ItemSearch.tsx';

const MOST_LISTED: number = 200;

/** The items to label. It starts from those that are selected on the screen. */
export function ItemChoice(): ReactElement {
  const labels = useSession(({ race }) => race?.input.labels) ?? [];
  const chosen = useLitItems();
  const [wanted, setWanted] = useState('');
  const found = itemsMatching(labels, wanted);
  return (
    <fieldset className="item-choice" aria-label="Items to label">
      <input
        type="search"
        className="field"
        aria-label="Find items to label"
        placeholder="Find…"
        onChange={({ target }) => setWanted(target.value)}
      />
      <div>
        {found.slice(0, MOST_LISTED).map((item) => (
          <Checkbox
            key={item}
            checked={chosen.includes(item)}
            onChange={(isOn) => select(isOn ? [...chosen, item] : chosen.filter((other) => other !== item))}
          >
            {labels[item]}
          </Checkbox>
        ))}
        {found.length > MOST_LISTED && (
          <p className="soft">{`and ${found.length - MOST_LISTED} more: type to find them`}</p>
        )}
        {found.length === 0 && <p className="soft">No label holds this text.</p>}
      </div>
    </fieldset>
  );
}
