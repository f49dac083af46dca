const unquoted = (family: string): string => family.trim().replaceAll(/["']/g, '');

/** Control characters, and halves of characters, are not allowed in XML. */
const NOT_XML: RegExp = /[^\t\n\r\u{20}-\u{d7ff}\u{e000}-\u{fffd}\u{10000}-\u{10ffff}]/gu;

const KEPT: readonly string[] = ['font-family', 'font-style', 'font-weight', 'unicode-range'];
/** Heavier text is set in a family's bold face. */
export const HEAVIEST_REGULAR: number = 500;

const embedded: Map<string, Promise<string | undefined>> = new Map();

export function dataAddress(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

async function fetchFont(address: string): Promise<string | undefined> {
  if (address.startsWith('data:')) return address;
  const response = await fetch(address).catch(() => undefined);
  return response?.ok ? dataAddress(await response.blob()) : undefined;
}

/** The rule's font as a data address; nothing if it is out of reach. */
export async function fontData({ style, parentStyleSheet }: CSSFontFaceRule): Promise<string | undefined> {
  const source = /url\("([^"]+)"\)/.exec(style.getPropertyValue('src'))?.[1];
  if (!source) return undefined;
  const address = new URL(source, parentStyleSheet?.href ?? document.baseURI).href;
  if (!embedded.has(address)) embedded.set(address, fetchFont(address));
  const data = await embedded.get(address);
  if (!data) embedded.delete(address);
  return data;
}

export function fontRules(): CSSFontFaceRule[] {
  // A sheet that a browser extension adds from elsewhere cannot be read.
  const own = [...document.styleSheets].filter(({ href }) => !href || new URL(href).origin === location.origin);
  return own.flatMap((sheet) => [...sheet.cssRules].filter((rule) => rule instanceof CSSFontFaceRule));
}

export function faceOf({ style }: CSSFontFaceRule): { family: string; slant: string; weights: number[] } {
  return {
    family: unquoted(style.getPropertyValue('font-family')),
    slant: style.getPropertyValue('font-style') || 'normal',
    weights: style
      .getPropertyValue('font-weight')
      .split(' ')
      .map((weight) => Number(weight) || (weight === 'bold' ? 700 : 400)),
  };
}

function covers(unicodeRange: string, character: string): boolean {
  const code = character.codePointAt(0) ?? 0;
  return (unicodeRange || 'U+0-10FFFF').split(',').some((range) => {
    const [first, last = first] = range.trim().slice(2).split('-');
    return code >= Number.parseInt(first, 16) && code <= Number.parseInt(last, 16);
  });
}

export interface EmbeddedFont {
  /** An `@font-face` rule with the font inside. */
  readonly rule: string;
  /** The CSS `font` that chooses it, at 20 pixels. */
  readonly font: string;
  /** What the picture sets in it. */
  readonly characters: readonly string[];
}

/** Which characters a picture sets in which of the page's fonts, so that only those fonts are embedded. */
export class FontUse {
  private readonly characters: Map<string, Set<string>> = new Map();

  /** Returns the text, fit for XML. */
  note({ fontFamily, fontStyle, fontWeight }: CSSStyleDeclaration, text: string): string {
    const face = `${unquoted(fontFamily.split(',')[0])} ${fontStyle} ${Number(fontWeight) > HEAVIEST_REGULAR}`;
    const characters = this.characters.get(face) ?? new Set();
    for (const character of text) characters.add(character);
    this.characters.set(face, characters);
    return text.replaceAll(NOT_XML, '\ufffd');
  }

  /** A font that is out of reach is left out, and the next family then stands in. */
  async embedded(): Promise<EmbeddedFont[]> {
    const fonts = fontRules().map(async (rule): Promise<EmbeddedFont[]> => {
      const { family, slant, weights } = faceOf(rule);
      const setAs = (style: string, isBold: boolean): string[] => [
        ...(this.characters.get(`${family} ${style} ${isBold}`) ?? []),
      ];
      // A family may have no italic, or no bold italic, and the browser then slants or thickens another face.
      const wanted = weights
        .map((weight) => weight > HEAVIEST_REGULAR)
        .flatMap((isBold) => [
          ...setAs(slant, isBold),
          ...setAs('italic', isBold),
          ...(slant === 'italic' ? setAs(slant, true) : []),
        ]);
      const characters = [...new Set(wanted)].filter((each) =>
        covers(rule.style.getPropertyValue('unicode-range'), each),
      );
      const data = characters.length > 0 && (await fontData(rule));
      if (!data) return [];
      const kept = KEPT.filter((name) => rule.style.getPropertyValue(name)).map(
        (name) => `${name}:${rule.style.getPropertyValue(name)};`,
      );
      return [
        {
          rule: `@font-face{${kept.join('')}font-display:swap;src:url(${data})}`,
          font: `${slant} ${weights[0]} 20px "${family}"`,
          characters,
        },
      ];
    });
    return (await Promise.all(fonts)).flat();
  }
}
