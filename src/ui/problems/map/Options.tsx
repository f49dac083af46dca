import './map.css';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { DEFAULT_SEED } from '../../../optimize/settings.ts';
import { DEFAULT_DIMENSION, DEFAULT_FIT } from '../../../problems/map/fits.ts';
import { map } from '../../../problems/map/problem.ts';
import type { Posed } from '../../../problems/problem.ts';
import { countOfStarts } from '../../../solvers/points/best-of-starts.ts';
import { currentProject, updateProject, updateSettings, useProject } from '../../../state/project-store.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { NumberField, wholeFrom } from '../../controls/NumberField.tsx';
import { WeightsField } from '../WeightsField.tsx';
import { FitChoice } from './FitChoice.tsx';
import { putBack } from './left-out.ts';

/** The picture follows, so that it shows the whole map where it can. */
export function setDimension(dimension: number | undefined): void {
  const { settings, view } = currentProject();
  const dimensions = (dimension ?? DEFAULT_DIMENSION) > 2 ? 3 : 2;
  updateProject({ settings: { ...settings, dimension }, view: { ...view, dimensions, axes: [0, 1, 2] } });
}

function LeftOut({ texts }: { texts: readonly string[] }): ReactElement {
  return (
    <ul className="side-notes left-out" aria-label="Pairs left out">
      {texts.map((text) => (
        <li key={text}>
          <span>{`Left out: ${text.replace(/^([^,]*),([^,]*)$/, '$1 – $2')}`}</span>
          <IconButton label={`Put back ${text}`} onClick={() => putBack(text)}>
            <X />
          </IconButton>
        </li>
      ))}
    </ul>
  );
}

export function Options({ posed }: { posed?: Posed }): ReactElement {
  const { fit, dimension, starts, seed, leaveOut } = useProject((state) => state.project.settings);
  const isWeighted = useProject((state) => state.project.weights !== undefined);
  return (
    <>
      <FitChoice fit={fit ?? (posed && map.usualOptions?.(posed).fit) ?? DEFAULT_FIT} />
      <div className="map-options">
        <NumberField
          label="Dimension"
          value={dimension}
          placeholder={String(DEFAULT_DIMENSION)}
          faultOf={wholeFrom(1)}
          onChange={setDimension}
        />
        <Flyout label="More options" trigger={<Button>{isWeighted ? 'Weighted…' : 'More…'}</Button>}>
          <div className="form">
            <NumberField
              label="Starts"
              title="The best of so many descents is kept"
              value={starts}
              placeholder={posed && String(countOfStarts(posed.input.labels.length, undefined))}
              faultOf={wholeFrom(1)}
              onChange={(value) => updateSettings({ starts: value })}
            />
            <NumberField
              label="Seed"
              title="Fixes the random starts and the permutations"
              value={seed}
              placeholder={String(DEFAULT_SEED)}
              faultOf={wholeFrom(0)}
              onChange={(value) => updateSettings({ seed: value })}
            />
          </div>
          <WeightsField>A pair with a greater weight is fitted more closely, and one with 0 is left out.</WeightsField>
        </Flyout>
      </div>
      {leaveOut && <LeftOut texts={leaveOut} />}
    </>
  );
}
