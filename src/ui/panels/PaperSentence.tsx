import './result.css';
import { Copy } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useWarnings } from '../../state/warnings.ts';
import { Button } from '../controls/Button.tsx';
import { copy } from '../export/clipboard.ts';

interface SentenceProps {
  /** Absent while there is nothing that could be reported. */
  text?: string;
  /** What a word processor pastes in its place. */
  html?: string;
  /** Further ways to take it away. */
  children?: ReactNode;
}

export function PaperSentence({ text, html, children }: SentenceProps): ReactElement {
  const isDoubted = useWarnings().open.length > 0;
  return (
    <section className="paper-sentence" aria-label="For your paper">
      <header>
        <h2>For your paper</h2>
        {text && children}
        <Button
          aria-label="Copy the sentence"
          disabled={!text}
          onClick={() => text && copy({ text, html }, 'The sentence is copied.')}
        >
          <Copy /> Copy
        </Button>
      </header>
      {text ? <blockquote>{text}</blockquote> : <p className="soft">It is written once there is a finished answer.</p>}
      {text && isDoubted && <p className="doubt">Mend or accept each warning before you use it.</p>}
    </section>
  );
}
