import '../../workbench/workbench.css';
import './lent-board.css';
import { type ReactElement, useEffect, useLayoutEffect, useState } from 'react';
import { lendWorkbench } from '../../../state/loans.ts';
import { messageOf } from '../../../state/notices.ts';
import type { OwnStep } from '../../../state/own-lectures/stored.ts';
import { seek, stepBy, togglePlaying, usePlayhead } from '../../../state/playhead.ts';
import type { Project } from '../../../state/project.ts';
import { useSession } from '../../../state/session.ts';
import { fromStored } from '../../../state/storage/codec.ts';
import { prefersReducedMotion } from '../../theme/theme.ts';
import { MainArea } from '../../workbench/MainArea.tsx';
import { projectStep } from '../../workbench/project-step.ts';
import { savedWorkResumed } from '../../workbench/start.ts';
import { Verdict } from '../../workbench/verdict/Verdict.tsx';
import { Frame } from '../hall/Frame.tsx';
import type { StepViewProps } from './Talk.tsx';

/** The user's own work must be back before the workbench is lent out. */
export const isReady: Promise<void> = savedWorkResumed;

/** The step's project, or why it cannot be read. */
export function readProject({ state }: OwnStep): Project | string {
  try {
    return fromStored(state, 'This step');
  } catch (error) {
    return messageOf(error);
  }
}

interface BoardProps {
  step: OwnStep;
  phase: 'asking' | 'playing' | 'resting';
}

/** Plays from the first iterate once all are there, and rests where the step was kept. */
function usePhase({ step: { to }, phase }: BoardProps, isSolved: boolean): void {
  useEffect(() => {
    if (!isSolved) return undefined;
    const end = to || Infinity;
    if (phase === 'resting') seek(to ?? Infinity);
    else seek(phase === 'playing' && prefersReducedMotion() ? end : 0);
    if (phase !== 'playing' || prefersReducedMotion()) return undefined;
    togglePlaying();
    const stop = usePlayhead.subscribe(({ iteration, isPlaying }) => {
      if (isPlaying && iteration < end) return;
      stop();
      if (isPlaying) seek(end);
    });
    return stop;
  }, [to, phase, isSolved]);
}

/** The verdict and the panels of a step's project. Key it by the step. */
export function LentBoard({ step, phase }: BoardProps): ReactElement {
  const [isLent, setLent] = useState(false);
  useLayoutEffect(() => {
    const project = readProject(step);
    if (typeof project === 'string') return undefined;
    setLent(true);
    // A resting playhead keeps new data from playing through by itself.
    return lendWorkbench({
      ...project,
      view: { ...project.view, step: step.arrival === 'still' ? (step.to ?? Number.MAX_SAFE_INTEGER) : 0 },
    });
  }, [step]);
  const isSolved = useSession(({ activity }) => activity === 'idle' || activity === 'waiting') && isLent;
  usePhase({ step, phase }, isSolved);
  return (
    <div
      className="hall-figure results"
      aria-busy={!isSolved}
      data-asks={step.arrival === 'ask'}
      inert={phase === 'asking'}
    >
      {isLent && <Verdict>{null}</Verdict>}
      {isLent && <MainArea />}
    </div>
  );
}

export function WorkbenchStep({ lecture, visit, programmeFor }: StepViewProps): ReactElement {
  const step = lecture.steps[visit.step];
  const [seen, setSeen] = useState({ visit, count: 0, hasRun: false });
  if (seen.visit !== visit) setSeen({ visit, count: seen.count + 1, hasRun: false });
  const isAsking = step.arrival === 'ask' && !seen.hasRun;
  return (
    <Frame
      programme={programmeFor(projectStep)}
      step={visit.step}
      onRun={isAsking ? () => setSeen({ ...seen, hasRun: true }) : undefined}
      timeKeys={[togglePlaying, () => stepBy(1), () => stepBy(-1)]}
      figure={
        <LentBoard
          key={seen.count}
          step={step}
          phase={isAsking ? 'asking' : step.arrival === 'still' ? 'resting' : 'playing'}
        />
      }
    />
  );
}
