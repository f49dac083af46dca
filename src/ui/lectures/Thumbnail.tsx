import type { ReactElement } from 'react';

/** A path on a sheet of 160 by 90, the name of its colour, and how it is drawn. */
type Stroke = readonly [path: string, colour: string, style?: keyof typeof STYLES];

const STYLES: Readonly<Record<'line' | 'thin' | 'dashed' | 'wash' | 'dots', Record<string, number | string>>> = {
  line: { strokeWidth: 1.5 },
  thin: { strokeWidth: 0.6, opacity: 0.7 },
  dashed: { strokeWidth: 1.5, strokeDasharray: '3.5 2.2', strokeLinecap: 'butt' },
  wash: { strokeWidth: 0.8, fillOpacity: 0.12 },
  dots: { strokeWidth: 5 },
};

const AXES: Stroke = ['M20 10V78H146', 'rule-strong', 'thin'];

/** Sketches, not results: computing the real figures would make the gallery load every solver. */
const SKETCHES: Readonly<Record<string, readonly Stroke[]>> = {
  'two-sets': [
    ['M-5 56H165V95H-5Z', 'green', 'wash'],
    ['M-5 -9L99 95H-5Z', 'purple', 'wash'],
    ['M84 80V56L72 68V56L66 62V56L63 59V56H60', 'blue'],
    ['M108 12V56L84 80', 'vermilion', 'dashed'],
    ['M108 12h0', 'ink', 'dots'],
    ['M60 56h0', 'blue', 'dots'],
    ['M84 80h0', 'vermilion', 'dots'],
  ],
  subspaces: [
    ['M-5 74H165', 'green'],
    ['M-5 86.6L165 7.3', 'purple'],
    [
      'M136 10V74L115.6 30.3V74L98.9 38.1V74L85.2 44.5V74L73.9 49.8V74L64.6 54.1V74L57 57.7V74L50.7 60.6V74L45.6 63V74L41.4 65V74L37.9 66.6V74L35 67.9V74',
      'blue',
    ],
    ['M136 10h0M22 74h0', 'ink', 'dots'],
  ],
  'psd-cone': [
    ['M39 24L76 83L113 24A38 10 0 1 0 39 24Z', 'accent', 'wash'],
    [
      'M38 22A38 10 0 0 0 114 22M51.5 44A25 6.5 0 0 0 100.5 44M64 64A12 3 0 0 0 88 64M76 83L57 30.5M76 83L95 30.5',
      'accent',
      'thin',
    ],
    ['M128 66L98.5 47.5', 'vermilion', 'dashed'],
    ['M128 66h0', 'ink', 'dots'],
    ['M98.5 47.5h0', 'blue', 'dots'],
  ],
  'distance-cone': [
    ['M12 76L42 16C62 8 92 44 80 62Z', 'accent', 'wash'],
    ['M42 16C32 30 62 70 80 62M12 76L51 45', 'accent', 'thin'],
    ['M100 64H148L116 28Z', 'green', 'wash'],
    ['M100 64h0M148 64h0M116 28h0', 'green', 'dots'],
    ['M38 54h0', 'ink', 'dots'],
  ],
  elliptope: [
    ['M70 8Q106 26 118 62Q96 82 58 83Q38 72 30 50Q42 20 70 8Z', 'accent', 'wash'],
    ['M70 8L58 83L118 62ZM70 8L30 50L58 83M30 50L118 62', 'accent', 'thin'],
    ['M134 16L108 26L112 33L102 32', 'blue'],
    ['M134 16h0', 'ink', 'dots'],
    ['M102 32h0', 'blue', 'dots'],
  ],
  'matrix-steps': [
    ['M26 10H22V48H26M64 10H68V48H64M96 10H92V48H96M134 10H138V48H134', 'ink-soft', 'thin'],
    [
      'M45 18h0M57 18h0M33 29h0M57 29h0M33 40h0M45 40h0M115 18h0M127 18h0M103 29h0M127 29h0M103 40h0M115 40h0',
      'rule-strong',
      'dots',
    ],
    ['M33 18h0M45 29h0M57 40h0M103 18h0M115 29h0M127 40h0', 'bad', 'dots'],
    ['M20 70H70', 'blue'],
    ['M20 70h0M44 70h0M52 70h0M70 70h0', 'blue', 'dots'],
    ['M90 70L113 77L140 70L120 62Z', 'vermilion', 'wash'],
    ['M90 70h0M113 77h0M140 70h0M120 62h0', 'vermilion', 'dots'],
  ],
  'dual-ascent': [
    AXES,
    ['M82 42A20 7 -35 1 0 114 20A20 7 -35 1 0 82 42', 'teal', 'wash'],
    ['M64 55A42 15 -35 1 0 132 7A42 15 -35 1 0 64 55M46 67A64 24 -35 1 0 150 -5A64 24 -35 1 0 46 67', 'teal', 'thin'],
    ['M20 78H58V54H78V42H88V36H93V33H98', 'blue'],
    ['M20 78L98 31', 'green', 'dashed'],
    ['M20 78h0M98 31h0', 'ink', 'dots'],
  ],
  reflections: [
    ['M-5 47H165', 'green'],
    ['M-5 96L165 -2', 'purple'],
    [
      'M130 30L110 13L88 8L69 15L58 28L55 42L59 54L67 61L77 63L85 61L89 55L91 49L89 44L85 41L81 40L78 41L76 44L76 46L76 48L78 50',
      'brown',
    ],
    ['M130 30V47L117 25V47L108 31V47L101 35V47', 'vermilion', 'dashed'],
    ['M130 30h0M80 47h0', 'ink', 'dots'],
  ],
  'moving-hyperplane': [
    ['M66 31A27 27 0 1 1 120 31A27 27 0 1 1 66 31Z', 'green', 'wash'],
    ['M-5 28L150 105', 'purple'],
    ['M118 41L97 78.7L95.3 57.9L87.4 73.9L89.5 57.8L82.7 71.6L85.8 57L79.5 70L83.6 56.3L77.5 69L81 55.2', 'blue'],
    ['M118 41h0', 'ink', 'dots'],
    ['M81 55.2h0', 'blue', 'dots'],
  ],
  'diagonal-body': [
    ['M52 14L104 8L134 24V62L104 76Q56 72 52 14Z', 'accent', 'wash'],
    ['M52 14L92 30L134 24M92 30L104 76M55 33Q70 48 97 49M64 55Q80 64 101 63', 'accent', 'thin'],
    ['M22 84A44 44 0 0 1 22 46A27 27 0 0 1 68 84', 'ink-soft', 'thin'],
    ['M122 34L92 44L74 50L65 56', 'green'],
    ['M65 56h0', 'green', 'dots'],
    ['M42 72h0', 'ink', 'dots'],
  ],
  gauge: [
    ['M24 70H146M24 70V10', 'rule-strong', 'thin'],
    ['M88 40L130 16L136 50Z', 'slate', 'thin'],
    ['M24 70H72.4L60.2 38Z', 'purple', 'wash'],
    ['M88 40Q50 14 26 64', 'ink-soft', 'dashed'],
    ['M88 40h0M130 16h0M136 50h0', 'slate', 'dots'],
    ['M24 70h0M72.4 70h0M60.2 38h0', 'purple', 'dots'],
  ],
  hybrid: [
    AXES,
    ['M20 14Q26 24 40 27L146 48', 'blue'],
    ['M20 14Q34 16 46 19T146 21', 'purple', 'dashed'],
    ['M36 26Q62 32 70 46T80 76', 'ochre'],
    ['M36 26h0M80 76h0', 'ochre', 'dots'],
  ],
  workbench: [
    ['M0 16H160M100 16V90M110 32H150M110 44H150M110 56H138M10 8H60', 'rule-strong', 'thin'],
    ['M22 62h0M36 38h0M52 54h0M66 32h0M80 68h0M46 76h0', 'blue', 'dots'],
  ],
  'missing-correction': [
    AXES,
    ['M20 14Q30 36 52 41T146 43', 'vermilion', 'dashed'],
    ['M20 14Q30 36 52 44L132 76', 'blue'],
    ['M146 43h0', 'vermilion', 'dots'],
    ['M132 76h0', 'blue', 'dots'],
  ],
};

export function Thumbnail({ id }: { id: string }): ReactElement {
  return (
    <svg viewBox="0 0 160 90" strokeLinecap="round" strokeLinejoin="round" aria-hidden="true">
      {SKETCHES[id]?.map(([path, name, style = 'line']) => {
        const colour = `var(--${name})`;
        return (
          <path key={path} d={path} stroke={colour} fill={style === 'wash' ? colour : 'none'} {...STYLES[style]} />
        );
      })}
    </svg>
  );
}
