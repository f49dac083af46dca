import { apart } from '../../../optimize/plane-points.ts';
import { countOf, formatFixed } from '../../../words/numbers.ts';
import { formatPoint } from '../../plot/marks.ts';
import { defineLecture, type Readout, type Scene } from '../lecture.ts';
import { Controls } from './Controls.tsx';
import { Figure } from './Figure.tsx';
import { type Course, METHOD_NAMES, MOST_CYCLES, type Race, runRace } from './model.ts';
import { momentOf, paceAt } from './moment.ts';
import { methodsShown, type State, schema } from './state.ts';
import { INITIAL, STEPS } from './steps.ts';

function longestCourse(race: Race, state: State): Course {
  return methodsShown(state)
    .map((method) => race[method])
    .reduce((a, b) => (b.moves.length > a.moves.length ? b : a));
}

function describe({ model, state, time }: Scene<State, Race>): string {
  const course = longestCourse(model, state);
  const cycles = course.moves.length / state.sets.length;
  if (time === 0) return 'at the start';
  if (time >= course.moves.length) {
    return course.hasSettled ? `settled after ${countOf(cycles, 'cycle')}` : `still moving after ${MOST_CYCLES} cycles`;
  }
  const { index, projecting, keeping } = momentOf(course, time);
  const cycle = Math.floor(index / state.sets.length) + 1;
  const set = '₁₂₃₄₅'[course.moves[index].set];
  if (course === model.dykstra && keeping > 0) return `cycle ${cycle}: keep the new correction y${set}`;
  const isAdding = course === model.dykstra && cycle > 1 && projecting === 0;
  return `cycle ${cycle}: ${isAdding ? `add the correction y${set}` : `project onto K${set}`}`;
}

function readouts({ model, state, time }: Scene<State, Race>): Readout[] {
  const { nearest, gap } = model;
  const rows: Readout[] = methodsShown(state).map((method) => {
    const { points } = model[method];
    const { index, projecting } = momentOf(model[method], time);
    const point = points[projecting < 1 ? index : index + 1];
    return {
      method,
      label: METHOD_NAMES[method],
      value: formatPoint(point),
      note: `${formatFixed(apart(point, state.start), 3)} from $f$`,
    };
  });
  if (nearest) {
    const note = `${formatFixed(apart(nearest, state.start), 3)} from $f$`;
    return [...rows, { label: 'Nearest point', value: formatPoint(nearest), note }];
  }
  return [
    ...rows,
    { label: 'Nearest point', value: 'none', note: gap ? `gap ${formatFixed(apart(...gap), 3)}` : 'no overlap' },
  ];
}

export default defineLecture<State, Race>({
  version: 1,
  schema,
  initial: INITIAL,
  steps: STEPS,
  glides: ['start', 'sets'],
  useModel: runRace,
  timeline: {
    length: (race, state) => longestCourse(race, state).moves.length,
    describe,
    pace: ({ time }) => paceAt(time),
  },
  Figure,
  Controls,
  readouts,
  summary: (scene) => {
    const { sets, start } = scene.state;
    const places = readouts(scene).map(({ label, value }) => `${label}: ${value}.`);
    return `Convex sets (${sets.map(({ kind }) => kind).join(', ')}) and a start at ${formatPoint(start, 2)}. ${places.join(' ')}`;
  },
});
