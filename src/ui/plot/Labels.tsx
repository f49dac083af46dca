import './plot.css';
import { select } from 'd3-selection';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { PlacedLabel } from './place-labels.ts';
import { BASELINE, runsOf } from './typeset.ts';
import { pathData } from './view.ts';

/** Fills a group with labels, without React, so that they can move on every frame. */
export function drawLabels(
  group: SVGElement,
  { labels, unnamed }: { labels: readonly PlacedLabel[]; unnamed?: number },
  typeSize: number,
): void {
  // The figure dialog offers a choice of labels where it finds this count.
  const root = select(group)
    .classed('labels', true)
    .attr('data-unnamed', unnamed ?? null);
  const emOf = ({ label }: PlacedLabel): number => typeSize * (label.size ?? 1);
  root
    .selectAll('path')
    .data(labels.filter(({ leader }) => leader))
    .join('path')
    .attr('d', ({ leader = [] }) => pathData(leader))
    .attr('stroke', ({ label }) => label.colour ?? 'var(--ink-soft)')
    .attr('stroke-width', Math.max(0.6, typeSize / 18))
    .attr('opacity', ({ label }) => label.opacity ?? null);
  root
    .selectAll('text')
    .data(labels)
    .join('text')
    .attr('class', 'halo')
    .attr('data-mark', ({ label }) => label.id ?? null)
    .attr('x', ({ box }) => ((box.left + box.right) / 2).toFixed(1))
    .attr('y', (placed) => ((placed.box.top + placed.box.bottom) / 2 + BASELINE * emOf(placed)).toFixed(1))
    .attr('font-size', emOf)
    .attr('font-weight', ({ label }) => label.weight ?? null)
    .attr('fill', ({ label }) => label.colour ?? 'var(--ink)')
    .attr('opacity', ({ label }) => label.opacity ?? null)
    .selectAll('tspan')
    .data((placed) => runsOf(placed.label.text, placed.label.isMaths).map((run) => ({ ...run, em: emOf(placed) })))
    .join('tspan')
    .attr('font-style', ({ isItalic }) => (isItalic ? 'italic' : null))
    .attr('font-size', ({ size, em }) => (size === 1 ? null : size * em))
    .attr('dx', ({ dx, em }) => dx * em || null)
    .attr('dy', ({ dy, em }) => dy * em || null)
    .text(({ text }) => text);
}

export function Labels({ labels, size }: { labels: readonly PlacedLabel[]; size: number }): ReactElement {
  const group = useRef<SVGGElement>(null);
  useLayoutEffect(() => {
    if (group.current) drawLabels(group.current, { labels }, size);
  });
  return <g ref={group} />;
}

/** The inside of a `text` element that stands in a fixed place, such as a title. */
export function Maths({ text, size }: { text: string; size: number }): ReactElement[] {
  return runsOf(text, true).map((run, k) => (
    <tspan
      // biome-ignore lint/suspicious/noArrayIndexKey: a run is nothing but its place in the text
      key={k}
      fontStyle={run.isItalic ? 'italic' : undefined}
      fontSize={run.size * size}
      dx={run.dx * size}
      dy={run.dy * size}
    >
      {run.text}
    </tspan>
  ));
}
