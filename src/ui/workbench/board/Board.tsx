import './board.css';
import { lazy, type ReactElement, Suspense, useEffect, useLayoutEffect, useState } from 'react';
import { playIntro, usePlayhead } from '../../../state/playhead.ts';
import { useView } from '../../../state/project-store.ts';
import { ConvergencePanel } from '../../panels/convergence/ConvergencePanel.tsx';
import { Enlargement, type PanelArea } from '../../panels/Panel.tsx';
import { RacePanel } from '../../panels/RacePanel.tsx';
import type { Contents, DetailTab, Solve } from '../../problems/page.ts';
import { PAGES } from '../../problems/registry.ts';
import { DetailTabs } from './DetailTabs.tsx';
import { Timeline } from './Timeline.tsx';

const ConePanel = lazy(() => import('../../panels/ConePanel.tsx'));
const MethodPanel = lazy(() => import('../../panels/MethodPanel.tsx'));

function Meaning({ summary, tabs, sentence }: Contents): ReactElement {
  return (
    <div className="meaning">
      {summary}
      {tabs.length > 0 && <DetailTabs tabs={tabs} />}
      {sentence}
    </div>
  );
}

function Laboratory({ race, lead, tabs, coneOrder }: Solve & Contents): ReactElement {
  const shared: DetailTab[] = [
    { id: 'race', label: 'Race', panel: <RacePanel runs={race.runs} lead={lead} /> },
    { id: 'steps', label: 'Steps', panel: <MethodPanel race={race} lead={lead} /> },
  ];
  return (
    <>
      {coneOrder !== undefined && (
        <Suspense fallback={<div className="panel in-cone" />}>
          <ConePanel race={race} order={coneOrder} />
        </Suspense>
      )}
      <ConvergencePanel race={race} whyNoBound={PAGES[race.problem].whyNoBound?.(race)} />
      <DetailTabs tabs={[...tabs, ...shared]} isDrawer />
    </>
  );
}

/** Which panel has the whole board. Escape, the other view or closing its tab gives it back. */
function useEnlargement({ mode }: Solve): readonly [PanelArea | undefined, (area: PanelArea | undefined) => void] {
  const [chosen, choose] = useState<{ area?: PanelArea; mode: Solve['mode'] }>();
  const { tab } = useView();
  const isClosed = mode === 'methods' && chosen?.area === 'details' && tab === undefined;
  const enlarged = chosen?.mode === mode && !isClosed ? chosen.area : undefined;
  useEffect(() => {
    if (!enlarged) return undefined;
    // An open menu takes the key first.
    const shrink = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && !event.defaultPrevented) choose(undefined);
    };
    addEventListener('keydown', shrink);
    return () => removeEventListener('keydown', shrink);
  }, [enlarged]);
  return [enlarged, (area) => choose({ area, mode })];
}

/** A problem's panels, under one playhead. Key it by the problem, whose hook it calls. */
export function Board(solve: Solve): ReactElement {
  const { mode, race } = solve;
  const contents = PAGES[race.problem].useContents(solve);
  const enlargement = useEnlargement(solve);
  useLayoutEffect(playIntro, []);
  const isPlaying = usePlayhead((state) => state.isPlaying);
  return (
    <Enlargement value={enlargement}>
      <div className={`board ${mode}`} data-enlarged={enlargement[0]} data-playing={isPlaying}>
        {contents.picture}
        {mode === 'result' ? <Meaning {...contents} /> : <Laboratory {...solve} {...contents} />}
      </div>
      {mode === 'methods' && <Timeline />}
    </Enlargement>
  );
}
