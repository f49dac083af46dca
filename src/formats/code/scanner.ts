import { InputError } from '../../words/input-error.ts';
import { quoted } from '../../words/phrases.ts';
import { lineFinder } from '../text/lines.ts';

/** Julia's and Mathematica's literals go with MATLAB's. */
export type Language = 'R' | 'Python' | 'MATLAB' | 'JSON';

export interface Token {
  readonly sort: 'number' | 'text' | 'name' | 'sign' | 'end';
  /** A text is without its quotes and escapes. A line break is a sign. */
  readonly text: string;
  readonly at: number;
  readonly isSpaced: boolean;
}

const BLANKS: Readonly<Record<Language, RegExp>> = {
  R: /[^\S\n]+|#.*/y,
  Python: /[^\S\n]+|#.*|\\\n|(?<=^[ \t]{0,99})"""[\s\S]*?"""/my,
  JSON: /[^\S\n]+|(?:#|\/\/).*/y,
  MATLAB:
    /[^\S\n]+|%\{[ \t]*\n.*?(?:^[ \t]*%\}|(?!.))|#=\s.*?(?:=#|(?!.))|\(\*.*?\*\)|\.\.\.[^\n]*\n|(?:[#%]|(?<=(?:^|[,;[])[ \t]{0,99})\/\/|\/\/(?= ?[a-z]))[^\n]*/msy,
};
const NUMBER: RegExp =
  /0x[\da-f.]+(?:p[-+]?\d+)?|(?:\d+(?:\.(?!\.\.)\d*)?|\.\d+)(?:`[\d.]*)?(?:(?:[ed]|\*\^)[-+]?\d+)?L?/iy;
const R_NAME: RegExp = /(?:\w+::)?([\p{L}.][\p{L}\d._]*)|`([^`\n]*)`/uy;
const NAME: RegExp = /(?:(?:np|jnp|numpy|pd|pandas|math|torch|sympy)\.)?([\p{L}_][\p{L}\d_]*)/uy;
const ESCAPED_TEXT: RegExp = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/y;
/** Only R's texts may run over lines. */
const R_TEXT: RegExp = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/sy;
const DOUBLED_TEXT: RegExp = /'[^'\n]*(?:''[^'\n]*)*'/y;
const SIGN: RegExp = /<-|->|:=|\*\*|\/\/|\.[*/^']|./suy;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/g, (_, unit, byte, letter) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(Number.parseInt(unit ?? byte, 16)),
  );
}

export function numberOf(text: string): number {
  const plain = Number(text);
  if (!Number.isNaN(plain)) return plain;
  const hex = /^0x([\da-f]*)\.?([\da-f]*)(?:p(.+))?$/i.exec(text);
  if (hex) return Number(`0x${hex[1]}${hex[2]}`) * 2 ** (Number(hex[3] ?? 0) - 4 * hex[2].length);
  return Number(text.replace(/`[\d.]*|L$/gi, '').replace(/d|\*\^/i, 'e'));
}

/** Cuts code into tokens, one at a time, and drops its comments. */
export class Scanner {
  readonly source: string;
  readonly language: Language;
  token: Token = { sort: 'sign', text: '\n', at: 0, isSpaced: false };
  private end: number = 0;
  private readonly lineAt: (at: number) => number;

  constructor(source: string, language: Language) {
    this.source = source;
    this.language = language;
    this.lineAt = lineFinder(source);
    this.advance();
  }

  get line(): number {
    return this.lineAt(this.token.at);
  }

  /** Returns the token that it leaves. */
  advance(): Token {
    const [last, from] = [this.token, this.end];
    while (this.match(BLANKS[this.language]));
    const at = this.end;
    const [sort, text] = this.scan(at === from && (last.sort !== 'sign' || /[)\]}']/.test(last.text)));
    this.token = { sort, text, at, isSpaced: at > from || last.text === '\n' };
    return last;
  }

  is(...signs: string[]): boolean {
    return this.token.sort === 'sign' && signs.includes(this.token.text);
  }

  take(sign: string): boolean {
    const isThere = this.is(sign);
    if (isThere) this.advance();
    return isThere;
  }

  skipBreaks(): void {
    while (this.take('\n'));
  }

  /** Whether the text straight after the token starts so. The pattern must be sticky. */
  precedes(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    return pattern.test(this.source);
  }

  /** Goes on from a place that the caller has read up to. */
  resumeAt(at: number): void {
    this.end = at;
    this.advance();
  }

  refusal(message: string, at: number = this.token.at): InputError {
    const [line, column] = [this.lineAt(at), at === 0 ? 1 : at - this.source.lastIndexOf('\n', at - 1)];
    return new InputError(`Line ${line}, column ${column}: ${message}`, { line });
  }

  malformed(message: string, at?: number): InputError {
    return this.refusal(this.language === 'JSON' ? `this is not valid JSON: ${message}` : message, at);
  }

  unexpected(): InputError {
    const { sort, text } = this.token;
    if (sort === 'end' || this.is('\n')) return this.malformed('it stops short.');
    if (this.is('"', "'")) return this.malformed('the quote that opens here is never closed.');
    const advice = this.language === 'JSON' ? '' : ' Only simple code is carried out: run it, and paste its result.';
    return this.malformed(`${quoted(text)} is not understood here.${advice}`);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.end;
    const found = pattern.exec(this.source);
    if (found) this.end = pattern.lastIndex;
    return found;
  }

  /** In MATLAB, an apostrophe that touches a value transposes it. */
  private scan(touchesValue: boolean): [Token['sort'], string] {
    const { language } = this;
    const number = this.match(NUMBER);
    if (number) return ['number', number[0]];
    const name = this.match(language === 'R' ? R_NAME : NAME);
    if (name) return ['name', name[1] ?? name[2]];
    const isDoubled = language === 'MATLAB' && this.source[this.end] === "'";
    const form = isDoubled ? DOUBLED_TEXT : language === 'R' ? R_TEXT : ESCAPED_TEXT;
    const text = isDoubled && touchesValue ? undefined : this.match(form)?.[0].slice(1, -1);
    if (text !== undefined) return ['text', isDoubled ? text.replaceAll("''", "'") : unescaped(text)];
    const sign = this.match(SIGN)?.[0];
    return sign === undefined ? ['end', ''] : ['sign', sign === '−' ? '-' : sign];
  }
}
