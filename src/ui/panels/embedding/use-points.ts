import { useMemo, useRef } from 'react';
import { type Matrix, zeros } from '../../../linalg/matrix.ts';
import { alignedTo } from '../../../linalg/procrustes.ts';
import { useProject } from '../../../state/project-store.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { pathsAlignedTo } from './alignment.ts';
import { leadingAxes, onAxes, withSteadySigns } from './axes.ts';
import type { DrawnMap } from './picture.ts';

/** The one source of the points that are drawn and exported: one row an item, on the map's axes. */
export interface Points {
  at(run: RunRecord, iteration: number): Matrix;
  /** Where the lead ends, or has got to. */
  readonly framing: Matrix;
}

/** What every frame is aligned to: the answer on its principal axes, and until then the latest frame, held steady. */
function useReference(points: Matrix | undefined, isFinal: boolean, n: number): Matrix {
  const edition = useProject((state) => state.edition);
  const last = useRef<{ edition: number; reference: Matrix }>(undefined);
  return useMemo(() => {
    const before =
      last.current?.edition === edition && last.current.reference.rows === n ? last.current.reference : undefined;
    if (!points) return before ?? leadingAxes(zeros(n, 0));
    const axes = leadingAxes(points);
    const reference = before && !isFinal ? alignedTo(axes, before) : withSteadySigns(axes, before);
    last.current = { edition, reference };
    return reference;
  }, [points, isFinal, n, edition]);
}

/** Nothing while the map is still being computed. */
export function usePoints(race: Race, lead: RunRecord, answer: Matrix | undefined, map: DrawnMap): Points | undefined {
  const latest = answer ?? lead.frames.at(-1)?.coordinates ?? race.roughMap;
  const hasPoints = latest !== undefined;
  const reference = useReference(latest, answer !== undefined, race.input.labels.length);
  const pathAt = useMemo(() => pathsAlignedTo(reference), [reference]);
  const { axes } = map;
  const [isStill, still] = [map.still !== undefined, map.still?.points];
  return useMemo(() => {
    const own = onAxes(reference, axes);
    if (isStill) {
      const framing = still && withSteadySigns(onAxes(still, axes), own);
      return framing && { framing, at: () => framing };
    }
    if (!hasPoints) return undefined;
    const end = lead.frames.at(-1)?.iteration ?? 0;
    // A run answers with its best point, which need not be its last.
    const at: Points['at'] = (run, iteration) =>
      run === lead && iteration >= end ? own : onAxes(pathAt(run.frames, iteration), axes);
    return { framing: own, at };
  }, [reference, pathAt, axes, isStill, still, hasPoints, lead]);
}
