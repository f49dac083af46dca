import type { ReactElement } from 'react';
import type { Frame } from '../../../problems/run.ts';
import type { View } from '../../../state/project.ts';
import type { RunRecord } from '../../../state/session.ts';
import { type Frame as AxisFrame, frameOf, powerOf } from '../../plot/axis.ts';
import { type LegendEntry, layLegend } from '../../plot/Legend.tsx';
import { Occupancy } from '../../plot/occupancy.ts';
import type { Room } from '../../plot/Plot.tsx';
import { alongLine, type PlacedLabel, placeLabels } from '../../plot/place-labels.ts';
import { methodStyle } from '../../theme/method-style.ts';
import { EFFORTS, firstHybrid, type Measure } from './measures.ts';
import { effortAxis, LOG_FLOOR, measureScale } from './scales.ts';

export interface ChartProps {
  /** The lead first. */
  runs: readonly RunRecord[];
  measure: Measure;
  against: View['against'];
  tolerance: number;
  room: Room;
}

interface Layout extends AxisFrame {
  /** The runs, with only the frames that report the measure. */
  readonly series: readonly RunRecord[];
  pointOf(frame: Frame): [number, number];
  /** The height of the tolerance. */
  readonly level: number;
  readonly labels: readonly PlacedLabel[];
  readonly legend: ReactElement;
  /** Among many lines, one hybrid's phases would seem to be everyone's. */
  readonly hasBands: boolean;
}

/** With more lines than this each bears a number, and their names go in a legend. */
export const LABELLED_LINES: number = 5;

export function strokeOf(method: string): { stroke: string; strokeDasharray: string } {
  const { colour, dash } = methodStyle(method);
  return { stroke: colour, strokeDasharray: dash.join(' ') };
}

function lineEntry({ method }: RunRecord, place: number): LegendEntry {
  return {
    label: `${place + 1} ${method.name}`,
    mark: <path d="M-9 0H8" className="series" {...strokeOf(method.id)} />,
  };
}

function layOutWith(hasLegend: boolean, { runs, measure, against, tolerance, room }: ChartProps): Layout {
  const { text } = room;
  const effort = EFFORTS[against];
  const valueAt = (frame: Frame): number => measure.of(frame) ?? Number.NaN;
  const series = runs
    .map((run) => ({ ...run, frames: run.frames.filter((frame) => Number.isFinite(valueAt(frame))) }))
    .filter(({ frames }) => frames.length > 0);
  const isGap = measure.value === 'gap';
  const scale = measureScale(measure, [
    ...series.flatMap(({ frames }) => frames.map(valueAt)),
    ...(isGap ? [tolerance] : []),
  ]);
  const { legend, height } = layLegend(hasLegend ? series.map(lineEntry) : [], room);
  const hasBands = runs.length <= LABELLED_LINES && firstHybrid(runs) !== undefined;
  const { area, y } = frameOf(room, scale, scale, height + (hasBands ? 0.8 * text.size : 0));
  const ends = series.map(({ frames }) => effort.of(frames[frames.length - 1]));
  const x = effortAxis(effort.label, ends, against !== 'seconds', area);
  const heightOf = (value: number): number =>
    y.at(scale.kind === 'powers' ? powerOf(Math.max(value, LOG_FLOOR), scale) : value);
  const pointOf = (frame: Frame): [number, number] => [x.at(effort.of(frame)), heightOf(valueAt(frame))];

  const level = heightOf(tolerance);
  const lines = series.map(({ method, frames }, place) => ({
    id: `name-${method.id}`,
    text: hasLegend ? `${place + 1}` : method.name,
    colour: methodStyle(method.id).colour,
    weight: 600,
    points: frames.map(pointOf),
  }));
  if (isGap)
    lines.push({
      id: 'proved',
      text: 'proved',
      colour: 'var(--ink-soft)',
      weight: 400,
      points: [
        [area.right, level],
        [area.left, level],
      ],
    });
  const taken = new Occupancy(area);
  for (const { points } of lines) taken.takeLine(points);
  // A number stands by the end of its line whatever it takes; a word goes anywhere along it, or is left out.
  const names = lines.map((line) =>
    hasLegend && line.id !== 'proved'
      ? { ...line, gap: 7, anchors: line.points.slice(-1) }
      : { ...line, gap: 7, anchors: alongLine(line.points), staysClose: true, isOptional: true },
  );
  return { series, area, x, y, pointOf, level, labels: placeLabels(names, taken, text), legend, hasBands };
}

/** Lines are labelled in place if every name finds room, and else in a legend. */
export function layOut(props: ChartProps): Layout {
  const inPlace = props.runs.length <= LABELLED_LINES ? layOutWith(false, props) : undefined;
  return inPlace?.series.every(({ method }) => inPlace.labels.some(({ label }) => label.text === method.name))
    ? inPlace
    : layOutWith(true, props);
}
