import { type ReactElement, useState } from 'react';
import { apaParagraph } from '../../../problems/reliability/apa.ts';
import { apaTable } from '../../../problems/reliability/apa-table.ts';
import type { ScaleFigures } from '../../../problems/reliability/figures.ts';
import { Button } from '../../controls/Button.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { type Clipping, copy } from '../../export/clipboard.ts';
import { PaperSentence } from '../../panels/PaperSentence.tsx';

interface ReportProps {
  /** Absent while a figure is still to come. */
  scales?: readonly ScaleFigures[];
  /** Scales within them, which the table lists first. */
  parts?: readonly ScaleFigures[];
}

/** The paragraph and the table, to copy. */
export function Report({ scales, parts = [] }: ReportProps): ReactElement {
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
          {choice('Copy the table for a word processor', 'table', () => apaTable([...parts, ...scales]))}
          {choice('Copy the table as LaTeX', 'table', () => ({ text: apaTable([...parts, ...scales]).latex }))}
          {choice('Copy the paragraph as LaTeX', 'paragraph', () => ({ text: paragraph.latex }))}
        </Flyout>
      )}
    </PaperSentence>
  );
}
