import { guardFormula, oneLine } from '../../formats/text/label-text.ts';
import { labelText } from '../../formats/write/html.ts';
import { bracketed, coefficient, N, nameOf, type Written, written } from './apa.ts';
import type { ScaleFigures } from './figures.ts';

interface Column {
  readonly heading: string;
  /** Nothing where the scale has no such figure. A column of nothing is left out. */
  cell(scale: ScaleFigures): string | undefined;
  readonly note?: string;
}

const TITLE: string = 'Reliability of the Scales';
const RULE: string = '1px solid black';

function known(value: number | undefined): string | undefined {
  return value === undefined || Number.isNaN(value) ? undefined : coefficient(value);
}

const COLUMNS: readonly Column[] = [
  { heading: 'Scale', cell: nameOf },
  { heading: 'Items', cell: ({ items }) => `${items.length}` },
  { heading: N, cell: ({ people }) => people?.toString() },
  { heading: 'α', cell: ({ alpha }) => known(alpha), note: 'α = Cronbach’s alpha' },
  {
    heading: '95% CI',
    cell: ({ alphaInterval }) => alphaInterval && bracketed(alphaInterval),
    note: 'its interval is Feldt’s',
  },
  {
    heading: 'ω',
    cell: ({ omega }) => known(omega),
    note: 'ω = McDonald’s omega, from one factor fitted by maximum likelihood',
  },
  {
    heading: 'glb',
    cell: ({ glb }) => known(glb),
    note: 'glb = the sample’s greatest lower bound, which is biased upward',
  },
  {
    heading: 'Corrected',
    cell: ({ corrected }) => known(corrected?.estimate),
    note: 'Corrected = the glb after cross-fitting',
  },
  { heading: '95% CI', cell: ({ corrected }) => corrected?.interval && bracketed(corrected.interval) },
];

const SOURCES: Readonly<Record<ScaleFigures['source'], string>> = {
  listwise: `${N} counts the people who answered every item of the scale.`,
  pairwise: `Missing answers were deleted pairwise: ${N} is the fewest for a pair of items, and any correction uses complete cases.`,
  covariance: 'Computed from covariances; intervals assume normal scores.',
  correlation: 'Computed from correlations, and so for standardized items; intervals assume normal scores.',
};

function noteOn(scales: readonly ScaleFigures[], columns: readonly Column[]): string {
  const listing = (lead: string, names: string[]): string[] =>
    names.length > 0 ? [`${lead}: ${names.join(', ')}.`] : [];
  const { source } = scales.find((scale) => scale.source === 'pairwise') ?? scales[0];
  return [
    `${columns.flatMap(({ note }) => note ?? []).join('; ')}.`,
    SOURCES[source],
    ...listing('Reverse-scored', [...new Set(scales.flatMap(({ reversed }) => reversed))].map(oneLine)),
    ...listing('A Heywood case in the fit for ω', scales.filter(({ heywood }) => heywood.length > 0).map(nameOf)),
  ].join(' ');
}

function htmlOf(rows: readonly Written[][], note: Written): string {
  const lines = rows.map((cells, i) => {
    const rules = `${i === 0 ? `border-top:${RULE};` : ''}${i === 0 || i === rows.length - 1 ? `border-bottom:${RULE};` : ''}`;
    const tag = i === 0 ? 'th' : 'td';
    const style = (j: number): string =>
      `${rules}padding:3pt 6pt;font-weight:normal;text-align:${j ? 'center' : 'left'}`;
    return `<tr>${cells.map(({ text, html }, j) => `<${tag} style="${style(j)}">${j === 0 ? labelText(text) : html}</${tag}>`).join('')}</tr>`;
  });
  const table = `<table style="border-collapse:collapse">${lines.join('')}</table>`;
  return `<meta charset="utf-8"><p><b>Table 1</b></p><p><i>${TITLE}</i></p>${table}<p><i>Note.</i> ${note.html}</p>`;
}

function latexOf(rows: readonly Written[][], note: Written): string {
  // The braces keep a name that starts with [ or * from being read as part of the line break before it.
  const [head, ...body] = rows.map((cells) => `    {}${cells.map(({ latex }) => latex).join(' & ')} \\\\`);
  return [
    '\\begin{table}',
    `  \\caption{${TITLE}}`,
    '  \\smallskip\\footnotesize\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1.2}',
    `  \\begin{tabular}{l${'c'.repeat(rows[0].length - 1)}}`,
    ...[[head], body].flatMap((lines) => ['    \\hline', ...lines]),
    '    \\hline',
    '  \\end{tabular}',
    `  \\par\\smallskip\\emph{Note.} ${note.latex}`,
    '\\end{table}',
  ].join('\n');
}

/** A row a scale, with its note, in APA style. Its plain text is parted by tabs. */
export function apaTable(scales: readonly ScaleFigures[]): Written {
  const columns = COLUMNS.filter(({ cell }) => scales.some((scale) => cell(scale) !== undefined));
  const cells = [
    columns.map(({ heading }) => heading),
    ...scales.map((scale) => columns.map(({ cell }) => cell(scale) ?? '—')),
  ];
  const rows = cells.map((row) => row.map(written));
  const note = written(noteOn(scales, columns));
  const lines = rows.map((row) => row.map(({ text }, j) => (j === 0 ? guardFormula(text) : text)).join('\t'));
  return { text: [...lines, `Note. ${note.text}`].join('\n'), html: htmlOf(rows, note), latex: latexOf(rows, note) };
}
