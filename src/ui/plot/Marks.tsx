import type { ReactElement } from 'react';
import { Grip, Handle } from './Handle.tsx';
import { Labels } from './Labels.tsx';
import type { LabelMark, Mark } from './marks.ts';
import { Occupancy } from './occupancy.ts';
import { type Label, placeLabels, sidesFrom } from './place-labels.ts';
import { Area, Arrow, Dot, Line } from './shapes.tsx';
import { thinned, type View } from './view.ts';

function shapeOf(mark: Mark, view: View): ReactElement | undefined {
  switch (mark.kind) {
    case 'area':
      return <Area key={mark.id} mark={mark} view={view} />;
    case 'line':
      return <Line key={mark.id} mark={mark} view={view} />;
    case 'arrow':
      return <Arrow key={mark.id} mark={mark} view={view} />;
    case 'dot':
    case 'ring':
    case 'square':
      return <Dot key={mark.id} mark={mark} view={view} />;
    default:
      return undefined;
  }
}

function labelOf({ at, side = 45, within, ...look }: LabelMark, { text, toPixel }: View): Label {
  const place = { anchors: [toPixel(at)], gap: 0.75 * text.size, sides: sidesFrom(side), within: within?.map(toPixel) };
  return { ...look, ...place, weight: 500, isMaths: true };
}

function occupancyOf(marks: readonly Mark[], view: View): Occupancy {
  const taken = new Occupancy(view.area);
  for (const mark of marks) {
    if (mark.kind === 'line' || mark.kind === 'arrow') taken.takeLine(thinned(mark.points, view, 10));
    else if ('at' in mark && mark.kind !== 'label') {
      taken.takeDot(
        view.toPixel(mark.at),
        (mark.kind === 'handle' || mark.kind === 'ring' ? 0.68 : 0.4) * view.text.size,
      );
    }
  }
  return taken;
}

interface MarksProps {
  marks: readonly Mark[];
  /** Placed after the marks' own labels. */
  lesser?: readonly Label[];
  view: View;
}

/** Shapes in the order given, then labels, then handles. */
export function Marks({ marks, lesser = [], view }: MarksProps): ReactElement {
  const handles = marks.filter((mark) => mark.kind === 'handle');
  const labels = marks.filter((mark) => mark.kind === 'label').map((mark) => labelOf(mark, view));
  return (
    <>
      {marks.map((mark) => shapeOf(mark, view))}
      <Labels labels={placeLabels([...labels, ...lesser], occupancyOf(marks, view), view.text)} size={view.text.size} />
      {handles.map((mark) => mark.grip && <Grip key={mark.id} mark={mark} view={view} />)}
      {handles.map((mark) => (
        <Handle key={mark.id} mark={mark} view={view} />
      ))}
    </>
  );
}
