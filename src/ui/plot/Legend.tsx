import type { ReactElement, ReactNode } from 'react';
import type { RunRecord } from '../../state/session.ts';
import { methodStyle } from '../theme/method-style.ts';
import type { Room } from './Plot.tsx';
import { retitled, titleMark } from './print.ts';
import { BASELINE } from './typeset.ts';

export interface LegendEntry {
  readonly label: string;
  /** Drawn around the origin, about 16 units wide. */
  readonly mark: ReactNode;
  /** It heads the entries after it. */
  readonly isTitle?: boolean;
  /** It tells the methods apart, which a figure for paper does only when asked. */
  readonly isWorking?: boolean;
}

const MARK_WIDTH: number = 20;

/** Lays entries out in rows across the top of a plot. It is part of the drawing, so that an exported picture has it. */
export function layLegend(
  offered: readonly LegendEntry[],
  { width, text, print }: Room,
): { legend: ReactElement; height: number } {
  const entries = offered.filter(({ isWorking }) => !isWorking || (print?.showsWorking ?? true));
  const rowHeight = 1.45 * text.size;
  let [x, rows] = [0, Math.min(1, entries.length)];
  const placed = entries.map(({ label, mark, isTitle }) => {
    const shown = text.fitted(isTitle ? retitled(label, print) : label, width - 2 * MARK_WIDTH);
    const indent = mark ? MARK_WIDTH : 2;
    const needed = indent + text.width(shown);
    if (x > 0 && x + needed > width - MARK_WIDTH / 2) [x, rows] = [0, rows + 1];
    const origin = `translate(${x + MARK_WIDTH / 2} ${(rows - 0.5) * rowHeight})`;
    x += needed + text.size;
    return (
      <g key={origin} transform={origin}>
        {mark}
        <text {...(isTitle && titleMark(label, 'Legend'))} x={indent - MARK_WIDTH / 2 + 1} y={BASELINE * text.size}>
          {shown}
        </text>
      </g>
    );
  });
  return { legend: <g className="legend">{placed}</g>, height: rows * rowHeight + 0.6 * text.size };
}

/** The lead is drawn solid, and the other methods as rings. */
export function methodEntries(runs: readonly RunRecord[]): LegendEntry[] {
  return runs.map(({ method }, place) => {
    const style = place === 0 ? { fill: methodStyle(method.id).colour } : ringStyle(method.id);
    return { label: method.name, mark: <circle r={4.2} {...style} />, isWorking: true };
  });
}

export function ringStyle(method: string): {
  className: string;
  fill: string;
  stroke: string;
  strokeWidth: number;
  strokeDasharray: string;
} {
  const { colour, dash } = methodStyle(method);
  return {
    className: 'working',
    fill: 'none',
    stroke: colour,
    strokeWidth: 1.4,
    strokeDasharray: dash.map((length) => length / 2).join(' '),
  };
}

/** A circle as path data, so that thousands can share one element. */
export function circlePath(x: number, y: number, radius: number): string {
  return `M${(x - radius).toFixed(1)} ${y.toFixed(1)}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}
