import { type KatexOptions, render } from 'katex';
import 'katex/dist/katex.min.css';
import './math-text.css';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { messageOf } from '../../state/notices.ts';
import { piecesOf } from './tex-pieces.ts';

/** The TeX may be a stranger's: no links, images or HTML, and no boxes or macros without bound. */
const LIMITS: KatexOptions = { trust: false, strict: 'ignore', maxSize: 12, maxExpand: 500 };

interface FormulaProps {
  tex: string;
  block?: boolean;
  /** Shown, with the cause as its tooltip, when the TeX cannot be set. */
  source?: string;
}

export function Formula({ tex, block = false, source = tex }: FormulaProps): ReactElement {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!holder.current) return;
    try {
      render(tex, holder.current, { ...LIMITS, displayMode: block });
    } catch (error) {
      const fault = { className: 'bad-tex', textContent: source, title: messageOf(error) };
      holder.current.replaceChildren(Object.assign(document.createElement('span'), fault));
    }
  }, [tex, block, source]);
  return <span ref={holder} />;
}

/** Prose with TeX between dollar signs. */
export function MathText({ text }: { text: string }): ReactElement {
  return (
    <>
      {piecesOf(text).map(({ source, tex, isBlock }, place) =>
        // biome-ignore lint/suspicious/noArrayIndexKey: a piece is nothing but its place in the text
        tex === undefined ? source : <Formula key={place} {...{ tex, source }} block={isBlock} />,
      )}
    </>
  );
}
