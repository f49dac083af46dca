import type { Converted } from '../../formats/convert/converted.ts';
import { covarianceInput } from '../../formats/convert/covariance-input.ts';
import type { Reading, ReadOptions } from '../../formats/core/reading.ts';
import { columnsNamed, listOf } from '../../formats/meaning/columns.ts';
import { fewNamesOf, namesOf } from '../../formats/warnings/in-use.ts';
import { itemWarnings } from '../../formats/warnings/of-items.ts';
import { listed } from '../../words/phrases.ts';
import type { Warning } from '../../words/warning.ts';
import type { Intake, Posed } from '../problem.ts';
import { type Scale, suggestScales } from './scales.ts';

const MIXED: string = 'several-scales';
const REVERSED: string = 'reversed-items';
/** Doubts about the total of all the columns, which say nothing of the scales within it. */
const OF_THE_TOTAL: readonly string[] = [MIXED, 'unlike-columns', 'total-column', 'many-dropped', 'few-rows'];

/** Whether the columns hold several scales, and the user has not chosen among them. */
export function isMixed({ warnings }: Pick<Posed, 'warnings'>): boolean {
  return warnings.some(({ id }) => id === MIXED);
}

function mixedWarning(scales: readonly Scale[], reading: Reading): Warning {
  const names = listed(scales.map(({ name }) => name));
  return {
    id: MIXED,
    text: `The columns look like ${scales.length} scales (${names}), which their total mixes. Report each scale by itself.`,
    mend: {
      label: `Use ${fewNamesOf({ labels: [scales[0].name] }, [0])}`,
      reading: { columns: listOf(scales[0].items, reading) },
    },
    answeredInResult: OF_THE_TOTAL,
  };
}

/** One warning for all the items that run against their own scales. */
function keysWarning(scales: readonly Scale[], reading: Reading, options: ReadOptions): Warning[] {
  let { reversed = '' } = options;
  for (const { items } of scales) {
    const own = { ...options, reversed, columns: listOf(items, reading) };
    const warnings = itemWarnings(reading, own, covarianceInput(reading, own));
    reversed = warnings.find(({ id }) => id === REVERSED)?.mend?.reading?.reversed ?? reversed;
  }
  const [before, after] = [options.reversed, reversed].map((list) => new Set(list ? columnsNamed(list, reading) : []));
  const turned = [...reading.labels.keys()].filter((j) => before.has(j) !== after.has(j));
  if (turned.length === 0) return [];
  const verb = turned.length === 1 ? 'runs against its scale, as an item' : 'run against their scales, as items';
  const text = `${namesOf(reading, turned)} ${verb} worded the other way would.`;
  return [{ id: REVERSED, text, mend: { label: `Reverse ${fewNamesOf(reading, turned)}`, reading: { reversed } } }];
}

export const intake: Intake = {
  wanted: 'covariance',
  kinds: ['covariance', 'correlation', 'scores'],
  usualKinds: ['covariance', 'scores'],
  convert(reading, options): Converted {
    const converted = covarianceInput(reading, options, 'people');
    const warnings = [...(converted.warnings ?? []), ...itemWarnings(reading, options, converted)];
    const scales = options.columns ? [] : suggestScales(reading.labels);
    if (scales.length < 2) return { ...converted, warnings };
    const notes = converted.notes.map((note) => note.replace(/(?<=^\w+ deletion)/, ', for the total of all columns'));
    const others = warnings.filter(({ id }) => id !== REVERSED);
    return {
      ...converted,
      notes,
      warnings: [mixedWarning(scales, reading), ...others, ...keysWarning(scales, reading, options)],
    };
  },
};
