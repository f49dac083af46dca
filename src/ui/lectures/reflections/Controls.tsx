import type { ReactElement } from 'react';
import { Checkbox, Segmented, Select } from '../../controls/choices.tsx';
import type { FigureProps } from '../lecture.ts';
import { NEW_SETS } from '../two-sets/new-sets.ts';
import { METHOD_NAMES, type Model, type State } from './model.ts';
import { CIRCLE_AND_LINE } from './steps.ts';

const VIEWS: readonly { value: State['show']; label: string }[] = [
  { value: 'both', label: 'Both' },
  { value: 'douglas-rachford', label: METHOD_NAMES['douglas-rachford'] },
  { value: 'von-neumann', label: METHOD_NAMES['von-neumann'] },
];

const KINDS: readonly { value: keyof typeof NEW_SETS; label: string }[] = Object.values(NEW_SETS).map(({ kind }) => ({
  value: kind,
  label: kind,
}));

export function Controls({ state, model, update }: Omit<FigureProps<State, Model>, 'time'>): ReactElement {
  const { sets } = state;
  const isHollow = model.crossings !== undefined;
  const choose = (kind: keyof typeof NEW_SETS | 'circle' | 'oval'): void => {
    if (kind === 'circle') update({ isHollow: true, sets: CIRCLE_AND_LINE });
    else if (kind === 'oval')
      update({ isHollow: true, sets: [NEW_SETS.ellipse, { ...NEW_SETS.line, at: [0.5, 0], angle: 45 }] });
    else update({ isHollow: false, sets: sets.with(0, NEW_SETS[kind]) });
  };
  return (
    <>
      <Segmented label="Show" value={state.show} choices={VIEWS} onChange={(show) => update({ show })} />
      <div className="hall-row">
        <Select
          label="K₁"
          value={isHollow ? (sets[0].kind === 'disc' ? 'circle' : 'oval') : sets[0].kind}
          choices={[...KINDS, { value: 'circle', label: 'hollow circle' }, { value: 'oval', label: 'hollow ellipse' }]}
          onChange={choose}
        />
        <Select
          label="K₂"
          value={sets[1].kind}
          choices={KINDS}
          onChange={(kind) => update({ sets: sets.with(1, NEW_SETS[kind]), isHollow: false })}
        />
      </div>
      <div className="hall-row">
        <Checkbox checked={state.hasMirrors} onChange={(hasMirrors) => update({ hasMirrors })}>
          Each reflection
        </Checkbox>
        {isHollow ? (
          <Checkbox checked={state.hasMap} onChange={(hasMap) => update({ hasMap })}>
            Map of the ends
          </Checkbox>
        ) : (
          <Checkbox checked={state.isPulled} onChange={(isPulled) => update({ isPulled })}>
            Pull towards the start
          </Checkbox>
        )}
      </div>
    </>
  );
}
