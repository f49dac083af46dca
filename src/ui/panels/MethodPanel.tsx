import type { ReactElement } from 'react';
import { findProblem } from '../../problems/registry.ts';
import type { MethodCard, Parameter } from '../../solvers/method.ts';
import { parameterFault } from '../../solvers/parameters.ts';
import { setParameter, updateView, useProject } from '../../state/project-store.ts';
import type { Race, RunRecord } from '../../state/session.ts';
import { Button } from '../controls/Button.tsx';
import { Select } from '../controls/choices.tsx';
import { Flyout } from '../controls/Flyout.tsx';
import { MathText } from '../controls/MathText.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { methodStyle } from '../theme/method-style.ts';
import { Panel } from './Panel.tsx';
import { useFrames } from './use-playhead.ts';

function ParameterField({ method, parameter }: { method: MethodCard; parameter: Parameter }): ReactElement {
  const { key, label, help } = parameter;
  const value = useProject((state) => state.project.parameters[method.id]?.[key]);
  const onChange = (next: number | string | undefined): void => setParameter(method.id, key, next);
  return (
    <div className="parameter">
      {parameter.type === 'choice' ? (
        <Select {...{ label, onChange }} value={String(value ?? parameter.initial)} choices={parameter.choices} />
      ) : (
        <NumberField
          {...{ label, onChange }}
          value={typeof value === 'number' ? value : undefined}
          placeholder={String(parameter.initial ?? 'automatic')}
          faultOf={(typed) => {
            const fault = parameterFault(parameter, typed);
            return fault && `It must be ${fault}.`;
          }}
        />
      )}
      <p className="soft">
        <MathText text={help} />
      </p>
    </div>
  );
}

function Steps({ run }: { run: RunRecord }): ReactElement {
  const [frame] = useFrames([run]);
  return (
    <ol className="method-steps" style={{ color: methodStyle(run.method.id).colour }}>
      {run.method.steps.map((step, line) => (
        <li key={step} aria-current={line === frame?.line ? 'step' : undefined}>
          <span>
            <MathText text={step} />
          </span>
        </li>
      ))}
    </ol>
  );
}

/** A method's card: its idea, its steps with the current one lit, and its parameters. */
export default function MethodPanel({ race, lead }: { race: Race; lead: RunRecord }): ReactElement {
  const { method } = lead;
  const choices = race.runs.map((run) => ({ value: run.method.id, label: run.method.name }));
  return (
    <Panel
      name="Steps"
      scrolls
      caption={
        <p>
          <MathText text={findProblem(race.problem).statement} />
        </p>
      }
    >
      <div className="side-row">
        <Select label="Method" value={method.id} choices={choices} onChange={(id) => updateView({ lead: id })} />
        {method.parameters.length > 0 && (
          <Flyout label="Parameters" className="parameters" trigger={<Button>Parameters…</Button>}>
            {method.parameters.map((parameter) => (
              <ParameterField key={`${method.id} ${parameter.key}`} {...{ method, parameter }} />
            ))}
          </Flyout>
        )}
      </div>
      <p>
        <MathText text={method.idea} />
      </p>
      <Steps run={lead} />
    </Panel>
  );
}
