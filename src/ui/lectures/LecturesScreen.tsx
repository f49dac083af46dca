import './index.css';
import { type ComponentType, type CSSProperties, lazy, type ReactElement } from 'react';
import { useRoute } from '../../state/route.ts';
import { COURSE, LECTURES, type LectureEntry } from './catalogue.ts';
import { LectureCards } from './LectureCards.tsx';
import { Shelf } from './own/Shelf.tsx';
import { usePresenterMode } from './presenting.ts';

async function loadPage(entry: LectureEntry): Promise<{ default: ComponentType }> {
  const [{ LecturePage }, { default: lecture }] = await Promise.all([import('./hall/LecturePage.tsx'), entry.load()]);
  return { default: () => <LecturePage entry={entry} lecture={lecture} /> };
}

const PAGES: ReadonlyMap<string | undefined, ComponentType> = new Map<string, ComponentType>([
  ...LECTURES.map((entry) => [entry.id, lazy(() => loadPage(entry))] as const),
  ['talk', lazy(() => import('./own/TalkPage.tsx'))],
  ['edit', lazy(() => import('./own/EditPage.tsx'))],
]);

export default function LecturesScreen(): ReactElement {
  const id: string | undefined = useRoute().path[1];
  const Page = PAGES.get(id);
  usePresenterMode(Page !== undefined && id !== 'edit');
  if (Page) return <Page />;
  return (
    <div className="lecture-index">
      <header>
        <h1>Lectures</h1>
        <p className="soft">
          A course of live figures that run the real solvers. Step through one, drag anything in it, then put it on the
          projector.
        </p>
        {id !== undefined && <p role="alert">There is no lecture called “{id}”. These are the ones there are.</p>}
      </header>
      <Shelf />
      <div className="course">
        {COURSE.map(({ title, lectures }) => (
          <section key={title} style={{ '--cards': lectures.length } as CSSProperties}>
            <h2>{title}</h2>
            <LectureCards part={lectures} />
          </section>
        ))}
      </div>
    </div>
  );
}
