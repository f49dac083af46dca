import { readText } from '../../../formats/read.ts';
import { pose } from '../../../problems/pose.ts';
import { InputError } from '../../../words/input-error.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { type Kind, NAMES, POSINGS, SIZES } from './state.ts';

export function faultOfCell(kind: Kind, row: number, column: number, value: number): string | undefined {
  const [least, most] = POSINGS[kind].range;
  if (value >= least && value <= most) return undefined;
  return `${NAMES[column]} with ${NAMES[row]} must be a number from ${formatNumber(least)} to ${formatNumber(most)}.`;
}

/** A pasted matrix, read as the workbench reads it, with what the user should know of that reading. */
export function readCells(text: string): { kind: Kind; cells: number[]; remarks: string[] } {
  const reading = readText(text);
  const kind = reading.kind.endsWith('distances') || reading.kind === 'points' ? 'distances' : 'correlations';
  const { problem, cellOf } = POSINGS[kind];
  const { input, warnings } = pose(reading, problem);
  const { rows: n, data } = input.matrix;
  if (!SIZES.includes(n)) {
    throw new InputError(
      `This figure takes ${SIZES[0]} to ${SIZES.at(-1)} items, not ${n}. The workbench takes any number.`,
    );
  }
  const cells: number[] = [];
  for (let row = 1; row < n; row++) {
    for (let column = 0; column < row; column++) {
      const cell = Number(cellOf(data[row * n + column]).toPrecision(12));
      const fault = faultOfCell(kind, row, column, cell);
      if (fault) throw new InputError(fault);
      cells.push(cell);
    }
  }
  const lettering = `${NAMES[0]} to ${NAMES[n - 1]} are ${input.labels.join(', ')}.`;
  return {
    kind,
    cells,
    remarks: [`Read as ${reading.summary}.`, lettering, ...warnings.map((warning) => warning.text)],
  };
}
