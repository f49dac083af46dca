import type { Project } from './project.ts';
import { useProject } from './project-store.ts';

type Work = ReturnType<typeof useProject.getState>;

/** What each loan displaced. The first is the user's own work. */
const displaced: Work[] = [];

/** The user's work, even while the workbench is lent out. This is what is saved. */
export function ownWork(): Work {
  return displaced[0] ?? useProject.getState();
}

/** Gives back what the loans from this one on displaced; all of them unless given. */
export function endLoans(from: number = 0): void {
  const [work] = displaced.splice(from);
  if (work) useProject.setState(({ edition }) => ({ ...work, edition: edition + 1 }));
}

/** Shows a lecture's project in the workbench, until the function that is returned is called. */
export function lendWorkbench(project: Project): () => void {
  const work = useProject.getState();
  displaced.push(work);
  useProject.setState({ project, replaced: [], edition: work.edition + 1 });
  return () => {
    if (displaced.includes(work)) endLoans(displaced.indexOf(work));
  };
}
