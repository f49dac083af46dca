export interface TextStyle {
  /** As a share of the plot's type size. */
  readonly size?: number;
  readonly weight?: number;
  /**
   * Between dollar signs, letters are italic, and `_` and `^` lower and raise a character, digits or a `{group}`.
   * Never for a user's text.
   */
  readonly isMaths?: boolean;
}

/** A stretch of text in one font. Its size and shifts are in ems. */
export interface Run {
  readonly text: string;
  readonly isItalic: boolean;
  readonly size: number;
  readonly dx: number;
  readonly dy: number;
}

/** Measures text as a plot sets it, in pixels. */
export interface PlotText {
  readonly size: number;
  readonly family: string;
  width(text: string, style?: TextStyle): number;
  /** Of the widest, judged among those with most characters. */
  widest(texts: readonly string[]): number;
  /** Cut with an ellipsis to fit. */
  fitted(text: string, width: number): string;
}

/** From the middle of a line of text down to its baseline, in ems. */
export const BASELINE: number = 0.32;
const SCRIPT_SIZE: number = 0.72;
const DROPS: Readonly<Record<string, number>> = { '^': -0.36, _: 0.2 };
const PLAIN: Omit<Run, 'text'> = { isItalic: false, size: 1, dx: 0, dy: 0 };
const MOST_REMEMBERED: number = 5000;

/** A little mathematics, set without KaTeX so that it is light and exports as text. */
export function runsOf(source: string, isMaths: boolean = false): Run[] {
  if (!isMaths) return [{ ...PLAIN, text: source }];
  const parts = source.split('$').flatMap((part, position) => {
    if (position % 2 === 0) return part ? [{ text: part, isItalic: false, drop: 0 }] : [];
    return [...part.matchAll(/([_^])(?:\{(.*?)\}|(\d+|.))|\p{L}+|[^\p{L}_^]+/gu)].map(
      ([whole, sign, group, single]) => {
        const text = group ?? single ?? whole;
        return { text, isItalic: /\p{L}/u.test(text), drop: DROPS[sign] ?? 0 };
      },
    );
  });
  return parts.map(({ text, isItalic, drop }, k) => ({
    text,
    isItalic,
    size: drop ? SCRIPT_SIZE : 1,
    dx: text === 'f' && k > 0 ? 0.14 : 0,
    dy: drop - (parts[k - 1]?.drop ?? 0),
  }));
}

/** A canvas measures without laying out the page. */
let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

/** It remembers what it has measured, so make a new one when a font arrives. */
export function plotText(size: number, family: string): PlotText {
  const known = new Map<string, number>();
  const measure = ({ text, isItalic, size: share, dx }: Run, weight: number): number => {
    ruler ??= new OffscreenCanvas(1, 1).getContext('2d');
    if (!ruler) return 0.55 * size * text.length;
    ruler.font = `${isItalic ? 'italic ' : ''}${weight} ${size}px ${family}`;
    return share * ruler.measureText(text).width + dx * size;
  };
  const width = (text: string, { size: share = 1, weight = 400, isMaths }: TextStyle = {}): number => {
    if (known.size > MOST_REMEMBERED) known.clear();
    const key = `${weight}${isMaths ? '$' : ' '}${text}`;
    const whole = known.get(key) ?? runsOf(text, isMaths).reduce((total, run) => total + measure(run, weight), 0);
    known.set(key, whole);
    return share * whole;
  };
  const fitted = (text: string, room: number): string => {
    if (text.length <= 200 && width(text) <= room) return text;
    // Numbered names differ at their ends.
    const [ending = ''] = /\d{1,4}$/.exec(text) ?? [];
    const kept = Array.from(text.slice(0, Math.min(200, text.length - ending.length)));
    kept.length = Math.min(kept.length, Math.max(1, Math.ceil((4 * room) / size)));
    while (kept.length > 1 && width(`${kept.join('')}…${ending}`) > room) kept.pop();
    return `${kept.join('')}…${ending}`;
  };
  const widest = (texts: readonly string[]): number => {
    const longest = texts.toSorted((a, b) => b.length - a.length).slice(0, 40);
    return Math.max(0, ...longest.map((text) => width(text)));
  };
  return { size, family, width, widest, fitted };
}
