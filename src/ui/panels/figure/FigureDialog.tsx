import './figure.css';
import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../../state/notices.ts';
import { seek, usePlayhead } from '../../../state/playhead.ts';
import { countOf, formatNumber } from '../../../words/numbers.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { type Picture, toSvg } from '../../export/picture.ts';
import { pixelsOf, toPng } from '../../export/png.ts';
import { saveBlob } from '../../export/save.ts';
import { LookFields, TitleField, WorkingField } from './fields.tsx';
import { photograph } from './photograph.ts';
import { Sheet } from './Sheet.tsx';
import { type FigureSettings, useFigureSettings } from './settings.ts';
import { type Preview, usePreview } from './use-preview.ts';

interface FigureDialogProps {
  name: string;
  /** The figure on the screen. */
  original: Element | null;
  onClose(): void;
  children: ReactNode;
}

const FORMATS: Readonly<Record<string, (picture: Picture, settings: FigureSettings, title: string) => Promise<Blob>>> =
  {
    PDF: async (picture, _, title) => (await import('../../export/pdf.ts')).toPdf([picture], title),
    SVG: toSvg,
    PNG: (picture, { dotsPerInch }) => toPng(picture, dotsPerInch),
  };

function factsOf({ picture, unnamed, shrinkage }: Preview, { width, points, dotsPerInch }: FigureSettings): string {
  const height = formatNumber(picture.svg.height.baseVal.valueInSpecifiedUnits, 3);
  return [
    `${width} × ${height} mm; as a PNG, ${pixelsOf(picture, dotsPerInch).join(' × ')} pixels.`,
    unnamed
      ? `${countOf(unnamed, 'item has', 'items have')} no room for a label: try a larger figure or smaller type.`
      : '',
    shrinkage < 0.99 ? `To fit this width the type is ${formatNumber(shrinkage * points, 2)} pt.` : '',
  ].join(' ');
}

export default function FigureDialog({ name, original, onClose, children }: FigureDialogProps): ReactElement {
  const settings = useFigureSettings();
  const [sheet, setSheet] = useState<HTMLDivElement | null>(null);
  const [heading, setHeading] = useState('');
  const [titles, setTitles] = useState<ReadonlyMap<string, string>>(new Map());
  const [outcome, setOutcome] = useState<{ text: string; isFault?: boolean }>();
  const isText = !original?.querySelector('.plot, .stage');
  const preview = usePreview(sheet, settings);
  // A figure shows the answer, or the step at which the user stopped: never wherever playing had got to.
  useEffect(() => {
    if (usePlayhead.getState().isPlaying) seek(Infinity);
  }, []);

  async function save(format: string): Promise<void> {
    if (!sheet) return;
    const fileName = `conelab-${name.toLowerCase().replaceAll(/\W+/g, '-').replace(/-$/, '')}.${format.toLowerCase()}`;
    setOutcome({ text: 'Saving…' });
    try {
      const picture = await photograph(sheet, settings);
      if (!picture) throw new Error('The figure changed meanwhile.');
      saveBlob(await FORMATS[format](picture, settings, heading || name), fileName);
      setOutcome({ text: `Saved ${fileName}.` });
    } catch (error) {
      setOutcome({ text: `Nothing was saved. ${messageOf(error)}`, isFault: true });
    }
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="figure-overlay">
          <Dialog.Content
            className="figure-dialog"
            aria-describedby={undefined}
            onCloseAutoFocus={(event) => event.preventDefault()}
          >
            <Dialog.Title>{`${name}: a figure for a paper`}</Dialog.Title>
            <figure>
              <div className="figure-preview">
                {preview && <img src={preview.address} alt="The figure as it will be saved" />}
              </div>
              <figcaption className="soft">
                {preview ? factsOf(preview, settings) : 'Laying out the figure…'}
              </figcaption>
            </figure>
            <div className="form">
              <LookFields isText={isText} hasItems={preview?.unnamed !== undefined} />
              <TitleField label="Title" value={heading} onChange={setHeading} />
              {[...(preview?.titles ?? [])].map(([title, of]) => (
                <TitleField
                  key={title}
                  label={of}
                  value={titles.get(title) ?? title}
                  onChange={(text) => setTitles(new Map(titles).set(title, text))}
                />
              ))}
              {!isText && <WorkingField />}
            </div>
            <footer>
              <p className={outcome?.isFault ? 'flagged' : 'soft'} aria-live="polite">
                {outcome?.text}
              </p>
              {Object.keys(FORMATS).map((format) => (
                <Button key={format} tone={format === 'PDF' ? 'primary' : 'plain'} onClick={() => save(format)}>
                  {`Save as ${format}`}
                </Button>
              ))}
            </footer>
            <Dialog.Close asChild>
              <IconButton label="Close">
                <X />
              </IconButton>
            </Dialog.Close>
          </Dialog.Content>
          <Sheet ref={setSheet} {...{ settings, heading, titles, original, isText }}>
            {children}
          </Sheet>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
