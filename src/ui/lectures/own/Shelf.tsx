import './own.css';
import { FolderOpen, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { openLecture } from '../../../state/own-lectures/open.ts';
import { deleteLecture, type Shelved, startLecture, useShelf } from '../../../state/own-lectures/shelf.ts';
import { titleOf } from '../../../state/own-lectures/stored.ts';
import { navigate } from '../../../state/route.ts';
import { countOf } from '../../../words/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import { FileButton } from '../../controls/FileButton.tsx';
import { saveLectureFile } from './file.ts';

function Entry({ id, text, lecture, fault }: Shelved & { id: string }): ReactElement {
  if (lecture) {
    return (
      <a className="button" href={`#/lectures/edit?id=${id}`}>
        <strong>{titleOf(lecture)}</strong> <span className="soft">{countOf(lecture.steps.length, 'step')}</span>
      </a>
    );
  }
  return (
    <div className="shelf-damaged">
      <span>{fault} It was left as it is.</span>
      <Button onClick={() => saveLectureFile(text, 'damaged')}>Save as a file</Button>
      <Button onClick={() => deleteLecture(id)}>Delete</Button>
    </div>
  );
}

/** The user's own lectures, in the index. */
export function Shelf(): ReactElement {
  const shelf = useShelf();
  return (
    <section className="shelf" aria-label="Your own lectures">
      {[...shelf].map(([id, shelved]) => (
        <Entry key={id} id={id} {...shelved} />
      ))}
      <Button onClick={() => navigate(`lectures/edit?id=${startLecture()}`)}>
        <Plus /> Write your own
      </Button>
      <FileButton tone="quiet" onFile={openLecture}>
        <FolderOpen /> Open a lecture file
      </FileButton>
    </section>
  );
}
