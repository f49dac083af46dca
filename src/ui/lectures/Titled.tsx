import './titled.css';
import type { ReactElement, ReactNode } from 'react';
import { MathText } from '../controls/MathText.tsx';

/** A part of a figure under a line of words, which may hold TeX. */
export function Titled({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <div className="figure-part">
      <p>
        <MathText text={title} />
      </p>
      <div>{children}</div>
    </div>
  );
}
