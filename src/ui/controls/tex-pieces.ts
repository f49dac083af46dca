/** A stretch of prose, or a formula. */
export interface Piece {
  /** As it was typed. */
  readonly source: string;
  readonly tex?: string;
  readonly isBlock?: boolean;
}

/** A closing dollar sign is not followed by a digit, so that "$5 or $6" stays prose. */
const MARKUP: RegExp = /(\\\$|\$\$[\s\S]+?\$\$|\\\[[\s\S]+?\\\]|\\\([\s\S]+?\\\)|\$(?:\\[\s\S]|[^$\\])+\$(?!\d)[.,;]?)/;

function formulaOf(source: string): Piece {
  if (source === '\\$') return { source: '$' };
  if (/^(\$\$|\\)/.test(source)) return { source, tex: source.slice(2, -2), isBlock: source[1] !== '(' };
  // Punctuation joins the formula before it, so that it is never left alone on a line.
  return { source, tex: source.slice(1).replace(/\$([.,;]?)$/, '$1') };
}

/** Formulas stand between $…$ or \(…\), or on a line of their own between $$…$$ or \[…\]. */
export function piecesOf(text: string): Piece[] {
  const pieces = text.split(MARKUP).map((source, place) => (place % 2 === 1 ? formulaOf(source) : { source }));
  // A displayed formula breaks the line itself.
  return pieces.map((piece, place) => {
    if (piece.tex !== undefined) return piece;
    const source = pieces[place - 1]?.isBlock ? piece.source.trimStart() : piece.source;
    return { source: pieces[place + 1]?.isBlock ? source.trimEnd() : source };
  });
}
