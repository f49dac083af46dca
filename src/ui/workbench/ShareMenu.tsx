import { Share2 } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { isBlank } from '../../state/project.ts';
import { useProject } from '../../state/project-store.ts';
import { linkTo } from '../../state/route.ts';
import { toProjectText } from '../../state/storage/codec.ts';
import { toLinkPayload } from '../../state/storage/link.ts';
import { Button } from '../controls/Button.tsx';
import { Flyout } from '../controls/Flyout.tsx';
import { CopyField } from '../export/CopyField.tsx';
import { saveBlob } from '../export/save.ts';
import { AddStep } from '../export/steps/AddStep.tsx';
import { projectStep } from './project-step.ts';

function ShareChoices(): ReactElement {
  const project = useProject((state) => state.project);
  const payload = useMemo(() => toLinkPayload(project), [project]);
  const link = payload && linkTo(`workbench?p=${payload}`);
  const saveProject = (): void =>
    saveBlob(
      new Blob([toProjectText(project)], { type: 'application/json' }),
      `${project.name?.replace(/\.\w+$/, '') ?? project.example?.id ?? 'work'}.conelab.json`,
    );
  return (
    <>
      <p className="flyout-prose">
        {link
          ? 'The link holds the data, the settings and the view. Nothing is uploaded.'
          : 'This data is too large for a link. A project file holds it, with the settings and the view; open it like any other file.'}
      </p>
      {link && <CopyField label="Link" text={link} />}
      <Button tone={link ? 'plain' : 'primary'} onClick={saveProject}>
        Save project file
      </Button>
      <AddStep stepNow={projectStep} />
    </>
  );
}

export function ShareMenu(): ReactElement {
  const isEmpty = useProject((state) => isBlank(state.project));
  return (
    <Flyout
      label="Share"
      trigger={
        <Button disabled={isEmpty}>
          <Share2 /> Share
        </Button>
      }
    >
      <ShareChoices />
    </Flyout>
  );
}
