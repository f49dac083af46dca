import '../../panels/figure/sheet.css';
import './handout.css';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { type OwnLecture, type OwnStep, titleOf, WORKBENCH } from '../../../state/own-lectures/stored.ts';
import { Guard } from '../../controls/Guard.tsx';
import { toPdf } from '../../export/pdf.ts';
import { type Picture, pictureOf } from '../../export/picture.ts';
import { type Print, PrintContext } from '../../plot/print.ts';
import { placeAtStep } from '../hall/address.ts';
import { Stage, useShowing } from '../hall/Hall.tsx';
import { Readouts } from '../hall/Readouts.tsx';
import { Words } from '../hall/Stepper.tsx';
import { openSession, type Session } from '../hall/session.ts';
import { type Figure, loadFigure, loadWorkbench } from './figures.ts';
import { Unshown } from './Missing.tsx';
import { readStep, stretchOf } from './steps.ts';

/** A page is taken once nothing in it is busy, and it has not changed over this many looks. */
const [QUIET_LOOKS, LOOK_MILLISECONDS]: readonly number[] = [4, 70];

function FigurePart({ figure, session }: { figure: Figure; session: Session<unknown> }): ReactElement {
  const showing = useShowing(figure, session);
  return (
    <>
      <figure>
        <Stage showing={showing} />
      </figure>
      <Readouts showing={showing} />
    </>
  );
}

/** The step where it comes to rest. */
async function partOf(step: OwnStep): Promise<ReactElement> {
  const framed = (part: ReactElement): ReactElement => <figure>{part}</figure>;
  if (step.figure === WORKBENCH) {
    const { LentBoard, readProject } = await loadWorkbench();
    const [read, [, to]] = [readProject(step), stretchOf(step)];
    const still: OwnStep = { ...step, arrival: 'still', to: to < Infinity ? to : undefined };
    return framed(typeof read === 'string' ? <Unshown fault={read} /> : <LentBoard step={still} phase="resting" />);
  }
  const figure = await loadFigure(step.figure);
  const read = readStep(step, figure);
  if (!figure || typeof read === 'string') return framed(<Unshown fault={String(read)} />);
  const script = { ...figure, steps: [read] };
  return <FigurePart figure={script} session={openSession(script, placeAtStep(script, 0))} />;
}

async function untilQuiet(page: Element, signal: AbortSignal): Promise<void> {
  for (let [quiet, seen] = [0, '']; quiet < QUIET_LOOKS; ) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MILLISECONDS));
    await document.fonts.ready;
    signal.throwIfAborted();
    const isBusy = page.querySelector('[aria-busy="true"], .plot:empty') !== null;
    [quiet, seen] = [!isBusy && page.innerHTML === seen ? quiet + 1 : 0, page.innerHTML];
  }
}

/** A page for each step, black on white, with the figure as vectors. */
export async function handoutOf(
  lecture: OwnLecture,
  onPage: (page: number) => void,
  signal: AbortSignal,
): Promise<Blob> {
  const holder = Object.assign(document.createElement('div'), { className: 'paper-holder', inert: true });
  const root = createRoot(document.body.appendChild(holder));
  const print: Print = {
    naming: 'all',
    showsWorking: true,
    titles: new Map(),
    original: document.createElement('div'),
  };
  const pages: Picture[] = [];
  try {
    for (const [index, step] of lecture.steps.entries()) {
      onPage(index + 1);
      const part = await partOf(step);
      const text = step.arrival === 'ask' ? `${step.question}\n${step.text}` : step.text;
      flushSync(() =>
        root.render(
          <div key={index} className="paper-sheet handout">
            <header>
              <span>{titleOf(lecture)}</span>
              <span>{`${index + 1} of ${lecture.steps.length}`}</span>
            </header>
            <div className="hall-caption">
              <Words step={index} title={titleOf(step)} text={text} />
            </div>
            <PrintContext value={print}>
              <Guard>{part}</Guard>
            </PrintContext>
          </div>,
        ),
      );
      await untilQuiet(holder, signal);
      pages.push(pictureOf(holder.children[0]));
    }
  } finally {
    root.unmount();
    holder.remove();
  }
  return toPdf(pages, titleOf(lecture));
}
