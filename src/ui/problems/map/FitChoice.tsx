import type { ReactElement } from 'react';
import { FITS, type FitId } from '../../../problems/map/fits.ts';
import type { View } from '../../../state/project.ts';
import { currentProject, updateProject, useView } from '../../../state/project-store.ts';
import { Select } from '../../controls/choices.tsx';

interface Choice {
  readonly id: FitId | 'nearest' | 'stored';
  readonly name: string;
  readonly advice: string;
}

const NEAREST: Choice = {
  id: 'nearest',
  name: 'Nearest Euclidean matrix',
  advice: 'To repair distances with the least change, proved. The map shows its leading axes.',
};

/** Stored work may draw another map beside the nearest matrix. It stays on offer until it is left. */
function storedChoice(map: View['map']): Choice[] {
  if (map === 'nearest') return [];
  const drawn = map === 'classical' ? 'classical scaling' : 'the best fit to squares';
  return [
    {
      id: 'stored',
      name: `As saved: ${drawn}`,
      advice: `The nearest Euclidean matrix is solved, and ${drawn} is drawn.`,
    },
  ];
}

function choose(id: Choice['id'], wasFit: boolean): void {
  if (id === 'stored') return;
  const { settings, view } = currentProject();
  const isFit = id !== 'nearest';
  // The nearest matrix finds its own dimension, and a map takes that of the picture.
  const dimension = !isFit
    ? undefined
    : wasFit
      ? settings.dimension
      : (settings.dimension ?? (view.dimensions === 3 ? 3 : undefined));
  updateProject({
    problem: isFit ? 'map' : 'edm',
    settings: { ...settings, dimension, ...(isFit ? { fit: id } : { starts: undefined }) },
    view: { ...view, map: 'nearest', step: undefined },
  });
}

/** The one choice among the maps and the nearest matrix. `fit` is that of a map. */
export function FitChoice({ fit }: { fit?: FitId }): ReactElement {
  const { map, mode } = useView();
  const stored = fit ? [] : storedChoice(map);
  const choices: Choice[] = [...Object.values(FITS), NEAREST, ...stored];
  const chosen = fit ? FITS[fit] : (stored[0] ?? NEAREST);
  return (
    <>
      <Select
        hideLabel
        label="Kind of map"
        value={chosen.id}
        choices={choices.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={(id) => choose(id, fit !== undefined)}
      />
      {mode === 'result' && <p className="side-notes">{chosen.advice}</p>}
    </>
  );
}
