import { quoted } from '../../words/phrases.ts';
import { AmbiguousInput } from '../core/ambiguous-input.ts';
import type { Context } from '../core/context.ts';
import { guessOf } from '../core/options.ts';
import { type DecimalMark, parseNumber } from '../text/numbers.ts';
import type { Records } from './records.ts';

const ENOUGH_EVIDENCE: number = 5000;
/** Labels such as 1.1 sit in the first row and column, so those count for little. */
const EDGE_WEIGHT: number = 1e-3;

interface Evidence {
  readonly weights: Record<DecimalMark, number>;
  /** The first cell that is a number under both marks, such as 1,234. */
  twofold?: { readonly text: string; readonly line: number };
  /** Whether a column holds both such a cell and a whole number like 587, as it would if the mark grouped thousands. */
  isAmongHundreds: boolean;
}

function gatherEvidence(records: Records): Evidence {
  const evidence: Evidence = { weights: { point: 0, comma: 0 }, isAmongHundreds: false };
  const [withHundreds, withTwofold] = [new Set<number>(), new Set<number>()];
  let seen = 0;
  for (let i = 0; i < records.count && seen < ENOUGH_EVIDENCE; i++) {
    for (const [j, text] of records.cells(i).entries()) {
      if (typeof text !== 'string' || text.length < 2) continue;
      if (!/[.,]/.test(text)) {
        if (i > 0 && text.length === 3 && Number(text) >= 100) withHundreds.add(j);
        continue;
      }
      const [asPoint, asComma] = [parseNumber(text, 'point'), parseNumber(text, 'comma')].map((x) => !Number.isNaN(x));
      if (asPoint || asComma) seen++;
      if (asPoint && asComma) {
        evidence.twofold ??= { text, line: records.line(i) };
        withTwofold.add(j);
      } else if (asPoint || asComma) evidence.weights[asPoint ? 'point' : 'comma'] += i && j ? 1 : EDGE_WEIGHT;
    }
  }
  evidence.isAmongHundreds = [...withTwofold].some((j) => withHundreds.has(j));
  return evidence;
}

/** The mark that most numbers need. Where every number allows both, it asks unless the file's habits settle it. */
export function decimalMarkOf(records: Records, context: Context): DecimalMark {
  const settle = (mark: DecimalMark): DecimalMark => {
    context.guesses.push(guessOf('decimal', mark));
    if (mark === 'comma') context.traits.push('decimal commas');
    return mark;
  };
  if (records.decimal) return records.decimal;
  if (context.options.decimal) return settle(context.options.decimal);
  const { weights, twofold, isAmongHundreds } = gatherEvidence(records);
  if (weights.comma > 0 || weights.point > 0) return settle(weights.comma > weights.point ? 'comma' : 'point');
  if (!twofold) return 'point';

  const { text, line } = twofold;
  const expectsComma = records.likelyDecimal === 'comma';
  const hasComma = text.includes(',');
  if (!hasComma && !isAmongHundreds && !expectsComma) return settle('point');
  if (hasComma ? isAmongHundreds !== expectsComma : !isAmongHundreds) {
    const mark = hasComma && expectsComma ? 'comma' : 'point';
    context.notes.push(`${quoted(text)} on line ${line} was read as ${parseNumber(text, mark)}, and others likewise.`);
    return settle(mark);
  }
  throw new AmbiguousInput(
    `Line ${line}: ${quoted(text)} is ${parseNumber(text, 'point')} with a decimal point and ${parseNumber(text, 'comma')} with a decimal comma, and no other number shows which is meant.`,
    [guessOf('decimal', '')],
    undefined,
    { line },
  );
}
