import { useMemo, useState } from 'react';
import type { ReliabilityAnswer } from '../../../problems/reliability/answer.ts';
import { coefficient } from '../../../problems/reliability/apa.ts';
import { type ItemStatistics, UNASKED_ITEMS } from '../../../problems/reliability/item-analysis.ts';
import { fromColumns } from '../../../problems/result-tables.ts';
import type { Race } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import { formatFixed, formatNumber } from '../../../words/numbers.ts';
import { useOffer } from '../../panels/shown-tables.ts';

export interface ItemsProps {
  race: Race;
  answer?: ReliabilityAnswer;
  /** The columns in use hold several scales, so what compares an item with all the rest would mislead. */
  isMixed?: boolean;
}

export interface ItemColumn {
  readonly heading: string;
  /** In full, as it is exported. */
  readonly name: string;
  /** Shorter than the items while it is computed. */
  readonly values: ArrayLike<number>;
  format(value: number): string;
}

const inUnits = (x: number): string => (Math.abs(x) >= 0.01 && Math.abs(x) < 100 ? formatFixed(x) : formatNumber(x, 3));
const finely = (x: number): string => coefficient(x, 3);

function columnsOf(
  { race, answer, isMixed }: ItemsProps,
  items: readonly ItemStatistics[],
  dropped: readonly number[],
): ItemColumn[] {
  const rows: [
    heading: string,
    name: string,
    format: ItemColumn['format'],
    values: ItemColumn['values'] | undefined | false,
  ][] = [
    ['Mean', 'mean', inUnits, race.scores && items.map((item) => item.mean)],
    ['SD', 'standard deviation', inUnits, race.kind !== 'correlation' && items.map((item) => item.deviation)],
    ['Loading', 'correlation with the common factor', coefficient, !isMixed && answer?.factor?.loadings],
    [
      'Rest r',
      'correlation with the total of the others',
      coefficient,
      !isMixed && items.map((item) => item.restCorrelation),
    ],
    ['α', 'alpha without it', finely, !isMixed && items.map((item) => item.ifDropped.alpha)],
    ['λ₂', 'lambda2 without it', finely, !isMixed && items.map((item) => item.ifDropped.lambda2)],
    ['glb', 'glb without it', finely, !isMixed && dropped],
  ];
  return rows.flatMap(([heading, name, format, values]) => (values ? { heading, name, format, values } : []));
}

/** The statistics of the items in use, and those that run against the rest. */
export function useItemColumns({ race, answer, isMixed }: ItemsProps): {
  columns: ItemColumn[];
  suggested: readonly number[];
  /** Present while the glb without each item waits to be asked for. */
  findDropped?(): void;
} {
  const { input, scores } = race;
  // Nobody is dropped from one scale's means for a gap in another scale.
  const missing = isMixed ? 'pairwise' : race.missing;
  const [asked, setAsked] = useState<Race['input']>();
  const isWaiting = asked !== input && input.labels.length > UNASKED_ITEMS;
  const request = useMemo(() => ({ input, scores, missing }), [input, scores, missing]);
  const { value: analysis } = useJob('items', request);
  const { updates: dropped } = useJob('glbIfDropped', isMixed || isWaiting ? undefined : input.matrix);
  const columns = useMemo(
    () => columnsOf({ race, answer, isMixed }, analysis?.statistics ?? [], dropped),
    [race, answer, isMixed, analysis, dropped],
  );
  // Otherwise the answer's own table of items holds all of these.
  const isOwn = !answer || isMixed || asked === input;
  useOffer(
    useMemo(() => {
      const known = columns.filter(({ values }) => values.length === input.labels.length);
      if (!isOwn || known.length === 0) return undefined;
      const contents = fromColumns(
        'item',
        input.labels,
        Object.fromEntries(known.map(({ name, values }) => [name, values])),
      );
      return {
        title: 'Items, as listed',
        table: { id: 'listed-items', ...contents },
        isForReading: true,
        origin: 'The columns of the list of items.',
      };
    }, [isOwn, columns, input]),
  );
  return {
    columns,
    suggested: (!isMixed && analysis?.suggested) || [],
    findDropped: isWaiting && !isMixed ? () => setAsked(input) : undefined,
  };
}
