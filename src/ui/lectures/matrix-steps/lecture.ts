import { useMemo } from 'react';
import { distance } from '../../../linalg/vector.ts';
import { countOf, formatFixed } from '../../../words/numbers.ts';
import { defineLecture, type Readout, type Scene } from '../lecture.ts';
import { METHOD_NAMES } from '../two-sets/model.ts';
import { Controls } from './Controls.tsx';
import { Figure, METHODS } from './Figure.tsx';
import { lengthOf, MOST_CYCLES, type Model, modelOf } from './model.ts';
import { describeMoment, momentOf } from './moment.ts';
import { decimalsFor } from './panes.tsx';
import { type State, schema } from './state.ts';
import { INITIAL, STEPS } from './steps.ts';

function describe({ model, time }: Scene<State, Model>): string {
  if (time === 0) return 'the data';
  if (time < lengthOf(model)) return describeMoment(time);
  const haveSettled = METHODS.every((method) => model[method].hasSettled);
  return haveSettled ? `settled after ${countOf(time / 2, 'cycle')}` : `still moving after ${MOST_CYCLES} cycles`;
}

function readouts({ model, time }: Scene<State, Model>): Readout[] {
  const { data } = model.data;
  const apart = (a: Float64Array, b: Float64Array): string =>
    formatFixed(distance(a, b), Math.max(2, 2 * decimalsFor(data)));
  const entries = METHODS.map((method) => momentOf(model, method, time).entries);
  return [
    ...METHODS.map((method, k) => ({
      method,
      label: `${METHOD_NAMES[method]}: from the data`,
      value: apart(entries[k], data),
    })),
    { label: 'Between the two', value: apart(entries[0], entries[1]) },
  ];
}

function useModel(state: State): Model {
  const { kind, [kind]: cells } = state;
  return useMemo(() => modelOf(kind, cells), [kind, cells]);
}

export default defineLecture<State, Model>({
  version: 1,
  schema,
  initial: INITIAL,
  steps: STEPS,
  useModel,
  timeline: { length: lengthOf, describe, pace: ({ time }) => 0.4 * Math.max(1, time / 3.5) ** 1.7 },
  Figure,
  Controls,
  readouts,
  summary: (scene) =>
    `Both methods on a ${scene.model.data.rows} by ${scene.model.data.rows} matrix of ${scene.state.kind}: ${describe(scene)}. ${readouts(
      scene,
    )
      .map(({ label, value }) => `${label} ${value}.`)
      .join(' ')}`,
});
