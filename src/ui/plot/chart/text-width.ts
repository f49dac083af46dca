import { create, type StoreApi, type UseBoundStore } from 'zustand';

/** The size of all text in plots, as a share of the page's. */
const PLOT_TEXT_SHARE: number = 0.82;

export interface PlotText {
  readonly size: number;
  width(text: string): number;
  /** Of the widest, judged among those with most characters. */
  widest(texts: readonly string[]): number;
  /** Cut with an ellipsis to fit. */
  fitted(text: string, width: number): string;
}

const ruler: CanvasRenderingContext2D | null = document.createElement('canvas').getContext('2d');

function measure(): PlotText {
  const { fontSize, fontFamily } = getComputedStyle(document.documentElement);
  const size = Number.parseFloat(fontSize) * PLOT_TEXT_SHARE;
  if (ruler) ruler.font = `${size}px ${fontFamily}`;
  const widths = new Map<string, number>();
  const width = (text: string): number => {
    const known = widths.get(text) ?? ruler?.measureText(text).width ?? 0.55 * size * text.length;
    widths.set(text, known);
    return known;
  };
  const fitted = (text: string, room: number): string => {
    if (text.length <= 80 && width(text) <= room) return text;
    // Numbered names differ at their ends.
    const [ending = ''] = /\d{1,4}$/.exec(text) ?? [];
    let kept = text.slice(0, Math.min(80, text.length - ending.length));
    while (kept.length > 1 && width(`${kept}…${ending}`) > room) kept = kept.slice(0, -1);
    return `${kept}…${ending}`;
  };
  const widest = (texts: readonly string[]): number =>
    Math.max(
      0,
      ...texts
        .toSorted((a, b) => b.length - a.length)
        .slice(0, 40)
        .map(width),
    );
  return { size, width, widest, fitted };
}

/** Measures text as plots set it. It changes when the font arrives, and with the page's type size. */
export const usePlotText: UseBoundStore<StoreApi<PlotText>> = create<PlotText>(measure);

document.fonts.addEventListener('loadingdone', () => usePlotText.setState(measure()));
addEventListener('resize', () => {
  const next = measure();
  if (next.size !== usePlotText.getState().size) usePlotText.setState(next);
});
