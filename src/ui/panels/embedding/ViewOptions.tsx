import { range } from 'd3-array';
import { SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import type { View } from '../../../state/project.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import { Checkbox, Select } from '../../controls/choices.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { ZOOM_RANGE } from './use-zoom.ts';

const DIRECTIONS: readonly string[] = ['Across', 'Up', 'Third'];

/** Choosing an axis that another direction has swaps the two. */
function withAxis(axes: View['axes'], direction: number, axis: number): View['axes'] {
  const swapped = (k: number): number => (k === direction ? axis : axes[k] === axis ? axes[direction] : axes[k]);
  return [swapped(0), swapped(1), swapped(2)];
}

/** Without `axisCount` the map has no other axes to choose from. */
export function ViewOptions({ axisCount }: { axisCount?: number }): ReactElement {
  const { axes, dimensions, flipped, rotation, zoom, worstPairs, labels } = useView();
  const choices = range(Math.max(axisCount ?? 0, ...axes.map((axis) => axis + 1))).map((k) => ({
    value: String(k),
    label: `axis ${k + 1}`,
  }));
  const [least, most] = ZOOM_RANGE.map(Math.log2);
  return (
    <Flyout
      label="View"
      trigger={
        <Button tone="quiet">
          <SlidersHorizontal /> View
        </Button>
      }
    >
      {axisCount !== undefined &&
        DIRECTIONS.slice(0, dimensions).map((label, k) => (
          <Select
            key={label}
            label={label}
            value={String(axes[k])}
            choices={choices}
            onChange={(axis) => updateView({ axes: withAxis(axes, k, Number(axis)) })}
          />
        ))}
      {dimensions === 2 && (
        <>
          <Slider
            label="Rotate"
            value={rotation}
            min={-180}
            max={180}
            step={1}
            shown={`${formatNumber(rotation)}°`}
            onChange={(value) => updateView({ rotation: value })}
          />
          <Slider
            label="Zoom"
            value={Math.log2(zoom[0])}
            min={least}
            max={most}
            step={0.25}
            shown={`${formatNumber(zoom[0], 2)}×`}
            onChange={(value) => updateView({ zoom: [2 ** value, zoom[1], zoom[2]] })}
          />
        </>
      )}
      <Checkbox checked={flipped} onChange={(value) => updateView({ flipped: value })}>
        Flip left and right
      </Checkbox>
      <Checkbox checked={labels} onChange={(value) => updateView({ labels: value })}>
        Name the points
      </Checkbox>
      <Checkbox checked={worstPairs} onChange={(value) => updateView({ worstPairs: value })}>
        Draw the worst pairs
      </Checkbox>
      <Button onClick={() => updateView({ axes: [0, 1, 2], rotation: 0, flipped: false, zoom: [1, 0, 0] })}>
        Reset the view
      </Button>
    </Flyout>
  );
}
