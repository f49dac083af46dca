import { range } from 'd3-array';
import { useMemo } from 'react';
import type { FittedMap, MapId, MapsRequest } from '../../../problems/edm/jobs.ts';
import type { SolveOptions } from '../../../problems/problem.ts';
import { useView } from '../../../state/project-store.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { useJob } from '../../../state/use-job.ts';
import type { ShownTable } from '../../workbench/ExportMenu.tsx';
import { onAxes } from './axes.ts';

export interface Maps {
  readonly offered: readonly MapId[];
  readonly shown: MapId;
  /** The principal axes that the shown map is on, counted from 0. */
  readonly axes: readonly number[];
  /** Those that are computed so far. */
  readonly known: ReadonlyMap<MapId, FittedMap>;
  readonly fault?: string;
}

/** Up to this many items the other maps are computed unasked, so that their misfits can be compared. */
const UNASKED_ITEMS: number = 400;

/** The ways to put a distance problem's items in two or three dimensions, each with its own fit. */
export function useMaps(race: Race | undefined, lead: RunRecord | undefined): Maps {
  const view = useView();
  const { dimensions } = view;
  const input = race?.problem === 'edm' ? race.input : undefined;
  const hasMissing = race?.hasMissing ?? false;
  const offered = useMemo(
    (): MapId[] => (hasMissing ? ['nearest', 'best-fit'] : ['nearest', 'classical', 'best-fit']),
    [hasMissing],
  );
  const shown = offered.includes(view.map) ? view.map : 'nearest';
  const answer = lead?.result?.answer;

  const ownRequest = useMemo((): MapsRequest | undefined => {
    if (!input || answer?.problem !== 'edm') return undefined;
    return { input, wanted: [{ id: 'nearest', from: onAxes(answer.coordinates, view.axes.slice(0, dimensions)) }] };
  }, [input, answer, view.axes, dimensions]);
  const wantsOthers = shown !== 'nearest' || (answer !== undefined && (input?.labels.length ?? 0) <= UNASKED_ITEMS);
  const othersRequest = useMemo((): MapsRequest | undefined => {
    if (!input || !wantsOthers) return undefined;
    const from = (id: MapId): SolveOptions => ({ dimension: dimensions, method: id === 'classical' ? id : undefined });
    return { input, wanted: offered.slice(1).map((id) => ({ id, from: from(id) })) };
  }, [input, wantsOthers, offered, dimensions]);
  const [own, others] = [useJob('maps', ownRequest), useJob('maps', othersRequest)];

  return {
    offered,
    shown,
    axes: shown === 'nearest' ? view.axes.slice(0, dimensions) : range(dimensions),
    known: new Map([...own.updates, ...others.updates].map((map) => [map.id, map])),
    fault: (shown === 'nearest' ? own : others).failure?.message,
  };
}

/** The shown map's coordinates, which are the ones that its stress is computed from. */
export function mapTable({ known, shown, axes }: Maps, { input }: Race): ShownTable | undefined {
  const map = known.get(shown);
  if (!map) return undefined;
  const values = onAxes(map.coordinates, range(axes.length));
  const table = { id: 'map', labels: axes.map((axis) => `axis ${axis + 1}`), rowLabels: input.labels, values };
  return { title: `Coordinates of this ${axes.length}-D map`, table };
}
