import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/Button.tsx';
import { Checkbox, Segmented, Select } from '../../controls/choices.tsx';
import { NEW_SETS } from './new-sets.ts';
import { SET_COLOURS } from './scene-marks.ts';
import { MOST_SETS, type State } from './state.ts';

const VIEWS: readonly { value: State['show']; label: string }[] = [
  { value: 'overlaid', label: 'Overlaid' },
  { value: 'side-by-side', label: 'Side by side' },
  { value: 'dykstra', label: 'Dykstra' },
  { value: 'von-neumann', label: 'von Neumann' },
];

export function Controls({ state, update }: { state: State; update(change: Partial<State>): void }): ReactElement {
  const { sets } = state;
  const named = sets.map(({ kind }, index) => ({ kind, index }));
  const additions = Object.values(NEW_SETS).map(({ kind }) => ({ value: kind, label: kind }));
  return (
    <>
      <Segmented label="Show" value={state.show} choices={VIEWS} onChange={(show) => update({ show })} />
      <div className="hall-row">
        <Checkbox checked={state.hasCorrections} onChange={(hasCorrections) => update({ hasCorrections })}>
          Corrections
        </Checkbox>
        <Checkbox checked={state.hasMap} onChange={(hasMap) => update({ hasMap })}>
          Error map
        </Checkbox>
        <Checkbox checked={state.isReversed} onChange={(isReversed) => update({ isReversed })}>
          Swap order
        </Checkbox>
      </div>
      <div className="set-list">
        {named.map(({ kind, index }) => (
          <Button
            key={index}
            aria-label={`Remove K${index + 1} ${kind}`}
            title={sets.length > 2 ? 'Remove this set' : 'Two sets must stay: add another first'}
            aria-disabled={sets.length <= 2}
            onClick={() => sets.length > 2 && update({ sets: sets.toSpliced(index, 1) })}
          >
            <span style={{ color: SET_COLOURS[index] }}>
              <i>K</i>
              <sub>{index + 1}</sub>
            </span>
            {kind}
            {sets.length > 2 && <X />}
          </Button>
        ))}
        {sets.length < MOST_SETS && (
          <Select
            label="Add a set"
            hideLabel
            value=""
            choices={[{ value: '', label: 'Add a set' }, ...additions]}
            onChange={(kind) => kind && update({ sets: [...sets, NEW_SETS[kind]] })}
          />
        )}
      </div>
    </>
  );
}
