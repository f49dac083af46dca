import type { ReactElement } from 'react';
import { DEFAULT_TOLERANCE } from '../../../optimize/settings.ts';
import { findProblem } from '../../../problems/registry.ts';
import { chosenMethods, unfitReason } from '../../../state/entrants.ts';
import { updateProject, updateSettings, useProject } from '../../../state/project-store.ts';
import { spotlighting } from '../../../state/selection.ts';
import { useSession } from '../../../state/session.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox } from '../../controls/choices.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { NumberField, wholeFrom } from '../../controls/NumberField.tsx';
import { MethodMark } from '../../plot/MethodMark.tsx';

function Limits(): ReactElement {
  const { tolerance, maxIterations } = useProject((state) => state.project.settings);
  return (
    <Flyout label="Limits" trigger={<Button tone="quiet">Limits…</Button>}>
      <div className="form">
        <NumberField
          label="Tolerance on the gap"
          value={tolerance}
          placeholder={String(DEFAULT_TOLERANCE)}
          faultOf={(value) => (value > 0 && value < 1 ? undefined : 'It must lie between 0 and 1.')}
          onChange={(value) => updateSettings({ tolerance: value })}
        />
        <NumberField
          label="Most steps"
          value={maxIterations}
          placeholder="a million"
          faultOf={wholeFrom(1)}
          onChange={(value) => updateSettings({ maxIterations: value })}
        />
      </div>
    </Flyout>
  );
}

export function MethodsSection(): ReactElement | null {
  const posed = useSession((state) => state.posed);
  const project = useProject((state) => state.project);
  if (!posed) return null;
  const { methods } = findProblem(posed.problem);
  const chosen = chosenMethods(posed, project).map(({ id }) => id);
  const idle = methods.filter((method) => !chosen.includes(method.id) && !unfitReason(method, posed, project));
  const choose = (ids: string[]): void => {
    if (ids.length > 0) updateProject({ methods: ids });
  };
  return (
    <div className="side-section methods-section">
      <div className="side-row">
        <h2>Methods</h2>
        <Limits />
        <Button onClick={() => choose(idle.length > 0 ? [...chosen, ...idle.map(({ id }) => id)] : chosen.slice(0, 1))}>
          {idle.length > 0 || chosen.length === 1 ? 'Race all' : 'Only one'}
        </Button>
      </div>
      <fieldset className="method-list" aria-label="Methods">
        {methods.map((method) => {
          const unfit = unfitReason(method, posed, project);
          return (
            <div key={method.id} {...spotlighting(method.id)}>
              <Checkbox
                checked={chosen.includes(method.id)}
                disabled={unfit !== undefined}
                onChange={(isOn) => choose(isOn ? [...chosen, method.id] : chosen.filter((id) => id !== method.id))}
              >
                <span className="method-name">{method.name}</span>
                {unfit ? <em>{unfit}</em> : <MethodMark method={method.id} />}
              </Checkbox>
            </div>
          );
        })}
      </fieldset>
    </div>
  );
}
