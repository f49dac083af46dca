import './own.css';
import { type ReactElement, useMemo } from 'react';
import { messageOf } from '../../../state/notices.ts';
import { useShelf } from '../../../state/own-lectures/shelf.ts';
import { fromLectureText, type OwnLecture } from '../../../state/own-lectures/stored.ts';
import { useRoute } from '../../../state/route.ts';
import { unpackedText } from '../../../state/storage/link.ts';
import { Missing } from './Missing.tsx';
import { Talk } from './Talk.tsx';

function fromLink(payload: string): { lecture?: OwnLecture; fault?: string } {
  try {
    return { lecture: fromLectureText(unpackedText(payload), 'This link') };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** `?id=` shows one of the user's lectures, and `?l=` the one in a link, which is not saved unless they ask. */
export default function TalkPage(): ReactElement {
  const { query } = useRoute();
  const [id, payload] = [query.get('id') ?? undefined, query.get('l')];
  const linked = useMemo(() => (payload === null ? undefined : fromLink(payload)), [payload]);
  const shelved = useShelf((shelf) => shelf.get(id ?? ''));
  const { lecture, fault } = linked ?? shelved ?? {};
  if (!lecture) return <Missing fault={fault} />;
  if (lecture.steps.length === 0) return <Missing fault="This lecture has no steps yet." />;
  return <Talk lecture={lecture} id={linked ? undefined : id} query={query} />;
}
