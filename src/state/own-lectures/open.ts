import { InputError } from '../../words/input-error.ts';
import { messageOf, notify } from '../notices.ts';
import { navigate } from '../route.ts';
import { keepCopy } from './shelf.ts';
import { fromLectureText, looksLikeLecture } from './stored.ts';

const MOST_BYTES: number = 50e6;

export async function isLecture(data: File | string): Promise<boolean> {
  // A file that cannot be read is left to the workbench, which says why.
  return looksLikeLecture(
    typeof data === 'string'
      ? data
      : await data
          .slice(0, 400)
          .text()
          .catch(() => ''),
  );
}

/** Puts a lecture among the user's own, and shows its first step. */
export async function openLecture(data: File | string): Promise<void> {
  try {
    const isText = typeof data === 'string';
    const subject = isText ? 'This lecture' : `“${data.name}”`;
    if (!isText && data.size > MOST_BYTES)
      throw new InputError(`${subject} is over the limit of ${MOST_BYTES / 1e6} MB.`);
    navigate(`lectures/talk?id=${keepCopy(fromLectureText(isText ? data : await data.text(), subject))}`);
  } catch (error) {
    notify(`${messageOf(error)} Your lectures are unchanged.`);
  }
}
