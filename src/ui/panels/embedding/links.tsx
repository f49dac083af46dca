import type { FilledPair, Fit } from '../../../problems/map/fit.ts';
import type { LegendEntry } from '../../plot/Legend.tsx';
import type { Link } from './picture.ts';

type Ends = Pick<FilledPair, 'i' | 'j'>;

export interface LinkGroup {
  readonly links: Link[];
  readonly legend: LegendEntry[];
}

const MOST_WORST_PAIRS: number = 6;
const MOST_FILLED_PAIRS: number = 60;
/** A network with more pairs than this would be a thicket. */
const MOST_KNOWN_PAIRS: number = 1500;

export function linkGroup(label: string, pairs: readonly Ends[], colour: string, dashed: boolean): LinkGroup {
  const mark = <path d="M-8 0H7" stroke={colour} strokeWidth={1.6} strokeDasharray={dashed ? '5 4' : undefined} />;
  return {
    links: pairs.map(({ i, j }) => ({ from: i, to: j, colour, dashed })),
    legend: pairs.length > 0 ? [{ label, mark }] : [],
  };
}

/** The few pairs that are missing, or else those of a sparse network that are known. */
function gapLinks({ filled, shepard, knownCount, itemErrors: { length: n } }: Fit): LinkGroup {
  if (filled.length <= MOST_FILLED_PAIRS) return linkGroup('missing, filled in', filled, 'var(--rule-strong)', true);
  const isSparse = knownCount <= Math.min(MOST_KNOWN_PAIRS, (n * (n - 1)) / 4);
  return linkGroup('known distance', isSparse ? shepard : [], 'var(--rule)', false);
}

export function fitLinks(fit: Fit, showsWorst: boolean): LinkGroup[] {
  const leading = fit.worstPairs.slice(0, MOST_WORST_PAIRS);
  const worst = showsWorst ? leading.slice(fit.distrusted) : [];
  const label = fit.distrusted > MOST_WORST_PAIRS ? `the ${MOST_WORST_PAIRS} most distrusted` : 'distrusted';
  return [
    gapLinks(fit),
    linkGroup(label, leading.slice(0, fit.distrusted), 'var(--vermilion)', true),
    linkGroup(
      'drawn too long',
      worst.filter(({ fitted, target }) => fitted > target),
      'var(--bad)',
      false,
    ),
    linkGroup(
      'drawn too short',
      worst.filter(({ fitted, target }) => fitted < target),
      'var(--indigo)',
      true,
    ),
  ];
}
