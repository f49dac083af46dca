import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import { type EmbeddedFace, setText } from './pdf-text.ts';
import type { Picture } from './picture.ts';
import { type PrintFace, printFaces } from './print-fonts.ts';

const POINTS_PER_PIXEL: number = 72 / 96;

async function embed(pdf: jsPDF, face: PrintFace): Promise<EmbeddedFace> {
  pdf.addFileToVFS(face.name, Array.from(await face.trueType(), (byte) => String.fromCharCode(byte)).join(''));
  pdf.addFont(face.name, face.name, 'normal', 'normal', 'Identity-H');
  const { metadata } = pdf.setFont(face.name, 'normal').getFont();
  return { ...face, has: (character) => metadata.characterToGlyph(character.codePointAt(0)) > 0 };
}

/** A vector PDF with a page for each picture, at the picture's own size, and with the letters that it uses embedded. */
export async function toPdf(pages: readonly Picture[], title: string): Promise<Blob> {
  const pdf = new jsPDF({ unit: 'pt', compress: true, putOnlyUsedFonts: true, floatPrecision: 4 });
  pdf.deletePage(1).setProperties({ title, creator: 'conelab' });
  const faces = await Promise.all(printFaces().map((face) => embed(pdf, face)));
  for (const page of pages) {
    const [width, height] = [page.svg.width, page.svg.height].map(({ baseVal }) => baseVal.value * POINTS_PER_PIXEL);
    const svg = page.svg.cloneNode(true) as SVGSVGElement;
    setText(svg, faces);
    await svg2pdf(svg, pdf.addPage([width, height], width > height ? 'landscape' : 'portrait'), { width, height });
  }
  return pdf.output('blob');
}
