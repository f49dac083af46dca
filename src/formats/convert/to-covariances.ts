import { sumOuterProducts } from '../../linalg/dense.ts';
import { type Matrix, rowOf, tabulate, transposed, zeros } from '../../linalg/matrix.ts';
import { InputError } from '../../words/input-error.ts';

export type MissingRule = 'listwise' | 'pairwise';

export interface Covariance {
  readonly matrix: Matrix;
  /** How many people were used; under pairwise deletion, the fewest for any pair of items. */
  readonly people: number;
  readonly notes: readonly string[];
}

/** What the rows of a table are called. */
export type Rows = 'people' | 'rows';

type Estimate = Pick<Covariance, 'matrix' | 'people'>;

/** Below this, the squares of their differences lose digits to underflow. */
const SMALLEST_SCORE: number = 1e-145;

/** The rows in which no score is missing. */
export function completeRows(scores: Matrix): Matrix {
  const kept = Array.from({ length: scores.rows }, (_, i) => rowOf(scores, i)).filter((row) => !row.some(Number.isNaN));
  return tabulate(kept.length, scores.cols, (i, j) => kept[i][j]);
}

/** Each column less its mean. Going through a first score makes a constant column exactly zero. */
function centred(scores: Matrix): Matrix {
  const items = transposed(scores);
  for (let j = 0; j < items.rows; j++) {
    const item = rowOf(items, j);
    const given = item.filter((score) => !Number.isNaN(score));
    const mean = given.reduce((total, score) => total + (score - given[0]), 0) / given.length;
    for (let i = 0; i < item.length; i++) item[i] = item[i] - given[0] - mean;
  }
  return transposed(items);
}

function listwise(scores: Matrix, noun: Rows): Estimate {
  const complete = completeRows(scores);
  const people = complete.rows;
  if (people < 2) {
    throw new InputError(
      `Covariances need at least 2 ${noun} with nothing missing, and there are ${people} among ${scores.rows}. ` +
        'Leave out the columns with most gaps, or choose pairwise deletion.',
    );
  }
  const weights = new Float64Array(people).fill(1 / (people - 1));
  return { matrix: sumOuterProducts(centred(complete), weights, zeros(scores.cols)), people };
}

function pairwise(scores: Matrix, labels: readonly string[], noun: Rows, takesGaps: boolean): Estimate {
  const items = transposed(centred(scores));
  const n = items.rows;
  const matrix = zeros(n);
  let people = scores.rows;
  for (let j = 0; j < n; j++) {
    for (let k = 0; k <= j; k++) {
      const [first, second] = [rowOf(items, k), rowOf(items, j)];
      let [count, sumFirst, sumSecond, products] = [0, 0, 0, 0];
      for (let i = 0; i < first.length; i++) {
        if (Number.isNaN(first[i] + second[i])) continue;
        count++;
        sumFirst += first[i];
        sumSecond += second[i];
        products += first[i] * second[i];
      }
      if (count < 2 && !takesGaps) {
        throw new InputError(
          `Fewer than 2 ${noun} have both "${labels[k]}" and "${labels[j]}", so the two have no covariance. ` +
            'Leave one of them out.',
          { column: j + 1 },
        );
      }
      if (count >= 2) people = Math.min(people, count);
      matrix.data[j * n + k] = matrix.data[k * n + j] =
        count < 2 ? Number.NaN : (products - (sumFirst * sumSecond) / count) / (count - 1);
    }
  }
  return { matrix, people };
}

function checkScores({ rows, cols, data }: Matrix, labels: readonly string[], noun: Rows): void {
  if (cols === 0) throw new InputError('There are no items.');
  if (rows < 2) throw new InputError(`Covariances need at least 2 ${noun}; the table has ${rows}.`);
  for (let j = 0; j < cols; j++) {
    let [given, largest] = [0, 0];
    for (let i = 0; i < rows; i++) {
      const score = data[i * cols + j];
      if (Math.abs(score) > largest) largest = Math.abs(score);
      if (Number.isFinite(score * score)) given++;
      else if (!Number.isNaN(score)) {
        const place = { row: i + 1, column: j + 1 };
        throw new InputError(`The score in row ${i + 1} of "${labels[j]}" is too large: ${score}.`, place);
      }
    }
    if (largest > 0 && largest < SMALLEST_SCORE) {
      throw new InputError(
        `The values of "${labels[j]}" are too small to square: at most ${largest}. Use another unit.`,
        { column: j + 1 },
      );
    }
    if (given < 2) {
      throw new InputError(`"${labels[j]}" has fewer than 2 scores, so it has no variance. Leave it out.`, {
        column: j + 1,
      });
    }
  }
}

/** The sentence that names the items of a covariance matrix that have no variance, if there are any. */
export function constantItemsNote({ rows: n, data }: Matrix, labels: readonly string[]): string[] {
  const names = labels.filter((_, i) => data[i * n + i] === 0).map((label) => `"${label}"`);
  if (names.length === 0) return [];
  const verb = names.length === 1 ? 'is constant: it has' : 'are constant: they have';
  return [`${names.join(', ')} ${verb} no variance to split into common and error.`];
}

/** The sample covariances, with divisor N − 1, of a table of people by items in which NaN is a missing score. */
export function covarianceOfScores(
  scores: Matrix,
  labels: readonly string[],
  missing: MissingRule,
  noun: Rows = 'people',
  takesGaps: boolean = false,
): Covariance {
  checkScores(scores, labels, noun);
  const isPairwise = missing === 'pairwise' && scores.data.some(Number.isNaN);
  const { matrix, people } = isPairwise ? pairwise(scores, labels, noun, takesGaps) : listwise(scores, noun);
  const notes: string[] = [];
  if (isPairwise) {
    notes.push(`Pairwise deletion: each covariance uses at least ${people} of the ${scores.rows} ${noun}.`);
  } else if (people < scores.rows) {
    notes.push(
      `Listwise deletion: ${people} of the ${scores.rows} ${noun} ${noun === 'people' ? 'answered every item' : 'are complete'} and are used.`,
    );
  }
  return { matrix, people, notes: [...notes, ...(noun === 'people' ? constantItemsNote(matrix, labels) : [])] };
}
