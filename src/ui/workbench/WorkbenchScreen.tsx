import './side/side.css';
import './workbench.css';
import { type ReactElement, useEffect } from 'react';
import { takeAddress } from '../../state/intake.ts';
import { useProject, useView } from '../../state/project-store.ts';
import { replaceAddress, useRoute } from '../../state/route.ts';
import { leadOf, useSession } from '../../state/session.ts';
import { useShownTables } from '../panels/shown-tables.ts';
import { PAGES } from '../problems/registry.ts';
import { DataSection } from './data/DataSection.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import { MainArea } from './MainArea.tsx';
import { ShareMenu } from './ShareMenu.tsx';
import { MethodsSection } from './side/MethodsSection.tsx';
import { Notes, Source } from './side/Notes.tsx';
import { QuestionSection } from './side/QuestionSection.tsx';
import { savedWorkResumed } from './start.ts';
import { ViewSwitch } from './ViewSwitch.tsx';
import { Verdict } from './verdict/Verdict.tsx';

/** A link is opened once and then leaves the address, so that a reload brings back the work done since. */
function useAddress(): void {
  const { query } = useRoute();
  useEffect(() => {
    if (!query.has('p') && !query.has('example')) return;
    void savedWorkResumed.then(() => {
      takeAddress(query);
      replaceAddress(query.has('embed') ? 'workbench?embed' : 'workbench');
    });
  }, [query]);
}

/** On a phone the answer is below the data. The question and the answer come into view, unless the user is typing. */
function useAnswerInView(): void {
  const hasRace = useSession((state) => state.race !== undefined);
  useEffect(() => {
    const isBelow = (document.querySelector<HTMLElement>('.results')?.offsetTop ?? 0) > innerHeight / 4;
    if (!hasRace || !isBelow || document.activeElement?.matches('input, textarea')) return;
    document.querySelector('.question-section')?.scrollIntoView();
  }, [hasRace]);
}

function Export(): ReactElement | undefined {
  const race = useSession((state) => state.race);
  const leadId = useView().lead;
  const shown = useShownTables();
  if (!race) return undefined;
  const lead = leadOf(race, leadId);
  const advice = lead.result && PAGES[race.problem].exportAdvice?.(lead.result.answer, race);
  return <ExportMenu {...{ race, lead, shown, advice }} />;
}

export default function WorkbenchScreen(): ReactElement {
  useAddress();
  useAnswerInView();
  const mode = useProject((state) => state.project.view.mode);
  return (
    <div className="workbench">
      <h1 className="visually-hidden">Workbench</h1>
      <div className="side">
        <DataSection />
        <Source />
        <QuestionSection />
        {mode === 'methods' && <MethodsSection />}
        <Notes />
      </div>
      <div className="results">
        <Verdict>
          <ViewSwitch />
          <Export />
          <ShareMenu />
        </Verdict>
        <MainArea />
      </div>
    </div>
  );
}
