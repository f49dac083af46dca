import type { ReactElement } from 'react';

const ELSEWHERE: string =
  'This lecture is not saved in this browser. Its author can send it with Share, as a link or a file.';

export function Missing({ fault = ELSEWHERE }: { fault?: string }): ReactElement {
  return (
    <div className="page-message">
      <p role="alert">{fault}</p>
      <a href="#/lectures">All lectures</a>
    </div>
  );
}

/** In place of one step's figure. Its words are still shown, and it is stored as it was. */
export function Unshown({ fault }: { fault: string }): ReactElement {
  return (
    <p className="hall-notice" role="alert" data-alone="true">
      {fault}
    </p>
  );
}
