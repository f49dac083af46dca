import { type ReactElement, useState } from 'react';
import { apaParagraph } from '../../../problems/reliability/apa.ts';
import { apaTable } from '../../../problems/reliability/apa-table.ts';
import type { ScaleFigures } from '../../../problems/reliability/figures.ts';
import { Button } from '../../controls/Button.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { type Clipping, copy } from '../../export/clipboard.ts';
import { PaperSentence } from '../../panels/PaperSentence.tsx';

/** The paragraph and the table on these scales. They are absent while a figure is still to come. */
export function Report({ scales }: { scales?: readonly ScaleFigures[] }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const paragraph = scales && apaParagraph(scales);
  const choice = (label: string, what: string, clipping: () => Clipping): ReactElement => (
    <Button
      onClick={() => {
        void copy(clipping(), `The ${what} is copied.`);
        setOpen(false);
      }}
    >
      {label}
    </Button>
  );
  return (
    <PaperSentence text={paragraph?.text} html={paragraph?.html}>
      {paragraph && (
        <Flyout
          label="Other ways to copy"
          open={isOpen}
          onOpenChange={setOpen}
          trigger={<Button>Table, LaTeX…</Button>}
        >
          {choice('Copy the table for a word processor', 'table', () => apaTable(scales))}
          {choice('Copy the table as LaTeX', 'table', () => ({ text: apaTable(scales).latex }))}
          {choice('Copy the paragraph as LaTeX', 'paragraph', () => ({ text: paragraph.latex }))}
        </Flyout>
      )}
    </PaperSentence>
  );
}
