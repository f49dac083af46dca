import './spatial.css';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { View } from '../../scenes/geometry/camera.ts';
import type { Scene } from '../../scenes/marks.ts';
import { StageView } from '../../scenes/StageView.tsx';
import type { Stage } from '../../scenes/stage/stage.ts';

interface SpatialFigureProps {
  scene: Scene;
  view: View;
  update(change: { view: View }): void;
  /** What the point in space stands for, set beside the scene. */
  children: ReactNode;
}

export function SpatialFigure({ scene, view, update, children }: SpatialFigureProps): ReactElement {
  const stage = useRef<Stage>(null);
  const turned = useRef<View>(undefined);
  const home = useRef(view);
  useLayoutEffect(() => {
    if (view !== turned.current) home.current = view;
    stage.current?.setView(view);
  }, [view]);
  useLayoutEffect(() => stage.current?.show(scene), [scene]);
  const onTurn = (to: View): void => {
    turned.current = to;
    update({ view: to });
  };
  return (
    <div className="spatial">
      <StageView stage={stage} home={home.current} onTurn={onTurn}>
        <p className="spatial-hint" data-screen-only>
          Drag a ringed point to move it, or anywhere else to turn the view.
        </p>
      </StageView>
      <div className="spatial-aside">{children}</div>
    </div>
  );
}
