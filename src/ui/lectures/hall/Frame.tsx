import './hall.css';
import './side.css';
import './menus.css';
import './presenting.css';
import { Minimize, Presentation, RotateCcw, Share2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { navigate } from '../../../state/route.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { setPresenting, usePresenting } from '../presenting.ts';
import { Guesses } from './Guesses.tsx';
import { KeyHelp } from './KeyHelp.tsx';
import { Pen, Pointer, PresenterTools, useTools } from './pen.tsx';
import type { Programme } from './programme.ts';
import { Stepper } from './Stepper.tsx';
import { type Shortcut, useKeys } from './use-keys.ts';

interface FrameProps {
  programme: Programme;
  step: number;
  /** Present while the class guesses: it runs the method. */
  onRun?: () => void;
  /** What P, the full stop and the comma do, where there is a timeline. */
  timeKeys?: readonly [toggle: () => void, forward: () => void, back: () => void];
  /** The rest of the Share menu. */
  share?: ReactNode;
  figure: ReactNode;
  transport?: ReactNode;
  /** Stands under the caption. */
  children?: ReactNode;
}

/** All that surrounds a figure: the title, the steps, the keys and the presenter's tools. */
export function Frame({
  programme,
  step,
  onRun,
  timeKeys,
  share,
  figure,
  transport,
  children,
}: FrameProps): ReactElement {
  const { title, steps, fault, isEmbedded } = programme;
  const isPresenting = usePresenting();
  const [isHelpOpen, setHelpOpen] = useState(false);
  // Each coming to a step starts with a clean figure.
  const [visit, setVisit] = useState(0);
  const tools = useTools();

  const goToStep = (to: number): void => {
    if (steps[to] === undefined) return;
    setVisit(visit + 1);
    programme.goToStep(to);
  };
  const following = step === steps.length - 1 && isPresenting && !isEmbedded ? programme.following : undefined;
  const goOn = (): void => (following ? navigate(`lectures/${following.id}`) : goToStep(step + 1));
  const timeShortcuts = (timeKeys ?? []).map((run, k) => ({
    keys: ['p.,'[k]],
    does: ['Play or pause', 'Forward one move', 'Back one move'][k],
    run: onRun ?? run,
  }));
  const shortcuts: Shortcut[] = [
    { keys: ['ArrowRight', 'ArrowDown', 'PageDown', ' '], does: 'Next step', run: onRun ?? goOn },
    { keys: ['ArrowLeft', 'ArrowUp', 'PageUp'], does: 'Previous step', run: () => goToStep(step - 1) },
    { keys: ['Home'], does: 'First step', run: () => goToStep(0) },
    { keys: ['End'], does: 'Last step', run: () => goToStep(steps.length - 1) },
    { keys: ['r'], does: 'Restart this step', run: () => goToStep(step) },
    ...timeShortcuts,
    { keys: ['f'], does: 'Present', run: () => setPresenting(!isPresenting) },
    ...(isPresenting ? tools.shortcuts : []),
    { keys: ['Escape'], does: 'Stop presenting', run: () => setPresenting(false) },
    { keys: ['?'], does: 'These keys', run: () => setHelpOpen(!isHelpOpen) },
  ];
  useKeys(shortcuts);

  return (
    <article className="hall" data-embedded={isEmbedded || undefined}>
      <header className="hall-head">
        <h1>{title}</h1>
        <div className="hall-tools">
          {isPresenting && <PresenterTools {...tools} />}
          <IconButton label="Restart this step" onClick={() => goToStep(step)}>
            <RotateCcw />
          </IconButton>
          <KeyHelp shortcuts={shortcuts} isOpen={isHelpOpen} onOpenChange={setHelpOpen} />
          <Flyout
            label="Share"
            className="hall-share"
            trigger={
              <Button tone="quiet">
                <Share2 /> Share
              </Button>
            }
          >
            {programme.links}
            {share}
          </Flyout>
          <Button tone={isPresenting ? 'quiet' : 'plain'} onClick={() => setPresenting(!isPresenting)}>
            {isPresenting ? <Minimize /> : <Presentation />}
            {isPresenting ? 'Leave' : 'Present'}
          </Button>
        </div>
        {fault && <p role="alert">{fault}</p>}
      </header>
      <div className="hall-stage">
        <figure>
          {figure}
          {steps[step].question !== undefined && <Guesses key={`guesses ${visit}`} isOpen={onRun !== undefined} />}
          {isPresenting && <Pen key={`ink ${visit} ${tools.erasures}`} isHeld={tools.held === 'pen'} />}
        </figure>
        <div inert={onRun !== undefined}>{transport}</div>
      </div>
      <div className="hall-side">
        <Stepper {...{ steps, step, following, onRun }} onStep={goToStep} />
        {children}
        {!isEmbedded && !isPresenting && programme.footer}
      </div>
      {isPresenting && tools.held === 'pointer' && <Pointer />}
    </article>
  );
}
