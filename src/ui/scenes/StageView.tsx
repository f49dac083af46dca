import { type ReactElement, type ReactNode, type RefObject, use, useLayoutEffect, useRef, useState } from 'react';
import { PrintContext } from '../plot/print.ts';
import { Stage, type StageEvents } from './stage/stage.ts';
import './scenes.css';

interface StageViewProps extends Omit<StageEvents, 'onTrouble'> {
  /** Holds the stage from before the parent's own effects run until the view is removed. */
  stage: RefObject<Stage | null>;
  /** What the picture shows, for those who cannot see it, unless a caption nearby says so. */
  summary?: string;
  /** Controls that float over the picture. */
  children?: ReactNode;
}

/** Fills its box with a stage. Drawing goes through the stage itself, not through React. */
export function StageView({ stage, summary, children, ...events }: StageViewProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const original = use(PrintContext)?.original;
  const [trouble, onTrouble] = useState<string>();
  const latest = useRef<StageEvents>({ ...events, onTrouble });
  useLayoutEffect(() => {
    latest.current = { ...events, onTrouble };
  });
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const created = new Stage(host.current, () => latest.current, original);
    stage.current = created;
    return () => {
      stage.current = null;
      created.dispose();
    };
  }, [stage, original]);
  return (
    <div className="stage">
      <div ref={host} className="stage-layers" style={trouble ? { visibility: 'hidden' } : undefined} />
      {trouble ? (
        <div className="stage-trouble" role="note">
          <p>{trouble}</p>
          <p className="soft">{summary}</p>
        </div>
      ) : (
        <>
          <p className="visually-hidden">{summary}</p>
          {children}
        </>
      )}
    </div>
  );
}
