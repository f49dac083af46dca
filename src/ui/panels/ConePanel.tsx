import { memo, type ReactElement, useMemo, useRef, useState } from 'react';
import { useSpotlight } from '../../state/selection.ts';
import type { Race, RunRecord } from '../../state/session.ts';
import { frameIndexAt } from '../../state/timeline.ts';
import { Segmented } from '../controls/choices.tsx';
import { useThrottled } from '../controls/use-throttled.ts';
import { type ConeLayout, type ConePath, coneLayout, coneScene } from '../scenes/cone-scene.ts';
import { type View, viewFrom } from '../scenes/geometry/camera.ts';
import { StageView } from '../scenes/StageView.tsx';
import type { Stage } from '../scenes/stage/stage.ts';
import { Panel } from './Panel.tsx';
import { useDrawing } from './use-playhead.ts';

const HOME: View = viewFrom(14, 12);
/** Framing the cone anew for each batch of steps would slow the page during a long solve. */
const REFRAME_MILLISECONDS: number = 400;
const RANGES: readonly { value: 'cone' | 'paths'; label: string }[] = [
  { value: 'cone', label: 'Whole' },
  { value: 'paths', label: 'Close up' },
];

/** A run's points end to end, and how many of them each frame has reached. */
interface RunPath extends ConePath {
  readonly frames: RunRecord['frames'];
  readonly reached: readonly number[];
}

function pathOf({ method, frames }: RunRecord): RunPath {
  let count = 0;
  const reached = frames.map((frame) => {
    count += frame.cone.length / 3;
    return count;
  });
  const points = Float64Array.from(frames.flatMap((frame) => [...frame.cone]));
  return { method: method.id, name: method.name, points, frames, reached };
}

const ConeView = memo(({ layout, paths }: { layout: ConeLayout; paths: readonly RunPath[] }): ReactElement => {
  const stage = useRef<Stage>(null);
  const spotlight = useSpotlight();
  useDrawing((iteration) => {
    const counts = paths.map(({ frames, reached }) => reached[frameIndexAt(frames, iteration)]);
    stage.current?.show(coneScene(layout, counts, spotlight));
  });
  const summary = `The paths of ${paths.map((path) => path.name).join(', ')} near the cone.`;
  return <StageView stage={stage} home={HOME} summary={summary} />;
});

export default function ConePanel({ race, order }: { race: Race; order: number }): ReactElement {
  const runs = useThrottled(race.runs, REFRAME_MILLISECONDS);
  const paths = useMemo(() => runs.filter((run) => run.frames.length > 0).map(pathOf), [runs]);
  const [isClose, setClose] = useState<boolean>();
  const layout = useMemo(() => coneLayout(paths, isClose), [paths, isClose]);
  const isMagnified = isClose ?? layout.magnification > 1;
  const tools = (
    <Segmented
      label="How much of the cone"
      value={isMagnified ? 'paths' : 'cone'}
      choices={RANGES}
      onChange={(range) => setClose(range === 'paths')}
    />
  );
  const scope =
    order <= 2
      ? 'This problem is small enough to be drawn exactly.'
      : `It is a 2×2 shadow of the ${order}×${order} matrices: a point outside here is invalid in full.`;
  return (
    <Panel
      name="Cone"
      area="cone"
      tools={tools}
      caption={`Valid matrices${isMagnified ? '' : ' [x z; z y]'} fill the cone, and each line is one method’s steps. ${scope}`}
    >
      <ConeView layout={layout} paths={paths} />
    </Panel>
  );
}
