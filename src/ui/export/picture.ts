import { refreshCanvases } from './capture.ts';
import { copySvg } from './copy-svg.ts';
import { copyText } from './copy-text.ts';
import { type EmbeddedFont, FontUse } from './fonts.ts';
import { isLeftOut, isTransparent, portableColour, svgNode } from './svg-nodes.ts';

function placeOf(element: Element): Record<'x' | 'y' | 'width' | 'height', number> {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height };
}

/** An HTML element's background and borders. */
function copyBox(element: Element, style: CSSStyleDeclaration): SVGElement[] {
  const { x, y, width, height } = placeOf(element);
  const corner =
    Number.parseFloat(style.borderTopLeftRadius) * (style.borderTopLeftRadius.endsWith('%') ? width / 100 : 1);
  const box = { x, y, width, height, rx: Math.min(corner, width / 2, height / 2) };
  const fill = portableColour(style.backgroundColor);
  const sides = {
    top: `M${x} ${y}h${width}`,
    right: `M${x + width} ${y}v${height}`,
    bottom: `M${x} ${y + height}h${width}`,
    left: `M${x} ${y}v${height}`,
  };
  const borders = Object.entries(sides)
    .map(([side, d]) => ({
      d,
      fill: 'none',
      stroke: portableColour(style.getPropertyValue(`border-${side}-color`)),
      'stroke-width': Number.parseFloat(style.getPropertyValue(`border-${side}-width`)),
    }))
    .filter((border) => border['stroke-width'] > 0 && !isTransparent(border.stroke));
  const background = isTransparent(fill) ? [] : [svgNode('rect', { ...box, fill })];
  if (borders.length < 4) return [...background, ...borders.map((border) => svgNode('path', border))];
  const { d: _, ...outline } = borders[0];
  return [...background, svgNode('rect', { ...box, ...outline })];
}

/** A checkbox in a table is a datum, so what it says is kept without the control. */
function tickIn({ x, y, width }: ReturnType<typeof placeOf>, { color }: CSSStyleDeclaration): SVGElement {
  const d = `M${x + 0.2 * width} ${y + 0.55 * width}l${0.2 * width} ${0.2 * width}l${0.4 * width} ${-0.5 * width}`;
  return svgNode('path', { d, fill: 'none', stroke: portableColour(color), 'stroke-width': 1.2 });
}

function copyContents(element: Element, fonts: FontUse): Element[] {
  const style = getComputedStyle(element);
  if (isLeftOut(element, style)) return [];
  const place = placeOf(element);
  if (element instanceof SVGSVGElement) {
    const copy = copySvg(element, fonts);
    for (const [name, value] of Object.entries({ ...place, overflow: style.overflowX })) {
      copy?.setAttribute(name, String(value));
    }
    return copy ? [copy] : [];
  }
  if (element instanceof HTMLInputElement) return element.checked ? [tickIn(place, style)] : [];
  const parts: Element[] = copyBox(element, style);
  if (element instanceof HTMLCanvasElement && element.width * element.height > 0) {
    parts.push(svgNode('image', { ...place, href: element.toDataURL(), preserveAspectRatio: 'none' }));
  }
  for (const child of element.childNodes) {
    if (child instanceof Text) parts.push(...copyText(child, style, fonts));
    else if (child instanceof Element) parts.push(...copyContents(child, fonts));
  }
  const isClipped = style.overflowX !== 'visible' && style.display !== 'inline';
  if (parts.length === 0 || (!isClipped && style.opacity === '1')) return parts;
  const group = isClipped ? svgNode('svg', { ...place, viewBox: Object.values(place).join(' ') }) : svgNode('g');
  group.setAttribute('opacity', style.opacity);
  group.append(...parts);
  return [group];
}

function backdropOf(element: Element | null): string {
  if (!element) return 'white';
  const colour = getComputedStyle(element).backgroundColor;
  return isTransparent(colour) ? backdropOf(element.parentElement) : portableColour(colour);
}

/** A figure as it stood. The SVG's `viewBox` is the page's pixels; its width and height may be set to any length. */
export interface Picture {
  readonly svg: SVGSVGElement;
  readonly fonts: FontUse;
}

/** An element's SVG stays vector, its HTML text becomes SVG text, and its canvases become images. */
export function pictureOf(figure: Element): Picture {
  refreshCanvases(figure);
  const { x, y, width, height } = placeOf(figure);
  const fonts = new FontUse();
  const contents = svgNode('g', { transform: `translate(${-x} ${-y})` });
  contents.append(...copyContents(figure, fonts));
  const svg = svgNode('svg', { width, height, viewBox: `0 0 ${width} ${height}` }) as SVGSVGElement;
  svg.append(svgNode('rect', { width, height, fill: backdropOf(figure) }), contents);
  separateHalos(svg);
  return { svg, fonts };
}

/** Drawing programs and PDF know no `paint-order`, and would paint a halo over its text. */
function separateHalos(svg: SVGSVGElement): void {
  for (const text of svg.querySelectorAll('text[paint-order^="stroke"]')) {
    text.removeAttribute('paint-order');
    const halo = text.cloneNode(true) as Element;
    halo.setAttribute('fill', 'none');
    text.setAttribute('stroke', 'none');
    text.before(halo);
  }
}

export function svgFile(svg: SVGSVGElement, fonts: readonly EmbeddedFont[]): Blob {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const style = svgNode('style');
  style.textContent = `${fonts.map(({ rule }) => rule).join('')}text{font-variant-numeric:lining-nums tabular-nums}`;
  copy.prepend(style);
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' });
}

/** A standalone file, with its fonts inside. */
export async function toSvg({ svg, fonts }: Picture): Promise<Blob> {
  return svgFile(svg, await fonts.embedded());
}
