import type { ReactElement } from 'react';
import { Grip, Handle } from './Handle.tsx';
import type { Mark } from './marks.ts';
import type { PlacedLabel } from './place-labels.ts';
import { Area, Arrow, Dot, Line } from './shapes.tsx';
import { Text } from './Text.tsx';
import { pathData, type View } from './view.ts';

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

interface MarksProps {
  marks: readonly Mark[];
  labels: readonly PlacedLabel[];
  view: View;
}

/** Shapes in the order given, then labels, then handles. */
export function Marks({ marks, labels, view }: MarksProps): ReactElement {
  const handles = marks.filter((mark) => mark.kind === 'handle');
  return (
    <>
      {marks.map((mark) => shapeOf(mark, view))}
      {labels.map(({ mark: { id, text, colour = 'var(--ink)', opacity }, x, y, fontSize, leader }) => (
        <g key={id} data-mark={id} opacity={opacity}>
          {leader && <path d={pathData(leader)} stroke={colour} strokeWidth={0.8 * view.line} />}
          <Text className="figure-label" {...{ text, x, y, fontSize }} fill={colour} fontWeight={500} />
        </g>
      ))}
      {handles.map((mark) => mark.grip && <Grip key={mark.id} mark={mark} view={view} />)}
      {handles.map((mark) => (
        <Handle key={mark.id} mark={mark} view={view} />
      ))}
    </>
  );
}
