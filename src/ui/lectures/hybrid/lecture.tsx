import { type ReactElement, useMemo } from 'react';
import { z } from 'zod';
import { countOf, formatNumber, formatSeconds } from '../../../words/numbers.ts';
import { Segmented } from '../../controls/choices.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { defineLecture, type FigureProps, type Readout, type Scene } from '../lecture.ts';
import { type Racing, useRace } from '../use-race.ts';
import { Figure } from './Figure.tsx';
import { contestOf, framesSoFar, MOST_RANK, MOST_STEADY, requestOf, type State } from './model.ts';
import { INITIAL, STEPS } from './steps.ts';

const REHEARSALS: number = 3;

function readouts({ model, state, time }: Scene<State, Racing>): Readout[] {
  const contest = contestOf(model, state);
  if (!contest) return [];
  return contest.entrants.map((entrant) => {
    const { method, status, iterations } = entrant.result;
    const frames = framesSoFar(contest, entrant, time);
    const { gap, rank } = frames[frames.length - 1];
    const ending = status === 'solved' ? countOf(iterations, 'step') : 'stuck';
    const value = frames.length === entrant.frames.length ? ending : formatNumber(gap, 1);
    return { method, label: entrant.name, value, note: `rank ${rank}` };
  });
}

function describe({ model, state, time }: Scene<State, Racing>): string {
  if (state.against === 'steps') return `step ${Math.floor(time)}`;
  return `after ${formatSeconds((time * (contestOf(model, state)?.placesPerTime ?? 0)) / 1000)}`;
}

function Controls({ state, update }: Omit<FigureProps<State, Racing>, 'time'>): ReactElement {
  const { fast, rank, s, shown, against } = state;
  return (
    <>
      <div className="hall-row">
        <Segmented
          label="Fast method"
          value={fast}
          choices={[
            { value: 'BFGS', label: 'BFGS' },
            { value: 'SQP', label: 'SQP' },
          ]}
          onChange={(to) => update({ fast: to })}
        />
        <Segmented
          label="Count"
          value={against}
          choices={[
            { value: 'steps', label: 'Steps' },
            { value: 'time', label: 'Time and work' },
          ]}
          onChange={(to) => update({ against: to })}
        />
      </div>
      <Slider
        label={`Rank for ${fast}`}
        value={rank}
        min={1}
        max={MOST_RANK}
        step={1}
        onChange={(to) => update({ rank: to, shown: Math.max(shown, 2) })}
      />
      <Slider
        label="Steady steps s"
        value={s}
        min={1}
        max={MOST_STEADY}
        step={1}
        onChange={(to) => update({ s: to, shown: 3 })}
      />
    </>
  );
}

function useModel({ fast, rank, s, against }: State): Racing {
  // biome-ignore lint/correctness/useExhaustiveDependencies: a race is run afresh when it is to be timed
  const request = useMemo(() => requestOf({ fast, rank, s }), [fast, rank, s, against]);
  return useRace(request, against === 'time' ? REHEARSALS : 0);
}

export default defineLecture<State, Racing>({
  version: 1,
  schema: z.object({
    rank: z.int().min(1).max(MOST_RANK),
    s: z.int().min(1).max(MOST_STEADY),
    shown: z.int().min(1).max(3),
    fast: z.enum(['BFGS', 'SQP']).default('BFGS'),
    against: z.enum(['steps', 'time']).default('steps'),
  }),
  initial: INITIAL,
  steps: STEPS,
  useModel,
  timeline: {
    length: (model, state) => contestOf(model, state)?.length ?? 0,
    describe,
    pace: ({ time }) => 6 + time / 3,
  },
  Figure,
  Controls,
  readouts,
  summary: (scene) =>
    `Projection, ${scene.state.fast} and their hybrid: the error against ${scene.state.against}. ${readouts(scene)
      .map(({ label, value, note }) => `${label}: ${value}, ${note}.`)
      .join(' ')}`,
});
