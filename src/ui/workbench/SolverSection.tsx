import type { ReactElement } from 'react';
import { DEFAULT_TOLERANCE } from '../../optimize/settings.ts';
import { DIMENSION_FOR_MISSING } from '../../problems/edm/problem.ts';
import { problemsFor } from '../../problems/pose.ts';
import type { Posed, ProblemId } from '../../problems/problem.ts';
import { findProblem } from '../../problems/registry.ts';
import { chosenMethods, unfitReason } from '../../state/entrants.ts';
import { setReadingOption, updateProject, updateSettings, useProject } from '../../state/project-store.ts';
import { useSession } from '../../state/session.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox, Select } from '../controls/choices.tsx';
import { Flyout } from '../controls/Flyout.tsx';
import { DraftField, NumberField, wholeFrom } from '../controls/NumberField.tsx';
import { MethodMark } from '../plot/MethodMark.tsx';

/** A table of cases may be meant as points, such as sites by species. */
const MAP_OF_ROWS: { value: ProblemId; label: string } = { value: 'edm', label: 'A map of the rows' };

function takeTarget(text: string): string | undefined {
  const target = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  if (!target.every(Number.isFinite)) return 'Write one number an item, with commas between them.';
  updateSettings({ target: target.length > 0 ? target : undefined });
  return undefined;
}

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

function Methods({ posed }: { posed: Posed }): ReactElement {
  const project = useProject((state) => state.project);
  const chosen = chosenMethods(posed, project).map((method) => method.id);
  const toggle = (id: string, isOn: boolean): void => {
    const methods = isOn ? [...chosen, id] : chosen.filter((other) => other !== id);
    if (methods.length > 0) updateProject({ methods });
  };
  return (
    <fieldset className="method-list" aria-label="Methods">
      {findProblem(posed.problem).methods.map((method) => {
        const unfit = unfitReason(method, posed, project);
        return (
          <Checkbox
            key={method.id}
            checked={chosen.includes(method.id)}
            disabled={unfit !== undefined}
            onChange={(isOn) => toggle(method.id, isOn)}
          >
            <span className="method-name">{method.name}</span>
            {unfit ? <em>{unfit}</em> : <MethodMark method={method.id} />}
          </Checkbox>
        );
      })}
    </fieldset>
  );
}

export function SolverSection(): ReactElement | null {
  const posed = useSession((state) => state.posed);
  const { dimension, target } = useProject((state) => state.project.settings);
  const wanted = useProject((state) => state.project.problem);
  const kind = useSession((state) => state.reading?.kind);
  if (!kind) return null;
  const problems = problemsFor(kind);
  const problem = problems.find((id) => id === wanted) ?? problems[0];
  return (
    <div className="side-section">
      <Select
        label="Problem"
        value={problem}
        choices={[
          ...problems.map((id) => ({ value: id, label: findProblem(id).words.label })),
          ...(kind === 'scores' ? [MAP_OF_ROWS] : []),
        ]}
        onChange={(id) => {
          updateProject({ problem: id });
          if (!problems.includes(id)) setReadingOption('kind', 'points');
        }}
      />
      {problem === 'edm' && (
        <NumberField
          label="Dimension"
          value={dimension}
          placeholder={posed?.hasMissing ? `${DIMENSION_FOR_MISSING} if left empty` : 'as many as needed'}
          faultOf={wholeFrom(1)}
          onChange={(value) => updateSettings({ dimension: value })}
        />
      )}
      {problem === 'least-distance' && (
        <DraftField label="Target a" value={target?.join(', ') ?? ''} placeholder="0, 0, …" onText={takeTarget} />
      )}
      <div className="side-row">
        <h2>Methods</h2>
        <Limits />
      </div>
      {posed ? <Methods posed={posed} /> : <p className="side-notes">They appear once the data poses this problem.</p>}
    </div>
  );
}
