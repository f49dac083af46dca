import type { Context, Parsed } from '../core/context.ts';
import { type Line, listLines, noteLines } from '../text/lines.ts';
import { type Block, readBlocks, tokensOf } from './blocks.ts';

/** Headings, a rule, and a first row that holds only the diagonal. */
const OPENING: RegExp = /^ *\|(?: +\S+){2,99} *\n *-+\+-+ *\n *\S+ +\| +[\d.]+(?:e[-+]\d+)? *$/m;
const RULE: RegExp = /^ *-+\+-+ *$/;
const TITLE: string = 'Table';

/** What `correlate` and `pwcorr` print, alone or in a log. A row with no name holds significances or counts. */
export function readStata(text: string, context: Context): Parsed | undefined {
  if (!text.includes('-+-') || !OPENING.test(text)) return undefined;
  const lines = listLines(text).filter((line) => !/^ *\| *$/.test(line.text));
  const blocks: Block[] = [];
  const others: Line[] = [];
  let rows: Line[] | undefined;
  for (const [k, line] of lines.entries()) {
    const bare = line.text.replace('|', ' ');
    const isHeading = RULE.test(lines[k + 1]?.text ?? '');
    // The tables of other commands have a word in the corner, or a full first row.
    if (isHeading) rows = /^ *\|/.test(line.text) && tokensOf(lines[k + 2]?.text ?? '').length === 3 ? [] : undefined;
    if (rows && isHeading) blocks.push({ title: TITLE, headings: tokensOf(bare), rows });
    else if (rows && /^ *\S+ +\|/.test(line.text)) rows.push({ ...line, text: bare });
    else if (!RULE.test(line.text)) others.push(line);
  }
  context.traits.push('Stata output');
  noteLines('Left out as significances, counts or words', others, context);
  return readBlocks(blocks, TITLE, context);
}
