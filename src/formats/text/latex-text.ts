import { oneLine } from './label-text.ts';

/** From "α alpha β beta": each character with its name. */
function pairs(list: string): [string, string][] {
  return Array.from(list.matchAll(/(\S+) (\S+)/g), ([, character, name]) => [character, name]);
}

const MATH: ReadonlyMap<string, string> = new Map(
  pairs(`α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa λ lambda
    μ mu ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta
    Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega × times ÷ div ± pm · cdot ≤ leq ≥ geq ≠ neq
    ≈ approx ∼ sim ∞ infty √ surd ∑ sum ∂ partial ∈ in → rightarrow ← leftarrow ↔ leftrightarrow ‖ Vert ∥ parallel
    ⪰ succeq ∘ circ • bullet † dagger ‡ ddagger ℓ ell`),
);
/** Those that the default font encoding has. */
const TEXT: ReadonlyMap<string, string> = new Map(
  pairs(`\\ textbackslash ~ textasciitilde ^ textasciicircum < textless > textgreater | textbar – textendash
    — textemdash ‘ textquoteleft ’ textquoteright “ textquotedblleft ” textquotedblright … ldots ¡ textexclamdown
    ¿ textquestiondown ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i`),
);
const ACCENTS: ReadonlyMap<string, string> = new Map(
  pairs(
    '\u0300 ` \u0301 \' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 " \u030a r \u030b H \u030c v \u0323 d \u0327 c',
  ),
);
/** Whole spellings. A bracket or a star at the start of a row would be read as part of the line break before it. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...pairs('" \\texttt{\\char34} ` \\texttt{\\char18} [ {[} * {*} − $-$ ° $^\\circ$ ′ $^\\prime$ $ \\$'),
  ...[...'{}&#_%'].map((character): [string, string] => [character, `\\${character}`]),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉ᵢⱼ'].map((character, k): [string, string] => [
    character,
    `$${k < 13 ? '{}^' : '{}_'}{${character.normalize('NFKC').replace('−', '-')}}$`,
  ]),
]);
/** What stands in for a letter that pdfLaTeX cannot set without a package. */
const STAND_INS: ReadonlyMap<string, string> = new Map(
  pairs(`α a β b ε e ζ z η h ι i κ k μ m ν n ο o ρ p τ t χ x đ d ð d þ th ħ h ŋ ng ə e « '' » '' „ ,, ‚ , € EUR £ GBP
    ¥ JPY § S © (c) ® (R) ⁄ / ‐ - а a б b в v г g д d е e ж zh з z и i й j к k л l м m н n о o п p р r с s т t у u ф f х kh ц ts
    ч ch ш sh щ shch ъ '' ы y ь ' э e ю yu я ya і i є ye ґ g ј j љ lj њ nj ћ c ђ dj џ dz`),
);
/** XeLaTeX and LuaLaTeX take the first branch, and set the letters themselves. */
const EITHER: RegExp = /\\ifdefined\\Umathchar\{\}(.*?)\\else\{\}.*?\\fi\{\}/g;

function spelt(character: string): string | undefined {
  if (SPELLINGS.has(character)) return SPELLINGS.get(character);
  if (TEXT.has(character)) return `\\${TEXT.get(character)}{}`;
  if (MATH.has(character)) return `$\\${MATH.get(character)}$`;
  if (character <= '~') return character;
  const [letter, accent, more] = character.normalize('NFD');
  if (!/[a-z]/i.test(letter) || !ACCENTS.has(accent) || more) return undefined;
  return `\\${ACCENTS.get(accent)}{${letter === 'i' && accent < '\u0323' ? '\\i' : letter}}`;
}

function standIn(character: string): string {
  const lower = character.toLowerCase();
  const latin = STAND_INS.get(lower);
  if (latin) return lower === character ? latin : latin[0].toUpperCase() + latin.slice(1);
  const bare = character.normalize('NFKD').replace(/[\p{M}\p{Cf}]/gu, '');
  if (bare !== character) return Array.from(bare, (part) => spelt(part) ?? standIn(part)).join('');
  return `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** Text that compiles in a plain article, with no package. */
export function latexText(text: string): string {
  const pieces = Array.from(oneLine(text).normalize(), (character) => {
    return spelt(character) ?? `\\ifdefined\\Umathchar{}${character}\\else{}${standIn(character)}\\fi{}`;
  });
  return pieces.join('').replace(/-(?=-)/g, '-{}');
}

function reversed(map: ReadonlyMap<string, string>): [string, string][] {
  return Array.from(map, ([character, name]) => [name, character]);
}

const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...reversed(MATH),
  ...reversed(TEXT),
  ...pairs('textquotedbl " textminus − dots … cdots … vdots … aa å AA Å dag † le ≤ ge ≥'),
]);
const SPELT: ReadonlyMap<string, string> = new Map(reversed(SPELLINGS));
const MARKS: ReadonlyMap<string, string> = new Map(reversed(ACCENTS));
const STYLE: RegExp =
  /^(?:text(?:bf|it|rm|sf|tt|sc|sl|normal|superscript)?|math(?:bf|it|rm|sf|tt)|bm|boldsymbol|emph|underline|mbox|makecell|thead|num|ensuremath|bf|it|em|rm|sc|bfseries|itshape|tiny|small|footnotesize|scriptsize|centering|displaystyle|q?quad|hfill|llap|rlap)$/;
const TOKEN: RegExp =
  /\\texttt\{\\char\d+\}|\$(?:\{\}[_^]\{.\}|\^\\\w+|-)\$|\{[[*]\}|\\[{}$&#_%]|\\([`'^~=."]|[urHvdc](?=\{))\{?\\?([a-zA-Z])\}?|\\([a-zA-Z]+) ?|\\[,;!: ]|[{}$~]/g;

/** The text that LaTeX would set. An unknown command stays unless it wraps a word, so that \sqrt{2} cannot pass for 2. */
export function plainText(latex: string): string {
  return latex.replace(EITHER, '$1').replace(TOKEN, (token, accent, letter, command, at: number, text: string) => {
    if (accent) return `${letter}${MARKS.get(accent)}`.normalize();
    const wrapsWord = /^\{\p{L}/u.test(text.slice(at + token.length, at + token.length + 2));
    if (command) return CHARACTERS.get(command) ?? (STYLE.test(command) || wrapsWord ? '' : token);
    return SPELT.get(token) ?? (/^(?:~|\\[, ])$/.test(token) ? ' ' : '');
  });
}
