import type { ReactElement } from 'react';
import { DIMENSION_FOR_MISSING } from '../../../problems/edm/problem.ts';
import type { Posed } from '../../../problems/problem.ts';
import { updateSettings, useProject } from '../../../state/project-store.ts';
import { NumberField, wholeFrom } from '../../controls/NumberField.tsx';
import { FitChoice } from '../map/FitChoice.tsx';

export function Options({ posed }: { posed?: Posed }): ReactElement {
  const dimension = useProject((state) => state.project.settings.dimension);
  return (
    <>
      <FitChoice />
      <NumberField
        label="Dimension"
        value={dimension}
        placeholder={posed?.hasMissing ? `${DIMENSION_FOR_MISSING} if left empty` : 'as many as needed'}
        faultOf={wholeFrom(1)}
        onChange={(value) => updateSettings({ dimension: value })}
      />
    </>
  );
}
