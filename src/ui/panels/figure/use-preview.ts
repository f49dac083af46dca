import { useEffect, useState } from 'react';
import { type Picture, toSvg } from '../../export/picture.ts';
import { photograph, watch } from './photograph.ts';
import type { FigureSettings } from './settings.ts';

export interface Preview {
  readonly picture: Picture;
  /** Of the very file that "SVG" saves. */
  readonly address: string;
  /** The titles that the figure has, each with what it is the title of. */
  readonly titles: ReadonlyMap<string, string>;
  /** How many items found no room for their label; nothing if the figure has no items to label. */
  readonly unnamed?: number;
  /** What the type was shrunk by, for a table too wide for the sheet. */
  readonly shrinkage: number;
}

async function previewOf(sheet: HTMLElement, settings: FigureSettings): Promise<Preview | undefined> {
  const picture = await photograph(sheet, settings);
  if (!picture) return undefined;
  const titled = [...sheet.querySelectorAll<SVGElement>('[data-title]:not([data-title=""])')];
  const unnamed = sheet.querySelector<SVGElement>('[data-unnamed]')?.dataset.unnamed;
  return {
    picture,
    titles: new Map(titled.map(({ dataset }) => [dataset.title ?? '', dataset.titleOf ?? ''])),
    unnamed: unnamed === undefined ? undefined : Number(unnamed),
    shrinkage: Number.parseFloat(sheet.style.width) / sheet.offsetWidth,
    address: URL.createObjectURL(await toSvg(picture)),
  };
}

/** Follows the sheet. The last preview stays until the next is ready. */
export function usePreview(sheet: HTMLElement | null, settings: FigureSettings): Preview | undefined {
  const [preview, setPreview] = useState<Preview>();
  useEffect(() => {
    if (!sheet) return undefined;
    let [isWanted, isBusy, isStale] = [true, false, false];
    const refresh = async (): Promise<void> => {
      isStale = isBusy;
      if (isBusy) return;
      isBusy = true;
      const next = await previewOf(sheet, settings);
      isBusy = false;
      if (!next) return;
      if (!isWanted) return URL.revokeObjectURL(next.address);
      setPreview(next);
      if (isStale) void refresh();
    };
    void refresh();
    const stop = watch(sheet, refresh);
    return () => {
      isWanted = false;
      stop();
    };
  }, [sheet, settings]);
  useEffect(() => () => preview && URL.revokeObjectURL(preview.address), [preview]);
  return preview;
}
