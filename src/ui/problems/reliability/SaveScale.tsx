import { type FormEvent, type ReactElement, useState } from 'react';
import type { Reading } from '../../../formats/core/reading.ts';
import { countOf } from '../../../words/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { scaleOf, storeScales, useScales } from './use-scales.ts';

/** Names the ticked items. That adds a scale, renames the one that they are, or changes the one of that name. */
export function SaveScale({ used, reading }: { used: ReadonlySet<number>; reading: Reading }): ReactElement {
  const scales = useScales();
  const [name, setName] = useState<string>();
  const same = scaleOf(scales, used);
  const nearest = scales.find(
    ({ items }) => 2 * items.filter((item) => used.has(item)).length > Math.max(items.length, used.size),
  );
  const namesake = scales.find((scale) => scale.name === name?.trim());
  const save = (event: FormEvent): void => {
    event.preventDefault();
    const saved = { name: name?.trim() ?? '', items: [...used] };
    const replaced = namesake ?? same;
    storeScales(replaced ? scales.map((scale) => (scale === replaced ? saved : scale)) : [...scales, saved], reading);
    setName(undefined);
  };
  return (
    <Flyout
      label="Save as a scale"
      open={name !== undefined}
      onOpenChange={(isOpen) => setName(isOpen ? ((same ?? nearest)?.name ?? '') : undefined)}
      trigger={<Button disabled={used.size < 2}>{same ? 'Rename the scale…' : 'Save as a scale…'}</Button>}
    >
      <form className="save-scale" onSubmit={save}>
        <label className="labelled">
          <span>{`Name for these ${countOf(used.size, 'item')}`}</span>
          <input className="field" maxLength={80} value={name ?? ''} onChange={({ target }) => setName(target.value)} />
        </label>
        <Button type="submit" tone="primary" disabled={!name?.trim()}>
          {namesake && namesake !== same ? `Replace ${namesake.name}` : 'Save'}
        </Button>
      </form>
    </Flyout>
  );
}
