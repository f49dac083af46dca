import type { Context, Parsed } from '../core/context.ts';
import { type Line, listLines, noteLines } from '../text/lines.ts';
import { readBlocks, tokensOf } from './blocks.ts';

/** Headings, a rule, and a first row that holds only the diagonal. */
const OPENING: RegExp = /^ *\|(?: +\S+){2,99} *\n *-+\+-+ *\n *\S+ +\| +[\d.]+ *$/m;
const RULE: RegExp = /^ *-+\+-+ *$/;

/** What `correlate` and `pwcorr` print. A row with no name holds significances or counts. */
export function readStata(text: string, context: Context): Parsed | undefined {
  if (!OPENING.test(text.slice(0, 5000))) return undefined;
  const lines = listLines(text).filter((line) => !/^ *\| *$/.test(line.text));
  const blocks: { headings: string[]; rows: Line[] }[] = [];
  const others: Line[] = [];
  for (const [k, line] of lines.entries()) {
    const bare = line.text.replace('|', ' ');
    if (RULE.test(lines[k + 1]?.text ?? '')) blocks.push({ headings: tokensOf(bare), rows: [] });
    else if (blocks.length > 0 && /^ *\S+ +\|/.test(line.text))
      blocks[blocks.length - 1].rows.push({ ...line, text: bare });
    else if (!RULE.test(line.text)) others.push(line);
  }
  context.traits.push('Stata output');
  noteLines('Left out as significances, counts or words', others, context);
  return readBlocks(blocks);
}
