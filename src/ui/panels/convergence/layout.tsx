import type { ReactElement } from 'react';
import type { Frame } from '../../../problems/run.ts';
import type { View } from '../../../state/project.ts';
import type { RunRecord } from '../../../state/session.ts';
import { type Area, type Axis, areaOf } from '../../plot/chart/Axes.tsx';
import { type LegendEntry, layLegend } from '../../plot/chart/Legend.tsx';
import type { Room } from '../../plot/chart/Plot.tsx';
import { methodStyle } from '../../theme/method-style.ts';
import { placeLineLabels } from './line-labels.ts';
import { EFFORTS, firstHybrid, type Measure } from './measures.ts';
import { effortAxis, measureScale } from './scales.ts';

export interface ChartProps {
  /** The lead first. */
  runs: readonly RunRecord[];
  measure: Measure;
  against: View['against'];
  tolerance: number;
  room: Room;
}

interface Layout {
  /** The runs, with only the frames that report the measure. */
  readonly series: readonly RunRecord[];
  readonly area: Area;
  readonly x: Axis;
  readonly y: Axis;
  pointOf(frame: Frame): [number, number];
  readonly labels: readonly (Area | undefined)[];
  readonly proofLabel?: Area;
  readonly legend: ReactElement;
}

export const PROOF_LABEL: string = 'proved';
/** With more lines than this their names go in a legend. */
const LABELLED_LINES: number = 5;

export function strokeOf(method: string): { stroke: string; strokeDasharray: string } {
  const { colour, dash } = methodStyle(method);
  return { stroke: colour, strokeDasharray: dash.join(' ') };
}

function lineEntry({ method }: RunRecord): LegendEntry {
  return { label: method.name, mark: <path d="M-9 0H8" className="series" {...strokeOf(method.id)} /> };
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
  const area = areaOf(room, scale.labels, height + (firstHybrid(runs) ? 0.8 * text.size : 0));
  const ends = series.map(({ frames }) => effort.of(frames[frames.length - 1]));
  const [x, y] = [effortAxis(effort.label, ends, against !== 'seconds', area), scale.axisIn(area)];
  const pointOf = (frame: Frame): [number, number] => [x.at(effort.of(frame)), y.at(valueAt(frame))];

  const lines = series.map(({ method, frames }) => ({ name: method.name, points: frames.map(pointOf) }));
  const level = y.at(tolerance);
  const proofLine = {
    name: PROOF_LABEL,
    points: [
      [area.right, level],
      [area.left, level],
    ] as const,
  };
  const places = placeLineLabels([...lines, ...(isGap ? [proofLine] : [])], area, text);
  const labels = hasLegend ? [] : places.slice(0, lines.length);
  return { series, area, x, y, pointOf, labels, legend, proofLabel: places[lines.length] };
}

/** Lines are labelled in place if every name finds room, and else in a legend. */
export function layOut(props: ChartProps): Layout {
  const inPlace = props.runs.length <= LABELLED_LINES ? layOutWith(false, props) : undefined;
  return inPlace?.labels.every(Boolean) ? inPlace : layOutWith(true, props);
}
