import { HEAVIEST_REGULAR } from './fonts.ts';
import { PRINT_FAMILIES, type PrintFace } from './print-fonts.ts';
import { canvasContext, probeContext, svgNode } from './svg-nodes.ts';

export interface EmbeddedFace extends PrintFace {
  has(character: string): boolean;
}

/** A stretch of text in one face, or in none that a PDF can hold. */
interface Run {
  text: string;
  readonly face?: EmbeddedFace;
  /** Its place among the characters of its `text` element. */
  readonly start: number;
}

/** Pixels to an em, for text that has to be painted: about 1,400 dots to the inch at 8 points. */
const PAINTED_EM: number = 160;
const PAINTS: readonly string[] = ['fill', 'fill-opacity', 'stroke', 'stroke-opacity', 'stroke-width', 'font-size'];
const GRAPHEMES: Intl.Segmenter = new Intl.Segmenter();

/** The faces in the order in which they stand in for this style. */
function facesFor(
  { fontFamily, fontWeight, fontStyle }: CSSStyleDeclaration,
  faces: readonly EmbeddedFace[],
): EmbeddedFace[] {
  // TeX's large operators, brackets and special alphabets look like no letter of a text face.
  if (/KaTeX_(?!Main|Math)/.test(fontFamily)) return [];
  const family = fontFamily.includes(PRINT_FAMILIES.sans) ? PRINT_FAMILIES.sans : PRINT_FAMILIES.serif;
  const unlikeness = (face: EmbeddedFace): number =>
    4 * Number(face.isItalic !== (fontStyle === 'italic')) +
    2 * Number(face.family !== family) +
    Number(face.isBold !== Number(fontWeight) > HEAVIEST_REGULAR);
  return faces.toSorted((a, b) => unlikeness(a) - unlikeness(b));
}

function runsOf(text: string, start: number, faces: readonly EmbeddedFace[]): Run[] {
  const runs: Run[] = [];
  for (const { segment, index } of GRAPHEMES.segment(text)) {
    // A PDF places no accents itself, so a letter and its accent become one character.
    const letter = segment.normalize();
    const face = faces.find(({ has }) => [...letter].every(has));
    const last = runs.at(-1);
    if (last && (last.face === face || letter === ' ')) last.text += letter;
    else runs.push({ text: letter, face, start: start + index });
  }
  return runs;
}

/** Text in a script that no face has, such as Chinese or Arabic, as the browser paints it. */
function painted(text: string, style: CSSStyleDeclaration, x: number, y: number): SVGElement {
  const font = `${style.fontStyle} ${style.fontWeight} ${PAINTED_EM}px ${style.fontFamily}`;
  const context = canvasContext(
    Math.ceil(Object.assign(probeContext(), { font }).measureText(text).width) || 1,
    3.5 * PAINTED_EM,
  );
  Object.assign(context, { font, fillStyle: style.fill }).fillText(text, 0, 2 * PAINTED_EM);
  const em = Number.parseFloat(style.fontSize);
  const size = { width: (context.canvas.width * em) / PAINTED_EM, height: 3.5 * em };
  return svgNode('image', { x, y: y - 2 * em, ...size, href: context.canvas.toDataURL() });
}

function replacementOf(element: SVGTextElement, faces: readonly EmbeddedFace[]): SVGElement {
  const group = svgNode('g', { 'text-anchor': 'start', 'font-weight': 'normal', 'font-style': 'normal' });
  for (const name of ['transform', 'opacity', 'stroke-linejoin']) {
    const value = element.getAttribute(name);
    if (value) group.setAttribute(name, value);
  }
  const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const count = element.getNumberOfChars();
  for (let start = 0, node = nodes.nextNode(); node?.parentElement && start < count; node = nodes.nextNode()) {
    const [text, style] = [node.textContent ?? '', getComputedStyle(node.parentElement)];
    const runs = runsOf(text, start, facesFor(style, faces));
    start += text.length;
    for (const [k, run] of runs.entries()) {
      const ends = [run.start, (runs[k + 1]?.start ?? start) - 1].map((at) => Math.min(at, count - 1));
      // Text that runs leftwards starts at its right.
      const x = Math.min(...ends.map((at) => element.getExtentOfChar(at).x));
      const { y } = element.getStartPositionOfChar(ends[0]);
      if (run.face) {
        const paint = Object.fromEntries(PAINTS.map((name) => [name, style.getPropertyValue(name)]));
        const copy = group.appendChild(svgNode('text', { x, y, ...paint, 'font-family': run.face.name }));
        copy.setAttribute('xml:space', 'preserve');
        copy.textContent = run.text;
      } else if (style.fill !== 'none') group.append(painted(run.text, style, x, y));
    }
  }
  return group;
}

/**
 * A PDF has no fallback fonts and no layout. So the browser lays the text out, and each run of it is then pinned in
 * place, in a face that has its characters.
 */
export function setText(svg: SVGSVGElement, faces: readonly EmbeddedFace[]): void {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.style.cssText =
    'position:fixed;top:0;left:0;opacity:0;pointer-events:none;font-kerning:none;font-variant-ligatures:none';
  holder.append(svg);
  try {
    const elements = [...svg.querySelectorAll('text')];
    for (const element of elements) element.style.whiteSpace = 'pre';
    const replacements = elements.map((element) => replacementOf(element, faces));
    for (const [k, element] of elements.entries()) element.replaceWith(replacements[k]);
  } finally {
    holder.remove();
  }
}
