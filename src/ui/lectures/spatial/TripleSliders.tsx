import type { ReactElement } from 'react';
import { formatFixed } from '../../../words/numbers.ts';
import { Slider } from '../../controls/Slider.tsx';
import { pointAt, type Vec3 } from '../../scenes/geometry/space.ts';

interface TripleSlidersProps {
  labels: readonly string[];
  value: Vec3;
  min: number;
  max: number;
  onChange(value: Vec3): void;
}

/** Exact control of a point that a handle moves only roughly. */
export function TripleSliders({ labels, value, min, max, onChange }: TripleSlidersProps): ReactElement {
  return (
    <div className="spatial-sliders">
      {labels.map((label, i) => (
        <Slider
          key={label}
          {...{ label, min, max }}
          value={value[i]}
          step={0.05}
          shown={formatFixed(value[i])}
          onChange={(part) => onChange(pointAt(value.with(i, part)))}
        />
      ))}
    </div>
  );
}
