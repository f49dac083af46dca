import type { ReactElement } from 'react';
import { LECTURES, type LectureEntry } from './catalogue.ts';
import { Thumbnail } from './Thumbnail.tsx';

const numberOf = (id: string): number => LECTURES.findIndex((entry) => entry.id === id) + 1;

function groundOf({ assumes, follows }: LectureEntry): string {
  const figures = follows.length > 0 && `figure${follows.length > 1 ? 's' : ''} ${follows.map(numberOf).join(' and ')}`;
  return `Assumes ${[assumes, figures].filter(Boolean).join(', and ')}.`;
}

/** All the figures; or a part of the course, numbered and with what each assumes. */
export function LectureCards({ part }: { part?: readonly LectureEntry[] }): ReactElement {
  return (
    <ol className="cards">
      {(part ?? LECTURES).map((entry) => (
        <li key={entry.id}>
          <a href={`#/lectures/${entry.id}`}>
            <Thumbnail id={entry.id} />
            <strong>{part ? `${numberOf(entry.id)}. ${entry.title}` : entry.title}</strong>
            <span>{entry.line}</span>
            {part && <span className="lecture-ground">{groundOf(entry)}</span>}
          </a>
        </li>
      ))}
    </ol>
  );
}
