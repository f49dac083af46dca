import type { ReactElement } from 'react';
import { DIMENSION_FOR_MISSING } from '../../../problems/edm/problem.ts';
import type { Posed } from '../../../problems/problem.ts';
import { updateSettings, updateView, useProject, useView } from '../../../state/project-store.ts';
import { Select } from '../../controls/choices.tsx';
import { NumberField, wholeFrom } from '../../controls/NumberField.tsx';
import { mapsFor, shownMap } from './use-map.ts';

export function Options({ posed }: { posed?: Posed }): ReactElement {
  const dimension = useProject((state) => state.project.settings.dimension);
  const view = useView();
  const hasMissing = posed?.hasMissing ?? false;
  const names = {
    nearest: hasMissing || dimension !== undefined ? 'this solve' : 'nearest matrix',
    classical: 'classical scaling',
    'best-fit': `best fit in ${view.dimensions}-D`,
  };
  return (
    <>
      <Select
        label="Map of"
        value={shownMap(view.map, hasMissing)}
        choices={mapsFor(hasMissing).map((value) => ({ value, label: names[value] }))}
        onChange={(map) => updateView({ map })}
      />
      <NumberField
        label="Dimension"
        value={dimension}
        placeholder={hasMissing ? `${DIMENSION_FOR_MISSING} if left empty` : 'as many as needed'}
        faultOf={wholeFrom(1)}
        onChange={(value) => updateSettings({ dimension: value })}
      />
    </>
  );
}
