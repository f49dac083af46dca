import type { Posed } from '../problems/problem.ts';
import { sizeWarning } from '../problems/registry.ts';
import { type JobHandle, startJob } from '../worker/client.ts';
import type { RaceUpdate } from '../worker/jobs/race.ts';
import type { Failure } from '../worker/protocol.ts';
import { chosenMethods, fixedDimension, optionsFor } from './entrants.ts';
import { notify } from './notices.ts';
import { isBlank, type Project } from './project.ts';
import { currentProject, useProject } from './project-store.ts';
import { type RunRecord, useSession } from './session.ts';

/** Edits are taken up at this pace, so that a dragged slider gets answers on the way. */
const EDIT_MILLISECONDS: number = 120;
/** The old picture stays this long after an edit, so that a quick answer replaces it without a flicker. */
const LINGER_MILLISECONDS: number = 400;

let job: JobHandle | undefined;
let lingering: ReturnType<typeof setTimeout> | undefined;
let pendingEdit: ReturnType<typeof setTimeout> | undefined;

function stopLingering(): void {
  clearTimeout(lingering);
  lingering = undefined;
}

function linger(): void {
  lingering ??= setTimeout(() => {
    stopLingering();
    useSession.setState({ race: undefined });
  }, LINGER_MILLISECONDS);
}

/** A crash gets one fresh start by itself; a second one is shown, with a button. */
function fail(failure: Failure, retry: (() => void) | undefined): void {
  if (failure.cause === 'crash' && retry) {
    notify(`The solver crashed (${failure.message}) and was started again. Your data is intact.`);
    retry();
  } else useSession.setState({ activity: 'idle', failure, race: undefined });
}

function withUpdates(runs: readonly RunRecord[], updates: readonly RaceUpdate[]): RunRecord[] {
  return runs.map((run, entrant) => {
    const own = updates.filter((update) => update.entrant === entrant);
    if (own.length === 0) return run;
    const frames = own.flatMap((update) => ('frame' in update ? [update.frame] : []));
    const result = own.find((update) => 'result' in update)?.result;
    return { ...run, frames: frames.length > 0 ? [...run.frames, ...frames] : run.frames, result };
  });
}

function startRace(posed: Posed, isRetry: boolean = false): void {
  const project = currentProject();
  let runs: RunRecord[] = chosenMethods(posed, project).map((method) => ({
    method,
    options: optionsFor(method.id, posed, project),
    frames: [],
  }));
  const request = { problem: posed.problem, input: posed.input, entrants: runs.map((run) => run.options) };
  // A rough map can be shown before any step.
  if (posed.roughMap) stopLingering();
  const race = posed.roughMap ? { ...posed, runs } : useSession.getState().race;
  useSession.setState({ activity: 'solving', failure: undefined, warnings: [], race });
  job = startJob('race', request, {
    onUpdates: (updates) => {
      stopLingering();
      runs = withUpdates(runs, updates);
      useSession.setState({ race: { ...posed, runs } });
    },
    onDone: () => useSession.setState({ activity: 'idle' }),
    onFailure: (failure) => fail(failure, isRetry ? undefined : () => startRace(posed, true)),
  });
}

function solveOrAsk(posed: Posed): void {
  const n = posed.input.labels.length;
  const dimension = fixedDimension(posed, currentProject());
  const warnings = chosenMethods(posed, currentProject()).flatMap((method) => sizeWarning(method, n, dimension) ?? []);
  if (warnings.length === 0) startRace(posed);
  else useSession.setState({ activity: 'waiting', warnings, failure: undefined, race: undefined });
}

function startReading(isRetry: boolean = false): void {
  const { data, reading: options, problem, weights } = currentProject();
  useSession.setState({ activity: 'reading' });
  job = startJob(
    'read',
    { data, options, problem, weights: weights?.text },
    {
      onDone: ({ reading, posed, failure }) => {
        useSession.setState({ reading, posed, failure });
        if (posed) solveOrAsk(posed);
        else useSession.setState({ activity: 'idle', race: undefined });
      },
      onFailure: (failure) => {
        useSession.setState({ reading: failure.reading, posed: undefined });
        fail(failure, isRetry ? undefined : () => startReading(true));
      },
    },
  );
}

const readsAlike = (a: Project, b: Project): boolean =>
  a.data === b.data && a.reading === b.reading && a.problem === b.problem && a.weights === b.weights;

const solvesAlike = (a: Project, b: Project): boolean =>
  a.methods === b.methods && a.settings === b.settings && a.parameters === b.parameters;

/** The project that the session stands for. */
let taken: Project = currentProject();

function takeUp(isNewData: boolean): void {
  const project = currentProject();
  const { posed, activity } = useSession.getState();
  const isRead = !isNewData && activity !== 'reading' && readsAlike(project, taken);
  taken = project;
  clearTimeout(pendingEdit);
  pendingEdit = undefined;
  job?.abort();
  if (isNewData || isBlank(project)) {
    stopLingering();
    useSession.setState({ activity: 'idle', warnings: [] }, true);
  } else linger();
  if (isRead && posed) solveOrAsk(posed);
  else if (!isBlank(project)) startReading();
}

/** Keeps the session in step with the project from now on. */
export function followProject(): void {
  useProject.subscribe((state, old) => {
    if (state.edition !== old.edition) takeUp(true);
    else if (!readsAlike(state.project, old.project) || !solvesAlike(state.project, old.project)) {
      pendingEdit ??= setTimeout(() => takeUp(false), EDIT_MILLISECONDS);
    }
  });
}

/** Starts a solve that was waiting, or one that was stopped or crashed. */
export function solveNow(): void {
  const { posed } = useSession.getState();
  job?.abort();
  if (posed) startRace(posed);
  else startReading();
}

export function pauseSolve(): void {
  job?.pause();
  useSession.setState({ activity: 'paused' });
}

export function resumeSolve(): void {
  job?.resume();
  useSession.setState({ activity: 'solving' });
}

export function cancelSolve(): void {
  job?.cancel();
  useSession.setState({ activity: 'stopping' });
}
