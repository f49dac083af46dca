import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { messageOf } from '../../../state/notices.ts';
import { type OwnLecture, titleOf, toLectureText } from '../../../state/own-lectures/stored.ts';
import { packedText } from '../../../state/storage/link.ts';
import { Button } from '../../controls/Button.tsx';
import { saveBlob } from '../../export/save.ts';
import { LinkFields } from '../hall/LinkFields.tsx';
import { fileNameOf, saveLectureFile } from './file.ts';

/** The ways in which a whole lecture travels. Closing the menu stops a handout. */
export function ShareLecture({ lecture }: { lecture: OwnLecture }): ReactElement {
  const text = useMemo(() => toLectureText(lecture), [lecture]);
  const payload = useMemo(() => packedText(text), [text]);
  const title = titleOf(lecture);
  const [progress, setProgress] = useState({ message: '', isBusy: false });
  const making = useRef<AbortController>(undefined);
  useEffect(() => () => making.current?.abort(), []);

  async function saveHandout(): Promise<void> {
    if (progress.isBusy) return;
    making.current = new AbortController();
    const onPage = (page: number): void =>
      setProgress({ message: `Drawing step ${page} of ${lecture.steps.length}…`, isBusy: true });
    const name = `${fileNameOf(title)}.pdf`;
    try {
      onPage(1);
      const { handoutOf } = await import('./handout.tsx');
      saveBlob(await handoutOf(lecture, onPage, making.current.signal), name);
      setProgress({ message: `Saved ${name}.`, isBusy: false });
    } catch (error) {
      setProgress({ message: `Nothing was saved. ${messageOf(error)}`, isBusy: false });
    }
  }

  return (
    <>
      <p>
        {payload
          ? 'The link holds the whole lecture as it is now. Nothing is uploaded.'
          : 'This lecture is too large for a link. A file holds it; open that like any other.'}
      </p>
      {payload && (
        <LinkFields
          title={title}
          addressOf={(isEmbedded) => `lectures/talk?${isEmbedded ? 'embed&' : ''}l=${payload}`}
        />
      )}
      <div className="copy-field">
        <Button onClick={() => saveLectureFile(text, title)}>Save as a file</Button>
        <Button aria-disabled={progress.isBusy} onClick={saveHandout}>
          PDF handout
        </Button>
      </div>
      <p role="status">{progress.message}</p>
    </>
  );
}
