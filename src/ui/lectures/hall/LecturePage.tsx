import { type ReactElement, useMemo } from 'react';
import { useRoute } from '../../../state/route.ts';
import { type LectureEntry, lectureAfter } from '../catalogue.ts';
import type { Lecture } from '../lecture.ts';
import { readAddress } from './address.ts';
import { Hall } from './Hall.tsx';
import { LinkFields } from './LinkFields.tsx';
import { Neighbours } from './Neighbours.tsx';
import type { Programme } from './programme.ts';
import { openSession } from './session.ts';
import { addressOf, useAddress } from './use-address.ts';

/** Opens a figure at the place in the address, and again whenever the user enters another. */
export function LecturePage(props: { entry: LectureEntry; lecture: Lecture<unknown, unknown> }): ReactElement {
  const { entry, lecture } = props;
  const { id, title } = entry;
  const { query } = useRoute();
  const opening = useMemo(() => readAddress(lecture, query), [lecture, query]);
  const session = useMemo(() => openSession(lecture, opening.place), [lecture, opening]);
  useAddress(id, lecture, session, query.has('embed'));
  const programme: Programme = {
    title,
    steps: lecture.steps,
    goToStep: session.goToStep,
    following: lectureAfter(entry),
    fault: opening.fault,
    isEmbedded: query.has('embed'),
    links: (
      <>
        <p>A link holds the figure just as it stands.</p>
        <LinkFields title={title} addressOf={(isEmbedded) => addressOf(id, lecture, session, isEmbedded)} />
      </>
    ),
    footer: <Neighbours entry={entry} />,
  };
  return <Hall {...{ id, lecture, session, programme }} />;
}
