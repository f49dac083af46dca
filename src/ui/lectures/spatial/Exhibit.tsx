import './spatial.css';
import type { ReactElement, ReactNode } from 'react';

export function Exhibit({ caption, children }: { caption: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className="spatial-exhibit">
      <p>{caption}</p>
      {children}
    </div>
  );
}
