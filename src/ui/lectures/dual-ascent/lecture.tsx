import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import { countOf, formatFixed } from '../../../words/numbers.ts';
import { Checkbox } from '../../controls/choices.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { formatPoint } from '../../plot/marks.ts';
import { pointSchema } from '../../plot/schemas.ts';
import { defineLecture, type FigureProps, type Readout, type Scene } from '../lecture.ts';
import { Figure } from './Figure.tsx';
import { LARGEST_MULTIPLIER, multipliersNow } from './marks.ts';
import { type Climbs, climbsOf, lengthOf, METHOD_NAMES, type MethodId, STRIDES, type State } from './model.ts';
import { INITIAL, STEPS } from './steps.ts';
import { dualValue, primalValue } from './wedge.ts';

const METHODS: readonly MethodId[] = ['dykstra', 'anderson', 'newton'];
const ANGLES: readonly [least: number, most: number] = [25, 155];

function Controls({ state, update }: Omit<FigureProps<State, Climbs>, 'time'>): ReactElement {
  const { angle, methods, hasProof } = state;
  const toggle = (method: MethodId): void =>
    update({ methods: METHODS.filter((each) => methods.includes(each) !== (each === method)) });
  return (
    <>
      <Slider
        label="Wedge"
        value={angle}
        min={ANGLES[0]}
        max={ANGLES[1]}
        step={1}
        shown={`${Math.round(angle)}°`}
        onChange={(to) => update({ angle: to })}
      />
      <div className="hall-row">
        {METHODS.map((method) => (
          <Checkbox
            key={method}
            checked={methods.includes(method)}
            disabled={methods.join() === method}
            onChange={() => toggle(method)}
          >
            {METHOD_NAMES[method]}
          </Checkbox>
        ))}
        <Checkbox checked={hasProof} onChange={(to) => update({ hasProof: to })}>
          Proof
        </Checkbox>
      </div>
    </>
  );
}

function readouts(scene: Scene<State, Climbs>): Readout[] {
  const { state, model, time } = scene;
  const multipliers = multipliersNow(scene);
  const [upper, lower] = [primalValue(state, multipliers), dualValue(state, multipliers)];
  const dual = { label: 'Dual value $g$', value: formatFixed(lower, 4) };
  if (state.hasProof) {
    return [
      { label: 'Primal value', value: formatFixed(upper, 4) },
      dual,
      { label: 'Gap', value: formatFixed(upper - lower, 4) },
    ];
  }
  if (state.methods.length === 1) return [{ label: 'Prices $\\lambda$', value: formatPoint(multipliers) }, dual];
  return state.methods.map((method) => {
    const length = STRIDES[method] * (model[method].length - 1);
    const value = time < length ? 'climbing' : countOf(Math.ceil(length / 2), method === 'dykstra' ? 'cycle' : 'step');
    return { method, label: METHOD_NAMES[method], value };
  });
}

function describe({ state, model, time }: Scene<State, Climbs>): string {
  if (time === 0) return 'at the start';
  if (time >= lengthOf(model, state)) return 'at the top';
  const [cycle, set] = [Math.ceil(time / 2), '₂₁'[Math.ceil(time) % 2]];
  return state.methods[0] === 'dykstra' ? `cycle ${cycle}: project onto K${set}, set λ${set}` : `step ${cycle}`;
}

const multiplier = z.number().min(0).max(LARGEST_MULTIPLIER);

export default defineLecture<State, Climbs>({
  version: 1,
  schema: z.object({
    angle: z.number().min(ANGLES[0]).max(ANGLES[1]),
    start: pointSchema,
    multipliers: z.tuple([multiplier, multiplier]),
    methods: z
      .array(z.enum(METHODS))
      .min(1)
      .transform((shown) => METHODS.filter((method) => shown.includes(method))),
    hasProof: z.boolean(),
  }),
  initial: INITIAL,
  steps: STEPS,
  glides: ['angle', 'start', 'multipliers'],
  useModel: ({ angle, start, multipliers }) =>
    useMemo(() => climbsOf({ angle, start }, multipliers), [angle, start, multipliers]),
  timeline: { length: lengthOf, describe, pace: ({ time }) => 0.7 * Math.max(1, time / 4) ** 1.8 },
  Figure,
  Controls,
  readouts,
  summary: (scene) =>
    `A wedge of ${Math.round(scene.state.angle)} degrees and a start at ${formatPoint(scene.state.start, 2)}, beside the contours of the dual function. The prices stand at ${formatPoint(multipliersNow(scene), 2)}: ${describe(scene)}.`,
});
