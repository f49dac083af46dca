import { EXACT, relativeChange } from '../../../problems/change-size.ts';
import type { EdmAnswer } from '../../../problems/edm/answer.ts';
import { formatStress, itemsOf } from '../../../problems/map/sentence.ts';
import type { Finished, Posed } from '../../../problems/problem.ts';
import type { Mode } from '../../../state/project.ts';
import { countOf } from '../../../words/numbers.ts';
import type { Solve } from '../page.ts';
import type { ChosenMap } from './use-map.ts';

/** Result states one measure, the stress of the map as drawn, so its verdict has no second one. */
export function headline({ status, objective, answer }: Finished<EdmAnswer>, posed: Posed): string | undefined {
  const items = itemsOf(posed);
  if (status === 'local-minimum')
    return `${items} are mapped with the best fit found in ${countOf(answer.rank, 'dimension')}.`;
  if (status !== 'solved' || relativeChange(objective, posed) <= EXACT) return undefined;
  return `${items} are mapped, though no map can match these distances exactly.`;
}

export function captionOf({ id, fit }: ChosenMap, mode: Mode): string {
  const what = {
    nearest: 'The answer on its principal axes, with each one’s share of the spread.',
    classical: 'Classical scaling: the leading eigenvectors of the data as it is.',
    'best-fit': 'The points whose squared distances fit best: a local minimum.',
  }[id];
  return mode === 'methods' && fit ? `${what} Stress ${formatStress(fit.stress)}.` : what;
}

export function sentenceOf({ race, lead }: Solve<EdmAnswer>, { id, axes, fit }: ChosenMap): string | undefined {
  const status = lead.result?.status;
  if (!fit || (id === 'nearest' && status !== 'solved' && status !== 'local-minimum')) return undefined;
  const isFitted = id === 'best-fit' || race.hasMissing || lead.options.dimension !== undefined;
  const source = isFitted ? 'a least-squares fit to the squared distances' : 'the nearest Euclidean distance matrix';
  const named = axes.map((axis) => axis + 1);
  const how = id === 'classical' ? 'classical scaling' : source;
  return `The ${itemsOf(race)} were mapped on axes ${named.slice(0, -1).join(', ')} and ${named.at(-1)} of ${how} (stress = ${formatStress(fit.stress)}).`;
}
