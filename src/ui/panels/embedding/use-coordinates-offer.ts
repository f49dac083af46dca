import { useMemo } from 'react';
import { useView } from '../../../state/project-store.ts';
import type { RunRecord } from '../../../state/session.ts';
import { type ShownTable, useOffer } from '../shown-tables.ts';
import { orientedPoints } from './orientation.ts';
import type { DrawnMap } from './picture.ts';
import type { Points } from './use-points.ts';

const DIRECTIONS: readonly string[] = ['across', 'up'];

/** Offers the lead's points for export, as they are drawn where the playhead rests. */
export function useCoordinatesOffer(
  points: Points | undefined,
  lead: RunRecord,
  { axes, dimension = axes.length, axisWord = 'axis', still }: DrawnMap,
  labels: readonly string[],
): void {
  const { step = Infinity, flipped, rotation } = useView();
  const isOnTheWay = !still && step < (lead.frames.at(-1)?.iteration ?? 0);
  useOffer(
    useMemo((): ShownTable | undefined => {
      if (!points || !lead.result) return undefined;
      const isTurned = axes.length === 2 && rotation !== 0;
      const part = dimension > axes.length ? `on ${axes.length} axes of this ${dimension}` : `of this ${axes.length}`;
      return {
        title: `Coordinates ${part}-D map${isOnTheWay ? `, at step ${step}` : ''}`,
        origin:
          still?.origin ?? (isOnTheWay ? `Step ${step} of ${lead.method.name}, which is not its answer.` : undefined),
        table: {
          id: 'map',
          labels: isTurned ? DIRECTIONS : axes.map((axis) => `${axisWord} ${axis + 1}`),
          rowLabels: labels,
          alikeIn: 'table',
          values: orientedPoints(points.at(lead, step), { flipped, rotation }),
        },
      };
    }, [points, lead, axes, dimension, axisWord, labels, step, isOnTheWay, still?.origin, flipped, rotation]),
  );
}
