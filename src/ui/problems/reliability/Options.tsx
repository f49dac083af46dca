import type { ReactElement } from 'react';
import { MOST_PEOPLE } from '../../../problems/reliability/coefficients.ts';
import { updateSettings, useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { Select } from '../../controls/choices.tsx';
import { NumberField, wholeFrom } from '../../controls/NumberField.tsx';
import { listedColumns } from './item-choices.ts';
import { chooseScale, scaleOf, useScales } from './use-scales.ts';

function ScaleMenu(): ReactElement | null {
  const reading = useSession((state) => state.reading);
  const columns = useProject((state) => state.project.reading.columns);
  const scales = useScales();
  if (!reading || scales.length === 0) return null;
  const chosen = scaleOf(scales, listedColumns(columns, reading, []));
  const isOwn = columns !== undefined && !chosen;
  const choices = [
    { value: 'all', label: 'All' },
    ...scales.map(({ name }, k) => ({ value: `${k}`, label: name })),
    ...(isOwn ? [{ value: 'ticked', label: 'The ticked items' }] : []),
  ];
  const value = chosen ? `${scales.indexOf(chosen)}` : isOwn ? 'ticked' : 'all';
  return (
    <Select label="Scale" {...{ value, choices }} onChange={(k) => chooseScale(scales[Number(k)], scales, reading)} />
  );
}

export function Options(): ReactElement {
  const isMatrix = useSession((state) => state.reading?.kind !== 'scores');
  const people = useProject((state) => state.project.settings.people);
  return (
    <>
      <ScaleMenu />
      {isMatrix && (
        <NumberField
          label="People"
          title="How many people the matrix came from. The intervals need it."
          placeholder="unknown"
          value={people}
          faultOf={(value) => (value > MOST_PEOPLE ? 'It must be at most 10 million.' : wholeFrom(2)(value))}
          onChange={(value) => updateSettings({ people: value })}
        />
      )}
    </>
  );
}
