import { type ReactElement, useMemo, useRef } from 'react';
import type { Race, RunRecord } from '../../state/session.ts';
import { frameIndexAt } from '../../state/timeline.ts';
import ConePaths, { type ConePathsHandle } from '../scenes/ConePaths.tsx';
import { Panel } from './Panel.tsx';
import { useDrawing } from './use-playhead.ts';

/** A run's points end to end, and how many of them each frame has reached. */
function pathOf({ method, frames }: RunRecord): {
  method: string;
  name: string;
  points: Float64Array;
  reached: number[];
} {
  let count = 0;
  const reached = frames.map((frame) => {
    count += frame.cone.length / 3;
    return count;
  });
  return {
    method: method.id,
    name: method.name,
    points: Float64Array.from(frames.flatMap((frame) => [...frame.cone])),
    reached,
  };
}

export default function ConePanel({ race, order }: { race: Race; order: number }): ReactElement {
  const runs = useMemo(() => race.runs.filter((run) => run.frames.length > 0), [race.runs]);
  const paths = useMemo(() => runs.map(pathOf), [runs]);
  const cone = useRef<ConePathsHandle>(null);
  useDrawing((iteration) =>
    cone.current?.show(paths.map(({ reached }, k) => reached[frameIndexAt(runs[k].frames, iteration)])),
  );
  const caption = `Valid matrices lie inside the cone, and the answer is on its surface. ${
    order <= 2
      ? 'This problem is small enough to be drawn exactly.'
      : `This is the 2×2 shadow of the ${order}×${order} matrices: what is outside here is outside in full.`
  }`;
  return (
    <Panel name="Cone" area="cone" caption={caption}>
      <ConePaths
        ref={cone}
        paths={paths}
        summary={`The paths of ${paths.map((path) => path.name).join(', ')} near the cone. ${caption}`}
      />
    </Panel>
  );
}
