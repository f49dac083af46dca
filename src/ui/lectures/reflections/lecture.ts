import { z } from 'zod';
import { countOf } from '../../../words/numbers.ts';
import { formatPoint } from '../../plot/marks.ts';
import { pointSchema, setSchema } from '../../plot/schemas.ts';
import { defineLecture, type Readout, type Scene } from '../lecture.ts';
import { Controls } from './Controls.tsx';
import { Figure } from './Figure.tsx';
import { spiralUntil, zigzagUntil } from './marks.ts';
import { lengthOf, type Model, methodsShown, modelOf, type State } from './model.ts';
import { INITIAL, STEPS } from './steps.ts';

function readouts(scene: Scene<State, Model>): Readout[] {
  const { state, model, time } = scene;
  return methodsShown(state).map((method) => {
    const isZigzag = method === 'von-neumann';
    const points = isZigzag ? zigzagUntil(scene) : spiralUntil(scene, 'shadow');
    const steps = model.arrivals[method];
    return {
      method,
      label: isZigzag ? 'Projections' : 'Shadow',
      value: formatPoint(points[points.length - 1]),
      note: steps === undefined ? 'not in both' : time < steps ? 'moving' : countOf(steps, 'step'),
    };
  });
}

function describe({ state, model, time }: Scene<State, Model>): string {
  if (time === 0) return 'at the start';
  if (time >= lengthOf(model, state)) {
    const haveArrived = methodsShown(state).every((method) => model.arrivals[method] !== undefined);
    return `${haveArrived ? 'in both sets' : 'still not in both'} after ${countOf(time, 'step')}`;
  }
  const step = Math.ceil(time);
  const act = ['reflect in K₁', 'reflect in K₂', 'go half-way'][Math.ceil(3 * (time - step + 1)) - 1];
  return state.hasMirrors ? `step ${step}: ${act}` : `step ${step}`;
}

export default defineLecture<State, Model>({
  version: 1,
  schema: z.object({
    sets: z.array(setSchema).length(2),
    start: pointSchema,
    isHollow: z.boolean(),
    isPulled: z.boolean(),
    show: z.enum(['both', 'douglas-rachford', 'von-neumann']),
    hasMirrors: z.boolean(),
    hasMap: z.boolean(),
  }),
  initial: INITIAL,
  steps: STEPS,
  glides: ['start'],
  useModel: modelOf,
  timeline: {
    length: lengthOf,
    describe,
    pace: ({ state, time }) => (state.hasMirrors ? 0.25 : 1.2) * Math.max(1, time / 5) ** 1.5,
  },
  Figure,
  Controls,
  readouts,
  summary: (scene) => {
    const { sets, start } = scene.state;
    const places = readouts(scene).map(({ label, value, note }) => `${label}: ${value}, ${note}.`);
    return `Two sets (${scene.model.crossings ? 'hollow ' : ''}${sets.map(({ kind }) => kind).join(', ')}) and a start at ${formatPoint(start, 2)}. ${places.join(' ')}`;
  },
});
