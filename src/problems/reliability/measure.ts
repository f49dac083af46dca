import { covarianceOfScores } from '../../formats/convert/to-covariances.ts';
import { validSettings } from '../../optimize/settings.ts';
import { block, indices } from '../../solvers/diagonal-sdp/blocks.ts';
import type { Warning } from '../../words/warning.ts';
import type { Finished, FollowUp, Posed, SolveOptions } from '../problem.ts';
import { startRun } from '../run.ts';
import type { ReliabilityAnswer } from './answer.ts';
import { figuresOf, type ScaleFigures, sampleOf } from './figures.ts';
import { glbInterval } from './glb-interval.ts';
import { suggestScales } from './scales.ts';

type Steps<Value> = Generator<unknown, Value, void>;

function* withInterval(figures: ScaleFigures, posed: Posed, options: SolveOptions): Steps<ScaleFigures> {
  if (!options.interval) return figures;
  return { ...figures, corrected: yield* glbInterval(sampleOf(posed, options.people), validSettings(options).seed) };
}

/** Solves one scale by the default method. */
export function* measureScale(name: string, posed: Posed, options: SolveOptions): Steps<ScaleFigures> {
  const { answer, ...result } = yield* startRun('reliability', posed.input, { people: options.people }).steps;
  if (answer.problem !== 'reliability') throw new Error('The reliability problem must answer with reliabilities.');
  return yield* withInterval({ ...figuresOf({ ...result, answer }, posed), name }, posed, options);
}

/** Some of the items, on all the people who answered those. */
function partOf(posed: Posed, places: readonly number[]): Posed {
  const labels = places.map((j) => posed.input.labels[j]);
  const reversed = indices(places.length).filter((k) => posed.reversed?.includes(places[k]));
  const part = { ...posed, reversed, input: { matrix: block(posed.input.matrix, places), labels } };
  if (!posed.scores) return part;
  const scores = block(posed.scores, indices(posed.scores.rows), places);
  const { matrix, people } = covarianceOfScores(scores, labels, posed.missing ?? 'listwise', 'people');
  return { ...part, scores, people, input: { matrix, labels } };
}

function lackWarnings({ name, corrected }: ScaleFigures): Warning[] {
  const subject = name === undefined ? 'The glb' : `The glb of ${name}`;
  return corrected?.lack
    ? [{ id: 'no-interval', text: `${subject} is biased upward, and has no interval. ${corrected.lack}` }]
    : [];
}

/** The page asks for intervals and scales as jobs of their own; a script gets them here. */
export function* followUp(
  result: Finished<ReliabilityAnswer>,
  posed: Posed,
  options: SolveOptions,
): Steps<FollowUp<ReliabilityAnswer>> {
  const whole = yield* withInterval(figuresOf(result, posed), posed, options);
  const scales: ScaleFigures[] = [];
  for (const { name, items } of options.scales ? suggestScales(posed.input.labels) : []) {
    scales.push(yield* measureScale(name, partOf(posed, items), options));
  }
  const notes = [
    posed.scores && options.people !== undefined && 'Scores count their own people, so the number given was not used.',
    options.scales && scales.length === 0 && 'The names of the columns suggest no scales.',
  ];
  return {
    answer: { ...result.answer, whole, scales: options.scales ? scales : undefined },
    notes: notes.filter((note) => typeof note === 'string'),
    warnings: [whole, ...scales].flatMap(lackWarnings),
  };
}
