import type { Matrix } from '../../linalg/matrix.ts';
import type { Counts, Iterate, Iterates } from '../../optimize/iterate.ts';
import type { MethodContext } from '../../solvers/method.ts';
import { dualFunction } from '../../solvers/nearest-in-cone/dual.ts';
import type { ConePoint } from '../../solvers/nearest-in-cone/model.ts';
import { bestOfStarts, type Ending, ROUGH_STEPS, TRIAL_STEPS } from '../../solvers/points/best-of-starts.ts';
import { broughtDown, laterStart } from '../../solvers/points/starts.ts';
import { type EdmData, handOver } from './data.ts';
import { descend } from './descent.ts';
import type { Parametrisation } from './parametrisations.ts';

/** Minimises φ in the dimension of `first`, from it and from the data's other starts. */
export function* fitDimension(
  data: EdmData,
  first: Matrix,
  parametrisation: Parametrisation,
  context: MethodContext,
): Iterates<ConePoint> {
  const { squared, isComplete, size, starts } = data;
  const ground = { gaps: isComplete ? undefined : squared, first, seed: Number(context.parameters.seed) };
  const shift = new Float64Array(first.cols);

  function* descendFor(limit: number, start: Matrix, own: MethodContext): Generator<Iterate<ConePoint>, Ending, void> {
    let [axes, steps] = [start, 0];
    for (const step of descend(data, start, parametrisation, own, { line: 1 })) {
      if ('axes' in step.point) axes = step.point.axes;
      yield step;
      if (++steps === limit) break;
    }
    return { axes, value: handOver(data, axes, shift) / size, isCutShort: steps === limit };
  }

  function* attempt(index: number, counts: Counts): Generator<Iterate<ConePoint>, Ending & { name: string }, void> {
    // A later start may be taken on another core, whose notes are not heard.
    const own = index === 0 ? context : { ...context, counts, note: (): void => undefined };
    let { name, axes } = index === 0 ? { name: 'the first start', axes: first } : laterStart(ground, index);
    if (axes.rows > first.rows) axes = broughtDown((yield* descendFor(ROUGH_STEPS, axes, own)).axes, first.rows);
    return { name, ...(yield* descendFor(starts > 1 ? TRIAL_STEPS : Infinity, axes, own)) };
  }

  const { tally, ...best } = yield* bestOfStarts({
    count: starts,
    first,
    counts: context.counts,
    line: 2,
    attempt,
    pointOf: (axes) => ({ axes }),
  });
  const { axes } = best.isCutShort ? yield* descendFor(Infinity, best.axes, context) : best;
  if (starts > 1) context.note(`${tally.reached} of ${tally.tried} starts reached this fit.`);
  if (isComplete) {
    handOver(data, axes, shift);
    yield { point: { axes, dual: dualFunction(data)(shift) }, phase: 'bfgs', line: 2 };
  }
  return 'local-minimum';
}
