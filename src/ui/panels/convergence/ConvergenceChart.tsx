import { least } from 'd3-array';
import { curveLinear, curveStepAfter, line } from 'd3-shape';
import { type PointerEvent, type ReactElement, useRef } from 'react';
import { seek } from '../../../state/playhead.ts';
import { useSpotlight } from '../../../state/selection.ts';
import { framesAround } from '../../../state/timeline.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { Axes } from '../../plot/Axes.tsx';
import { Labels } from '../../plot/Labels.tsx';
import { methodStyle } from '../../theme/method-style.ts';
import { useDrawing } from '../use-playhead.ts';
import { type ChartProps, LABELLED_LINES, layOut, strokeOf } from './layout.tsx';
import { EFFORTS } from './measures.ts';
import { PhaseBands, StepMarks } from './PhaseMarks.tsx';

export function ConvergenceChart(props: ChartProps): ReactElement {
  const { runs, measure, against, room } = props;
  const { text } = room;
  const effort = EFFORTS[against];
  const { series, area, x, y, pointOf, level, labels, legend, hasBands } = layOut(props);

  const spotlight = useSpotlight();
  const isSpotlit = series.some(({ method }) => method.id === spotlight);
  const opacityOf = (id: string): number | undefined => (isSpotlit && id !== spotlight ? 0.15 : undefined);

  // Among many lines, only one has its switches marked.
  const isMarked = (id: string): boolean =>
    runs.length <= LABELLED_LINES || id === (isSpotlit ? spotlight : runs[0].method.id);

  const cursors = useRef<SVGGElement>(null);
  useDrawing((iteration) => {
    series.forEach(({ frames }, k) => {
      const { from, to, share } = framesAround(frames, iteration);
      const [start, end] = [pointOf(from), pointOf(to)];
      const at = start.map((value, axis) => value + Math.max(0, share) * (end[axis] - value));
      cursors.current?.children[k]?.setAttribute('transform', `translate(${at})`);
    });
  });

  const seekToPointer = (event: PointerEvent<SVGSVGElement>): void => {
    if (event.buttons !== 1) return;
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const nearest = least(
      series.flatMap(({ frames }) => frames),
      (frame) => {
        const [px, py] = pointOf(frame);
        return Math.hypot(px - event.clientX + left, (py - event.clientY + top) / 4);
      },
    );
    if (nearest) seek(nearest.iteration);
  };

  const path = line().curve(measure.scale === 'count' ? curveStepAfter : curveLinear);
  const endings = series.flatMap(({ method, frames }) =>
    frames
      .slice(-1)
      .map(
        (last) =>
          `${method.name} ends at ${formatNumber(measure.of(last) ?? Number.NaN, 3)} after ${formatNumber(effort.of(last))}`,
      ),
  );
  return (
    <svg
      width={room.width}
      height={room.height}
      className="seekable"
      role="img"
      aria-label={`${measure.label} against ${effort.label}. ${endings.join('. ')}.`}
      onPointerDown={seekToPointer}
      onPointerMove={seekToPointer}
    >
      {hasBands && <PhaseBands runs={runs} area={area} xOf={(frame) => x.at(effort.of(frame))} text={text} />}
      <Axes {...{ area, x, y, room }} />
      {measure.value === 'gap' && <path className="guide" d={`M${area.left} ${level}H${area.right}`} />}
      {series.map(({ method, frames }) => (
        <g key={method.id} data-method={method.id} opacity={opacityOf(method.id)}>
          <path className="series" d={path(frames.map(pointOf)) ?? ''} {...strokeOf(method.id)} />
          {isMarked(method.id) && (
            <StepMarks frames={frames} pointOf={pointOf} colour={methodStyle(method.id).colour} />
          )}
        </g>
      ))}
      <Labels labels={labels} size={text.size} />
      <g ref={cursors} className="cursors working">
        {series.map(({ method }) => (
          <circle key={method.id} r={4.5} opacity={opacityOf(method.id)} fill={methodStyle(method.id).colour} />
        ))}
      </g>
      {legend}
    </svg>
  );
}
