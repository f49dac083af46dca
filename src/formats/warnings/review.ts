import type { Warning } from '../../words/warning.ts';
import type { Parsed } from '../core/context.ts';
import type { Doubt } from '../core/reading.ts';
import { isTable } from '../meaning/columns.ts';
import { findDoubts } from '../meaning/doubts.ts';
import { strayScores } from '../meaning/outliers.ts';
import { columnsOf, type InUse } from './in-use.ts';
import { missingCodeWarning, suspectedCodes } from './missing-codes.ts';
import { farCorrelationWarning, farDistanceWarning, reliabilitiesWarning, similaritiesWarning } from './of-matrices.ts';
import { emptySamplesWarning, numberedGroupsWarning, slipWarning, totalWarning, trendWarning } from './of-tables.ts';

export interface Review {
  readonly warnings: Warning[];
  readonly notes: string[];
  readonly doubts: Doubt[];
}

function matrixWarnings(inUse: InUse, parsed: Parsed, hadDiagonal: boolean): Warning[] {
  const { kind } = inUse.reading;
  if (kind.endsWith('distances'))
    return [...similaritiesWarning(inUse, parsed, hadDiagonal), ...farDistanceWarning(inUse)];
  if (kind === 'similarities') return [];
  // A program that prints covariances under that name puts no reliabilities among them.
  if (kind === 'covariance' && parsed.kind === kind) return [];
  return [...(kind === 'correlation' ? farCorrelationWarning(inUse) : []), ...reliabilitiesWarning(inUse)];
}

function reviewTable(inUse: InUse): Review {
  const isOfScores = inUse.reading.kind === 'scores';
  const columns = columnsOf(inUse);
  const codes = suspectedCodes(columns, isOfScores);
  const strays = isOfScores
    ? strayScores(inUse.values).map((x, j) => (codes[j].includes(x) ? Number.NaN : x))
    : undefined;
  const warnings = [
    ...missingCodeWarning(inUse, columns, codes),
    ...totalWarning(inUse),
    ...(strays
      ? [...slipWarning(inUse, columns, strays), ...trendWarning(inUse, columns)]
      : [...numberedGroupsWarning(inUse, columns), ...emptySamplesWarning(inUse)]),
  ];
  return { warnings, ...findDoubts(inUse, warnings, { codes, strays }) };
}

/** What is doubtful in the columns in use, whichever problem they are for. The doubts are placed in the reading. */
export function review(inUse: InUse, parsed: Parsed, hadDiagonal: boolean): Review {
  const { items, reading } = inUse;
  if (isTable(reading.kind)) {
    const found = reviewTable(inUse);
    return { ...found, doubts: found.doubts.map((doubt) => ({ ...doubt, column: items[doubt.column] })) };
  }
  const warnings = matrixWarnings(inUse, parsed, hadDiagonal);
  const { notes, doubts } = findDoubts(inUse, warnings);
  return {
    warnings,
    notes,
    doubts: doubts.map(({ row, column, reason }) => ({ row: items[row], column: items[column], reason })),
  };
}
