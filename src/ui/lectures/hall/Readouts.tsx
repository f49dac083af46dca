import type { ReactElement } from 'react';
import { MathText } from '../../controls/MathText.tsx';
import { MethodMark } from '../../plot/MethodMark.tsx';
import { type Showing, useScene } from './playback.ts';

export function Readouts<State, Model>({ showing }: { showing: Showing<State, Model> }): ReactElement {
  return (
    <dl className="hall-readouts">
      {showing.lecture.readouts(useScene(showing)).map(({ label, value, note, method }) => (
        <div key={`${method} ${label}`}>
          <dt>
            {method && <MethodMark method={method} />}
            <MathText text={label} />
          </dt>
          <dd>{value}</dd>
          {note && (
            <dd className="note">
              <MathText text={note} />
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}
