import './plot.css';
import type { ReactElement } from 'react';
import { methodStyle } from '../theme/method-style.ts';

/** A short piece of a method's line, to stand before its name. */
export function MethodMark({ method }: { method: string }): ReactElement {
  const { colour, dash } = methodStyle(method);
  return (
    <svg className="method-mark" viewBox="0 0 18 8" aria-hidden="true">
      <path d="M0 4H18" stroke={colour} strokeWidth={2.4} strokeDasharray={dash.join(' ')} />
    </svg>
  );
}
