import { along, apart, degreesOf, minus, type Point, plus } from '../../../optimize/plane-points.ts';
import { DOTTED, type Mark } from '../../plot/marks.ts';
import type { Course, Move } from './model.ts';
import { momentOf } from './moment.ts';
import { SET_COLOURS } from './scene-marks.ts';

/** A correction shorter than this is not named. */
const VISIBLE: number = 0.04;

function correction(id: string, set: number, from: Point, to: Point, opacity: number, isNamed: boolean): Mark[] {
  const colour = SET_COLOURS[set];
  const arrow: Mark = { kind: 'arrow', id: `${id}-${set + 1}`, points: [from, to], colour, width: 2.6, opacity };
  if (!isNamed || apart(from, to) < VISIBLE) return [arrow];
  const [at, side] = [along(from, to, 0.62), degreesOf(minus(to, from)) + (set === 0 ? 90 : -90)];
  return [arrow, { kind: 'label', id: `name-${id}-${set + 1}`, at, side, text: `$y_${set + 1}$`, colour, size: 1.15 }];
}

const stored = ({ set, point, shifted }: Move): Mark[] => correction('correction', set, point, shifted, 1, true);

/** Head to tail from the answer, the corrections lead back to the start. */
function sumMarks(last: readonly Move[]): Mark[] {
  let tail = last[last.length - 1].point;
  return last.toReversed().flatMap(({ set, point, shifted }) => {
    const from = tail;
    tail = plus(from, minus(shifted, point));
    return correction('correction', set, from, tail, 1, true);
  });
}

/**
 * Dykstra's bookkeeping. Each set's correction stands where that set last projected. In a move the old correction
 * slides to the current point, its tip z is projected, and the new correction grows back along that projection.
 */
export function correctionMarks(course: Course, setCount: number, time: number): Mark[] {
  const { moves, points } = course;
  if (time === 0) return [];
  if (time >= moves.length) return sumMarks(moves.slice(-setCount));
  const { index, adding, projecting, keeping } = momentOf(course, time);
  const { set, shifted, point } = moves[index];
  const marks = moves.slice(Math.max(0, index - setCount + 1), index).flatMap(stored);
  const old: Move | undefined = moves[index - setCount];
  if (old) {
    const [from, to] = [along(old.point, points[index], adding), along(old.shifted, shifted, adding)];
    marks.push(...correction('added', set, from, to, 1 - 0.72 * keeping, keeping < 0.5));
  }
  if (old && adding === 1) {
    marks.push(
      { kind: 'line', id: 'drop', points: [shifted, along(shifted, point, projecting)], dash: DOTTED, width: 2 },
      { kind: 'dot', id: 'shifted', at: shifted, radius: 4 },
      {
        kind: 'label',
        id: 'name-shifted',
        at: shifted,
        text: '$z$',
        side: degreesOf(minus(shifted, point)),
        size: 1.15,
      },
    );
  }
  return [...marks, ...correction('correction', set, point, along(point, shifted, keeping), 1, keeping >= 0.5)];
}
