import { range } from 'd3-array';
import { useMemo } from 'react';
import type { EdmAnswer } from '../../../problems/edm/answer.ts';
import type { MapRequest } from '../../../problems/edm/jobs.ts';
import type { View } from '../../../state/project.ts';
import { useView } from '../../../state/project-store.ts';
import { useJob } from '../../../state/use-job.ts';
import { onAxes } from '../../panels/embedding/axes.ts';
import type { DrawnMap } from '../../panels/embedding/picture.ts';
import type { Solve } from '../page.ts';

type MapId = View['map'];

export interface ChosenMap extends DrawnMap {
  readonly id: MapId;
}

const ORIGINS: Partial<Record<MapId, string>> = {
  classical: 'Classical scaling of your distances, not the nearest matrix.',
  'best-fit': 'The best fit in these dimensions, a local minimum, not the nearest matrix.',
};

/** The answer on the chosen axes, or the map that stored work asks for in its place, with the fit of those very points. */
export function useMap({ race: { input, hasMissing }, answer }: Solve<EdmAnswer>): ChosenMap {
  const { map, dimensions, axes: chosen } = useView();
  const id = map === 'classical' && hasMissing ? 'nearest' : map;
  const isOwn = id === 'nearest';
  const axes = useMemo(() => (isOwn ? chosen.slice(0, dimensions) : range(dimensions)), [isOwn, chosen, dimensions]);
  const own = isOwn ? answer?.coordinates : undefined;
  const request = useMemo((): MapRequest | undefined => {
    if (id === 'nearest') return own && { input, from: onAxes(own, axes) };
    return { input, from: { dimension: axes.length, method: id === 'classical' ? id : undefined } };
  }, [id, input, own, axes]);
  const { value, failure } = useJob('fittedMap', request);
  return {
    id,
    axes,
    fit: value?.fit,
    fault: failure?.message,
    still: isOwn ? undefined : { points: value?.coordinates, origin: ORIGINS[id] },
  };
}
