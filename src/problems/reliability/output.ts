import { suggestedReversals } from '../../formats/convert/reversal.ts';
import { diagonalOf, type Matrix } from '../../linalg/matrix.ts';
import { sum } from '../../linalg/vector.ts';
import type { Output, Posed } from '../problem.ts';
import {
  changeTable,
  difference,
  figureTable,
  forReading,
  fromColumns,
  itemTable,
  offer,
  type ResultTable,
  squareTable,
  withSolvedDiagonal,
} from '../result-tables.ts';
import type { ReliabilityAnswer } from './answer.ts';
import { apaParagraph, nameOf } from './apa.ts';
import { figuresOf, type ScaleFigures } from './figures.ts';
import { analyseItems, glbIfDropped, UNASKED_ITEMS } from './item-analysis.ts';

function orNull(value: number | undefined): number | null {
  return value === undefined || Number.isNaN(value) ? null : value;
}

function sharedFields({ omega, standardisedAlpha, alphaInterval, people, corrected }: ScaleFigures): object {
  return {
    omega: orNull(omega),
    standardisedAlpha: orNull(standardisedAlpha),
    alphaInterval: alphaInterval ?? null,
    people: people ?? null,
    ...(corrected && { glbCorrected: corrected.estimate ?? null, glbInterval: corrected.interval ?? null }),
  };
}

function scaleFields(scale: ScaleFigures): object {
  const { name, items, reversed, glb, alpha, lambda2 } = scale;
  return { name, labels: items, reversed, glb, alpha, lambda2, ...sharedFields(scale) };
}

/** Without a script's follow-up the status is not known here, so these figures claim no glb. */
function wholeOf(answer: ReliabilityAnswer, posed: Posed): ScaleFigures {
  return answer.whole ?? figuresOf({ status: 'feasible', objective: sum(answer.theta), answer }, posed);
}

function furtherFigures(scale: ScaleFigures, hasIntervals: boolean): Record<string, number> {
  const { omega, standardisedAlpha, alphaInterval = [Number.NaN, Number.NaN], corrected } = scale;
  const [low, high] = corrected?.interval ?? [Number.NaN, Number.NaN];
  return {
    omega,
    'standardised alpha': standardisedAlpha,
    'alpha low': alphaInterval[0],
    'alpha high': alphaInterval[1],
    ...(hasIntervals && { 'glb corrected': corrected?.estimate ?? Number.NaN, 'glb low': low, 'glb high': high }),
  };
}

/** A row a scale. */
export function scalesTable(scales: readonly ScaleFigures[]): ResultTable {
  const hasIntervals = scales.some(({ corrected }) => corrected);
  const rows = scales.map((scale): Record<string, number> => {
    const { items, people = Number.NaN, glb, alpha, lambda2 } = scale;
    return { items: items.length, people, glb, alpha, lambda2, ...furtherFigures(scale, hasIntervals) };
  });
  const columns = Object.fromEntries(Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])]));
  const remarks = { reversed: scales.map(({ reversed }) => reversed.join(', ')) };
  return forReading(
    offer('scales', 'Scales', () => ({ ...fromColumns('scale', scales.map(nameOf), columns), remarks })),
  );
}

function itemsTable(answer: ReliabilityAnswer, posed: Posed): ResultTable {
  const { input, reversed = [] } = posed;
  const { matrix, labels } = input;
  return itemTable(labels, () => {
    const items = analyseItems(posed);
    const without = labels.length <= UNASKED_ITEMS && [...glbIfDropped(matrix)];
    return {
      variance: diagonalOf(matrix),
      'common variance': answer.diagonal,
      'error variance': answer.theta,
      'at bound': items.map((_, i) => Number(answer.activeBounds.includes(i))),
      reversed: items.map((_, i) => Number(reversed.includes(i))),
      'rest correlation': items.map((item) => item.restCorrelation),
      'alpha without it': items.map((item) => item.ifDropped.alpha),
      'lambda2 without it': items.map((item) => item.ifDropped.lambda2),
      ...(without && { 'glb without it': without }),
      mean: items.map((item) => item.mean),
      'standard deviation': items.map((item) => item.deviation),
      loading: items.map((_, i) => answer.factor?.loadings[i] ?? Number.NaN),
    };
  });
}

export const output: Output<ReliabilityAnswer> = {
  fields(answer, posed): object {
    const { theta, glb, alpha, lambda2, scales } = answer;
    const whole = wholeOf(answer, posed);
    return {
      theta,
      glb,
      alpha,
      lambda2,
      ...sharedFields(whole),
      loadings: answer.factor ? Array.from(answer.factor.loadings, orNull) : null,
      suggestedReversals: suggestedReversals(posed.input.matrix).map((j) => posed.input.labels[j]),
      ...(scales && { scales: scales.map(scaleFields) }),
      paragraph: apaParagraph(scales?.length ? scales : [whole])?.text ?? null,
    };
  },
  matrix: withSolvedDiagonal,
  tables(answer, posed): ResultTable[] {
    const { glb, alpha, lambda2, theta, scales } = answer;
    const { matrix, labels } = posed.input;
    const solved = (): Matrix => withSolvedDiagonal(answer, matrix);
    const summary = offer('summary', 'Reliability figures', () => {
      const whole = wholeOf(answer, posed);
      const released = { glb, alpha, lambda2, 'error variance': sum(theta), items: theta.length };
      const further = furtherFigures(whole, whole.corrected !== undefined);
      return figureTable({ ...released, people: whole.people ?? Number.NaN, ...further });
    });
    return [
      forReading(summary),
      ...(scales?.length ? [scalesTable(scales)] : []),
      itemsTable(answer, posed),
      changeTable(labels, () => difference(solved(), matrix)),
      squareTable('result', 'Covariances less the error variances', labels, solved),
    ];
  },
};
