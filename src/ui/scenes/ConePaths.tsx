import { type ReactElement, type Ref, useImperativeHandle, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { formatNumber } from '../../words/numbers.ts';
import { Segmented } from '../controls/choices.tsx';
import { type ConePath, coneLayout, coneScene } from './cone-scene.ts';
import { type View, viewFrom } from './geometry/camera.ts';
import { StageView } from './StageView.tsx';
import type { Stage } from './stage/stage.ts';

export interface ConePathsHandle {
  /** How many points of each path are reached. Until it is called, all are. */
  show(counts: readonly number[]): void;
}

interface ConePathsProps {
  paths: readonly ConePath[];
  summary: string;
  ref?: Ref<ConePathsHandle>;
  /** Called once, when `ref` can be drawn through. */
  onReady?(): void;
}

type Range = 'cone' | 'path';

const HOME: View = viewFrom(22, 14);
const RANGES: readonly { value: Range; label: string }[] = [
  { value: 'cone', label: 'Cone' },
  { value: 'path', label: 'Close up' },
];

/** The cone of semidefinite 2×2 matrices, with the paths that methods take near it. */
export default function ConePaths({ paths, summary, ref, onReady }: ConePathsProps): ReactElement {
  const stage = useRef<Stage>(null);
  const counts = useRef<readonly number[]>([]);
  const [range, setRange] = useState<Range>('cone');
  const layout = useMemo(() => coneLayout(paths, range === 'path'), [paths, range]);
  const latest = useRef({ layout, onReady });
  useLayoutEffect(() => {
    latest.current.layout = layout;
    stage.current?.show(coneScene(layout, counts.current));
  }, [layout]);
  useImperativeHandle(
    ref,
    () => ({
      show: (reached) => {
        counts.current = reached;
        stage.current?.show(coneScene(latest.current.layout, reached));
      },
    }),
    [],
  );
  useLayoutEffect(() => void latest.current.onReady?.(), []);

  return (
    <StageView stage={stage} home={HOME} summary={summary}>
      <div className="stage-corner" data-screen-only>
        <Segmented<Range> label="How much to show" value={range} choices={RANGES} onChange={setRange} />
        {range === 'path' && <span className="soft">{formatNumber(layout.magnification, 2)} times larger</span>}
      </div>
    </StageView>
  );
}
