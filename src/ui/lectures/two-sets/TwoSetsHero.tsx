import './two-sets.css';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { apart } from '../../../optimize/plane-points.ts';
import { formatFixed } from '../../../words/numbers.ts';
import { formatPoint, type Mark } from '../../plot/marks.ts';
import { animate } from '../../plot/motion.ts';
import { Plane } from '../../plot/Plane.tsx';
import type { Extent, View } from '../../plot/view.ts';
import { prefersReducedMotion } from '../../theme/theme.ts';
import { endOf, runRace, type Setting } from './model.ts';
import { paceAt } from './moment.ts';
import { answerMarks, courseMarks, groundMarks, startMarks } from './scene-marks.ts';

const EXTENT: Extent = { x: [-1.75, 2.05], y: [-1.25, 1.6] };

const OPENING: Setting = {
  sets: [
    { kind: 'disc', at: [0.75, -0.65], radius: 1.05 },
    { kind: 'ellipse', at: [-0.55, -0.1], radii: [1.45, 0.62], angle: -35 },
  ],
  start: [1.45, 1.3],
  isReversed: false,
};

/** The opening plays from the end of the first cycle, where the methods part, this many times as fast as the lecture. */
const HASTE: number = 5;

/** Dykstra against von Neumann, live. It fills its box, and imports nothing heavy. */
export function TwoSetsHero(): ReactElement {
  const [setting, setSetting] = useState(OPENING);
  const [time, setTime] = useState(prefersReducedMotion() ? Infinity : OPENING.sets.length);
  const race = useMemo(() => runRace(setting), [setting]);
  const isUntouched = setting === OPENING;
  const isPlaying = isUntouched && time < race.dykstra.moves.length;
  useEffect(() => {
    if (!isPlaying) return undefined;
    return animate((_, seconds) => setTime((now) => now + HASTE * seconds * paceAt(now)));
  }, [isPlaying]);

  const update = (change: Partial<Setting>): void => setSetting((old) => ({ ...old, ...change }));
  function marks(view: View): Mark[] {
    const { shapes, names } = groundMarks(setting, view, update);
    const shown = isPlaying ? time : Infinity;
    return [
      ...shapes,
      ...courseMarks('dykstra', race.dykstra, shown),
      ...courseMarks('von-neumann', race['von-neumann'], shown),
      ...answerMarks(race, setting.start),
      ...startMarks(setting.start, isUntouched ? 'drag me' : 'start', (start) => update({ start })),
      ...names,
    ];
  }

  const [corrected, plain] = [endOf(race.dykstra), endOf(race['von-neumann'])];
  return (
    <figure className="two-sets-hero" data-inviting={isUntouched}>
      <Plane name="Dykstra and von Neumann" extent={EXTENT} marks={marks} isBare />
      <figcaption className="visually-hidden">
        Two methods seek the point of two convex sets that is nearest to a start. Dykstra’s ends at{' '}
        {formatPoint(corrected, 2)}, and von Neumann’s ends {formatFixed(apart(corrected, plain))} away from there.
      </figcaption>
    </figure>
  );
}
