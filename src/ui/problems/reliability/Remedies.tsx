import { type ReactElement, useState } from 'react';
import { notifyOfData } from '../../../state/intake.ts';
import { messageOf, notify } from '../../../state/notices.ts';
import { newProject } from '../../../state/project.ts';
import { currentProject, replaceProject, setReadingOption, updateProject } from '../../../state/project-store.ts';
import type { Race } from '../../../state/session.ts';
import { runJob } from '../../../worker/client.ts';
import { Button } from '../../controls/Button.tsx';

async function repair({ input, problem }: Race): Promise<void> {
  const project = currentProject();
  try {
    const { text, notes } = await runJob('repair', input);
    if (currentProject().data !== project.data) return;
    const { methods, settings, parameters } = project;
    replaceProject(
      newProject({
        data: text,
        reading: { kind: 'covariance', labels: 'both' },
        problem,
        methods,
        settings,
        parameters,
      }),
    );
    notifyOfData(`${notes.join(' ')} Undo brings your data back.`);
  } catch (error) {
    notify(messageOf(error));
  }
}

/** The ways out when the covariances are indefinite. */
export function Remedies({ race }: { race: Race }): ReactElement {
  const [isRepairing, setRepairing] = useState(false);
  const start = (): void => {
    setRepairing(true);
    void repair(race).finally(() => setRepairing(false));
  };
  return (
    <div className="button-row">
      <Button tone="primary" disabled={isRepairing} onClick={start}>
        Repair with the nearest correlation matrix
      </Button>
      <Button onClick={() => updateProject({ problem: 'correlation' })}>Show the nearest correlations</Button>
      {race.scores && <Button onClick={() => setReadingOption('missing', 'listwise')}>Use listwise deletion</Button>}
    </div>
  );
}
