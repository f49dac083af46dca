import type { ComponentProps, ReactElement } from 'react';

interface Run {
  readonly text: string;
  readonly isItalic: boolean;
  /** −1 for a superscript, 1 for a subscript. */
  readonly level: number;
}

const SCRIPT_SIZE: number = 0.72;
const LEVELS: Readonly<Record<string, number>> = { '^': -1, _: 1 };
const DROPS: Readonly<Record<number, number>> = { [-1]: -0.36, 0: 0, 1: 0.2 };

function runsOf(source: string): Run[] {
  return source.split('$').flatMap((part, position) => {
    if (position % 2 === 0) return part ? [{ text: part, isItalic: false, level: 0 }] : [];
    return [...part.matchAll(/([_^])(?:\{(.*?)\}|(.))|\p{L}+|[^\p{L}_^]+/gu)].map(([whole, sign, group, single]) => {
      const text = group ?? single ?? whole;
      return { text, isItalic: /\p{L}/u.test(text), level: LEVELS[sign] ?? 0 };
    });
  });
}

function characterWidth(character: string): number {
  if (/[ .,:;()fijlrt]/.test(character)) return 0.31;
  return /[A-Zmw∩=+]/.test(character) ? 0.74 : 0.54;
}

/** An estimate, in ems: measuring would force a layout on every frame. */
export function textWidth(text: string): number {
  let width = 0;
  for (const run of runsOf(text)) {
    for (const character of run.text) width += characterWidth(character) * (run.level === 0 ? 1 : SCRIPT_SIZE);
  }
  return width;
}

interface TextProps extends ComponentProps<'text'> {
  text: string;
  /** Where the middle of the line of text is. */
  x: number;
  y: number;
  fontSize: number;
}

/** SVG text with a little mathematics, set without KaTeX so that it is light and exports as text. */
export function Text({ text, x, y, fontSize, ...rest }: TextProps): ReactElement {
  const runs = runsOf(text).map((run, position) => ({ ...run, position }));
  return (
    <text x={x.toFixed(1)} y={(y + 0.32 * fontSize).toFixed(1)} fontSize={fontSize} textAnchor="middle" {...rest}>
      {runs.map(({ text: part, isItalic, level, position }) => (
        <tspan
          key={position}
          fontStyle={isItalic ? 'italic' : undefined}
          fontSize={level === 0 ? undefined : SCRIPT_SIZE * fontSize}
          dx={part === 'f' && position > 0 ? 0.14 * fontSize : undefined}
          dy={(DROPS[level] - DROPS[runs[position - 1]?.level ?? 0]) * fontSize || undefined}
        >
          {part}
        </tspan>
      ))}
    </text>
  );
}
