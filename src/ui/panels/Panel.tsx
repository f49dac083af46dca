import './panels.css';
import { Download, Maximize2, Minimize2 } from 'lucide-react';
import { createContext, type ReactElement, type ReactNode, use, useRef } from 'react';
import { messageOf, notify } from '../../state/notices.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { Flyout } from '../controls/Flyout.tsx';
import { Guard } from '../controls/Guard.tsx';
import { saveBlob } from '../export/save.ts';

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

async function savePicture(figure: Element | null, name: string, format: 'svg' | 'png'): Promise<void> {
  if (!figure) return;
  try {
    const { toPng, toSvg } = await import('../export/picture.ts');
    const fileName = `conelab-${name.toLowerCase().replaceAll(/\W+/g, '-').replace(/-$/, '')}.${format}`;
    saveBlob(await (format === 'svg' ? toSvg(figure) : toPng(figure)), fileName);
  } catch (error) {
    notify(`The picture could not be saved: ${messageOf(error)}`);
  }
}

export function Panel({ name, area = 'details', tools, caption, scrolls = false, children }: PanelProps): ReactElement {
  const [enlarged, enlarge] = use(Enlargement);
  const figure = useRef<HTMLDivElement>(null);
  const isEnlarged = enlarged === area;
  const actions = (
    <div className="panel-actions">
      <Flyout
        label={`Save ${name}`}
        trigger={
          <IconButton label={`Save ${name} as a picture`}>
            <Download />
          </IconButton>
        }
      >
        <Button onClick={() => savePicture(figure.current, name, 'svg')}>Save as SVG</Button>
        <Button onClick={() => savePicture(figure.current, name, 'png')}>Save as PNG</Button>
      </Flyout>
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
    </section>
  );
}

/** Why a panel has nothing to draw. */
export function Reason({ children }: { children: ReactNode }): ReactElement {
  return <p className="panel-reason">{children}</p>;
}
