import './reliability.css';
import { type ReactElement, useMemo } from 'react';
import { diagonalOf } from '../../../linalg/matrix.ts';
import type { ReliabilityAnswer } from '../../../problems/reliability/answer.ts';
import { coefficient } from '../../../problems/reliability/apa.ts';
import { fewestPeople } from '../../../problems/reliability/glb-interval.ts';
import { isMixed } from '../../../problems/reliability/intake.ts';
import { scalesTable } from '../../../problems/reliability/output.ts';
import type { Scale } from '../../../problems/reliability/scales.ts';
import { useProject } from '../../../state/project-store.ts';
import { useSession } from '../../../state/session.ts';
import { countOf } from '../../../words/numbers.ts';
import { listed } from '../../../words/phrases.ts';
import { DiagonalPanel, type DiagonalWords } from '../../panels/DiagonalPanel.tsx';
import { Panel } from '../../panels/Panel.tsx';
import { Summary } from '../../panels/Summary.tsx';
import { useOffer } from '../../panels/shown-tables.ts';
import { BarSketch } from '../../panels/sketches.tsx';
import type { Contents, DetailTab, ProblemPage, Solve } from '../page.ts';
import { RELIABILITY } from '../questions.ts';
import { Coefficients } from './Coefficients.tsx';
import { diagonalTabs } from './diagonal-tabs.tsx';
import { ItemsPanel } from './ItemsPanel.tsx';
import { Options } from './Options.tsx';
import { Remedies } from './Remedies.tsx';
import { Report } from './Report.tsx';
import { measured, ScalesPanel } from './ScalesPanel.tsx';
import { useFigures, useScaleRows } from './use-figures.ts';
import { scaleOf, useScales } from './use-scales.ts';

const VARIANCES: DiagonalWords = {
  name: 'Item variances',
  caption: 'All that the covariances allow is put down to error. The rest gives the bound.',
  axis: 'variance',
  bar: 'common',
  bound: 'the item’s variance',
  rest: 'error',
};

function showsOverview({ mode, race }: Solve): boolean {
  return mode === 'result' && isMixed(race);
}

function Overview({ scales, labels }: { scales: readonly Scale[]; labels: readonly string[] }): ReactElement {
  const placed = new Set(scales.flatMap(({ items }) => items));
  const others = labels.filter((_, column) => !placed.has(column));
  return (
    <Summary name="This questionnaire" value={countOf(scales.length, 'scale')}>
      <p>
        Choose a scale to see its items and its own sentence.
        {others.length > 0 && ` In no scale, and so not used: ${listed(others)}.`}
      </p>
    </Summary>
  );
}

function useContents(solve: Solve<ReliabilityAnswer>): Contents {
  const { mode, race, answer } = solve;
  const reading = useSession((state) => state.reading);
  const hasOwnScales = useProject((state) => state.project.scales.length > 0);
  const scales = useScales();
  const chosen = scaleOf(scales, race.items);
  const isOverview = showsOverview(solve);
  const showsScales = mode === 'result' && (hasOwnScales || scales.length > 1);
  const { rows, isRunning } = useScaleRows(showsScales ? scales : undefined, solve);
  const { figures, correction } = useFigures(solve, chosen?.name, !isOverview);
  const isComplete = figures && (correction.progress === undefined || correction.cancel !== undefined);
  const all = isRunning ? undefined : measured(rows);
  const isWhole = !chosen && race.items.length === reading?.labels.length;
  const isOffered = figures?.corrected?.interval !== undefined;
  useOffer(
    useMemo(
      () =>
        isOffered
          ? { title: 'Coefficients with intervals', table: { ...scalesTable([figures]).build(), id: 'coefficients' } }
          : undefined,
      [isOffered, figures],
    ),
  );
  const coefficients = <Coefficients {...{ figures, correction }} reached={answer?.glb} />;
  // Stored projects know this tab by its first name.
  const interval: DetailTab = {
    id: 'bootstrap',
    label: 'Interval',
    panel: (
      <Panel
        name="Interval"
        scrolls
        caption="The multiplier Y is fitted to half of the people, and judged on the rest."
      >
        {coefficients}
      </Panel>
    ),
  };
  return {
    picture:
      showsScales && reading ? (
        <ScalesPanel {...{ reading, scales, chosen, rows, isRunning }} />
      ) : (
        <DiagonalPanel race={race} words={VARIANCES} />
      ),
    summary: isOverview ? <Overview scales={scales} labels={race.input.labels} /> : coefficients,
    sentence: isOverview ? (
      <Report scales={all} />
    ) : (
      <Report scales={isComplete ? [figures] : undefined} parts={isWhole ? all : undefined} />
    ),
    tabs: [
      { id: 'items', label: 'Items', panel: <ItemsPanel {...{ race, answer }} isMixed={isOverview} /> },
      ...(mode === 'methods' ? [interval, ...diagonalTabs(solve)] : []),
    ],
    coneOrder: race.input.labels.length,
  };
}

/** Indefinite covariances have no glb, but their α can still be reported. */
function RemediesAndReport(solve: Solve<ReliabilityAnswer>): ReactElement {
  const { figures, correction } = useFigures(solve, scaleOf(useScales(), solve.race.items)?.name);
  return (
    <>
      <Remedies race={solve.race} />
      {figures && !Number.isNaN(figures.alpha) && (
        <Report scales={correction.progress === undefined ? [figures] : undefined} />
      )}
    </>
  );
}

export const reliability: ProblemPage<ReliabilityAnswer> = {
  question: RELIABILITY,
  Options,
  useContents,
  headline({ status, answer }, posed): string | undefined {
    if (isMixed(posed) && status === 'infeasible')
      return 'the total of all the columns has no glb, but each scale has its own.';
    if (status !== 'solved' || answer.theta.length < 2 || Number.isNaN(answer.glb)) return undefined;
    if (isMixed(posed)) return 'this questionnaire has several scales, each with its own reliability.';
    const items = countOf(answer.theta.length, 'item');
    // The summary then leads with the corrected value, and the sample's own must not compete with it.
    const isCorrected = (posed.people ?? answer.people ?? 0) >= fewestPeople(answer.theta.length);
    return isCorrected
      ? `the least reliability that these ${items} can have is found.`
      : `in this sample, the greatest lower bound on reliability is ${coefficient(answer.glb)}.`;
  },
  proves: 'The sample’s bound is proved. The population’s is an estimate.',
  keepsBoard: showsOverview,
  Remedies: RemediesAndReport,
  sketch: ({ input, answer }) => (
    <BarSketch values={answer.diagonal} bounds={diagonalOf(input.matrix)} colour="var(--green)" />
  ),
};
