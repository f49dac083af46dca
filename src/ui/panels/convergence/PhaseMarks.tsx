import type { ReactElement } from 'react';
import type { Frame } from '../../../problems/run.ts';
import type { RunRecord } from '../../../state/session.ts';
import type { Area } from '../../plot/area.ts';
import type { PlotText } from '../../plot/typeset.ts';
import { methodStyle } from '../../theme/method-style.ts';
import { firstHybrid, PHASE_NAMES } from './measures.ts';

interface BandsProps {
  runs: readonly RunRecord[];
  area: Area;
  xOf(frame: Frame): number;
  text: PlotText;
}

/** Shades a hybrid's phases, and names them above the plot. */
export function PhaseBands({ runs, area, xOf, text }: BandsProps): ReactElement | null {
  const hybrid = firstHybrid(runs);
  if (!hybrid) return null;
  return (
    <g className="phases" fill={methodStyle(hybrid.method.id).colour}>
      {hybrid.stretches.map(({ phase, from, to }) => {
        const [left, width] = [xOf(from), xOf(to) - xOf(from)];
        return (
          <g key={from.iteration}>
            <rect
              x={left}
              y={area.top}
              width={width}
              height={area.bottom - area.top}
              opacity={phase === 'projection' ? 0.05 : 0.14}
            />
            {width > text.width(PHASE_NAMES[phase]) + 4 && (
              <text x={left + width / 2} y={area.top - 0.35 * text.size} textAnchor="middle">
                {PHASE_NAMES[phase]}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}

interface MarksProps {
  frames: readonly Frame[];
  pointOf(frame: Frame): readonly [number, number];
  colour: string;
}

/** A diamond at each switch, with its reason, and a cross at each rejected step. */
export function StepMarks({ frames, pointOf, colour }: MarksProps): ReactElement {
  const crosses = frames
    .filter((frame) => frame.details?.rejected)
    .map((frame) => `M${pointOf(frame)}m-3-3l6 6m0-6l-6 6`);
  return (
    <g stroke={colour} className="step-marks">
      <path d={crosses.join('')} />
      {frames
        .filter((frame) => frame.event !== undefined)
        .map((frame) => (
          <path key={frame.iteration} className="switch" d={`M${pointOf(frame)}m0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z`}>
            <title>{`Step ${frame.iteration}: ${frame.event}`}</title>
          </path>
        ))}
    </g>
  );
}
