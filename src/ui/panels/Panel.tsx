import './panels.css';
import { Download, Maximize2, Minimize2 } from 'lucide-react';
import { createContext, lazy, type ReactElement, type ReactNode, Suspense, use, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { IconButton } from '../controls/Button.tsx';
import { Guard } from '../controls/Guard.tsx';

export type PanelArea = 'main' | 'cone' | 'convergence' | 'details';

/** Which panel, if any, has the whole stage. */
export const Enlargement = createContext<readonly [PanelArea | undefined, (area: PanelArea | undefined) => void]>([
  undefined,
  () => {},
]);

interface PanelProps {
  name: string;
  /** A panel under the tabs is named by its tab, so it shows no heading. */
  area?: PanelArea;
  tools?: ReactNode;
  caption?: ReactNode;
  /** For text and tables, which may be longer than the panel. */
  scrolls?: boolean;
  children: ReactNode;
}

const FigureDialog = lazy(() => import('./figure/FigureDialog.tsx'));

/** The area whose panel has its figure dialog open, and the button that gets the focus back. */
const useFigure: UseBoundStore<StoreApi<{ area?: PanelArea; opener?: HTMLElement | null }>> = create(() => ({}));

export function openFigure(area: PanelArea, opener: HTMLElement | null): void {
  useFigure.setState({ area, opener });
}

function closeFigure(): void {
  const { opener } = useFigure.getState();
  flushSync(() => useFigure.setState({}, true));
  opener?.focus();
}

/** The figure dialog draws the children a second time, for paper. So keep their state above the panel, or in a store. */
export function Panel({ name, area = 'details', tools, caption, scrolls = false, children }: PanelProps): ReactElement {
  const [enlarged, enlarge] = use(Enlargement);
  const figure = useRef<HTMLDivElement>(null);
  const isEnlarged = enlarged === area;
  const isPrinting = useFigure((state) => state.area === area);
  useEffect(() => (isPrinting ? () => useFigure.setState({}, true) : undefined), [isPrinting]);
  const actions = (
    <div className="panel-actions">
      <IconButton
        label={`Save ${name} as a figure`}
        aria-haspopup="dialog"
        onClick={({ currentTarget }) => openFigure(area, currentTarget)}
      >
        <Download />
      </IconButton>
      <IconButton
        label={`${isEnlarged ? 'Shrink' : 'Enlarge'} ${name}`}
        data-wide-only
        onClick={() => enlarge(isEnlarged ? undefined : area)}
      >
        {isEnlarged ? <Minimize2 /> : <Maximize2 />}
      </IconButton>
    </div>
  );
  return (
    <section className={`panel in-${area}`} aria-label={name}>
      {(area !== 'details' || tools) && (
        <header>
          {area !== 'details' && <h2>{name}</h2>}
          <div className="panel-tools">{tools}</div>
          {area !== 'details' && actions}
        </header>
      )}
      <div className={scrolls ? 'panel-body scrolls' : 'panel-body'} tabIndex={scrolls ? 0 : undefined}>
        <div ref={figure} className="panel-figure">
          <Guard>{children}</Guard>
        </div>
      </div>
      {(area === 'details' || caption) && (
        <footer>
          <div className="panel-caption">{caption}</div>
          {area === 'details' && actions}
        </footer>
      )}
      {isPrinting && (
        <Guard>
          <Suspense>
            <FigureDialog name={name} original={figure.current} onClose={closeFigure}>
              {children}
            </FigureDialog>
          </Suspense>
        </Guard>
      )}
    </section>
  );
}

/** Why a panel has nothing to draw. */
export function Reason({ children }: { children: ReactNode }): ReactElement {
  return <p className="panel-reason">{children}</p>;
}
