import './plot.css';
import { select } from 'd3-selection';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { Label, PlacedLabel } from './place-labels.ts';
import { BASELINE, runsOf } from './typeset.ts';
import { pathData } from './view.ts';

/** Sets a label's words about the origin. */
function typeset(element: SVGTextElement, { id, text, colour, opacity, weight, isMaths }: Label, em: number): void {
  select(element)
    .attr('class', 'halo')
    .attr('data-mark', id ?? null)
    .attr('y', BASELINE * em)
    .attr('font-size', em)
    .attr('font-weight', weight ?? null)
    .attr('fill', colour ?? 'var(--ink)')
    .attr('opacity', opacity ?? null)
    .selectAll('tspan')
    .data(runsOf(text, isMaths))
    .join('tspan')
    .attr('font-style', ({ isItalic }) => (isItalic ? 'italic' : null))
    .attr('font-size', ({ size }) => (size === 1 ? null : size * em))
    .attr('dx', ({ dx }) => dx * em || null)
    .attr('dy', ({ dy }) => dy * em || null)
    .text((run) => run.text);
}

/** How each element was last drawn. From one frame to the next most labels only move, or do not even that. */
const drawn: WeakMap<Element, { look: string; place: string }> = new WeakMap();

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
  root
    .selectAll('path')
    .data(labels.filter(({ leader }) => leader))
    .join('path')
    .attr('d', ({ leader = [] }) => pathData(leader))
    .attr('stroke', ({ label }) => label.colour ?? 'var(--ink-soft)')
    .attr('stroke-width', Math.max(0.6, typeSize / 18))
    .attr('opacity', ({ label }) => label.opacity ?? null);
  root
    .selectAll<SVGTextElement, PlacedLabel>('text')
    .data(labels)
    .join('text')
    .each(({ label, box }, k, elements) => {
      const [element, em] = [elements[k], typeSize * (label.size ?? 1)];
      const look = [label.id, label.text, label.colour, label.opacity, label.weight, label.isMaths, em].join();
      const place = `translate(${((box.left + box.right) / 2).toFixed(1)} ${((box.top + box.bottom) / 2).toFixed(1)})`;
      const before = drawn.get(element);
      if (look !== before?.look) typeset(element, label, em);
      if (place !== before?.place) element.setAttribute('transform', place);
      drawn.set(element, { look, place });
    });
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
