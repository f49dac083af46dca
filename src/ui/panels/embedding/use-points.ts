import { useMemo, useRef } from 'react';
import { type Matrix, zeros } from '../../../linalg/matrix.ts';
import { alignedTo } from '../../../linalg/procrustes.ts';
import { useProject } from '../../../state/project-store.ts';
import type { RunRecord } from '../../../state/session.ts';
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
function useReference({ frames }: RunRecord, answer: Matrix | undefined, n: number): Matrix {
  const edition = useProject((state) => state.edition);
  const last = useRef<{ edition: number; reference: Matrix }>(undefined);
  const isFinal = answer !== undefined;
  const points = answer ?? frames.at(-1)?.coordinates;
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
export function usePoints(lead: RunRecord, answer: Matrix | undefined, map: DrawnMap, n: number): Points | undefined {
  const reference = useReference(lead, answer, n);
  const pathAt = useMemo(() => pathsAlignedTo(reference), [reference]);
  const { axes } = map;
  const [isStill, still] = [map.still !== undefined, map.still?.points];
  return useMemo(() => {
    const own = onAxes(reference, axes);
    if (isStill) {
      const framing = still && withSteadySigns(onAxes(still, axes), own);
      return framing && { framing, at: () => framing };
    }
    const end = lead.frames.at(-1)?.iteration;
    if (end === undefined) return undefined;
    // A run answers with its best point, which need not be its last.
    const at: Points['at'] = (run, iteration) =>
      run === lead && iteration >= end ? own : onAxes(pathAt(run.frames, iteration), axes);
    return { framing: own, at };
  }, [reference, pathAt, axes, isStill, still, lead]);
}
