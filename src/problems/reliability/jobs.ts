import { suggestedReversals } from '../../formats/convert/reversal.ts';
import type { Reading, ReadOptions } from '../../formats/core/reading.ts';
import { listOf } from '../../formats/meaning/columns.ts';
import { writeTable } from '../../formats/write/write.ts';
import type { ProblemInput } from '../../solvers/method.ts';
import { InputError } from '../../words/input-error.ts';
import { pose } from '../pose.ts';
import type { SolveOptions } from '../problem.ts';
import { type ScaleFigures, sampleOf } from './figures.ts';
import { type GlbInterval, glbInterval, isQuick, type Sample } from './glb-interval.ts';
import { analyseItems, type ItemData, type ItemStatistics } from './item-analysis.ts';
import { measureScale } from './measure.ts';
import { repairCovariances } from './repair.ts';
import type { Scale } from './scales.ts';

export { glbIfDropped } from './item-analysis.ts';

export async function items(data: ItemData): Promise<{ statistics: ItemStatistics[]; suggested: number[] }> {
  return { statistics: analyseItems(data), suggested: suggestedReversals(data.input.matrix) };
}

export function interval({ sample, seed }: { sample: Sample; seed: number }): Generator<number, GlbInterval, void> {
  return glbInterval(sample, seed);
}

export interface ScaleRow {
  readonly name: string;
  readonly figures?: ScaleFigures;
  /** The items that run against the rest. */
  readonly suggested?: readonly string[];
  /** Why it has no figures. */
  readonly fault?: string;
}

interface ScalesRequest extends Pick<SolveOptions, 'people' | 'seed'> {
  readonly reading: Reading;
  readonly options: ReadOptions;
  readonly scales: readonly Scale[];
}

function* rowOf({ name, items: places }: Scale, request: ScalesRequest): Generator<undefined, ScaleRow, void> {
  const { reading, options, people, seed } = request;
  if (places.length === 0) return { name, fault: 'Its columns are not among those read.' };
  try {
    const posed = pose(reading, 'reliability', { ...options, columns: listOf(places, reading) });
    const steps = measureScale(name, posed, { people, seed, interval: isQuick(sampleOf(posed, people)) });
    const suggested = suggestedReversals(posed.input.matrix).map((j) => posed.input.labels[j]);
    for (let next = steps.next(); ; next = steps.next()) {
      if (next.done) return { name, figures: next.value, suggested };
      yield;
    }
  } catch (error) {
    if (error instanceof InputError) return { name, fault: error.message };
    throw error;
  }
}

/** Yields each scale's row, with the glb's interval where that is quick. */
export function* scales(request: ScalesRequest): Generator<ScaleRow | undefined, void, void> {
  for (const scale of request.scales) yield yield* rowOf(scale, request);
}

/** The repaired covariances as CSV, to stand as new data. */
export async function repair(input: ProblemInput): Promise<{ text: string; notes: readonly string[] }> {
  const { matrix: values, notes } = repairCovariances(input);
  return { text: writeTable({ id: 'repaired', labels: input.labels, rowLabels: input.labels, values }, 'csv'), notes };
}
