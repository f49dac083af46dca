import { expect, it } from 'vitest';
import { distanceInput } from '../../../src/formats/convert/distance-input.ts';
import { readText } from '../../../src/formats/read.ts';
import { toRows } from '../../../src/linalg/matrix.ts';
import { readWeights, withWeights } from '../../../src/problems/weights.ts';

const reading = readText(',a,b,c\na,0,3,4\nb,3,0,5\nc,4,5,0');

async function weightsOfPairs(text: string, columns?: string) {
  const weights = await readWeights(text, reading);
  const { input } = withWeights(distanceInput(reading, { columns }), weights, reading);
  return toRows(input.weights).flatMap((row, i) => row.slice(0, i));
}

it.each([
  ['a square', '0,2,3\n2,0,4\n3,4,0', undefined, [2, 3, 4]],
  ['labels in another order', ',C,a,b\nC,1,3,4\na,3,1,2\nb,4,2,1', undefined, [2, 3, 4]],
  ['a triangle without its diagonal', '2\n3,4', undefined, [2, 3, 4]],
  ['a triangle with it', '1\n2,1\n3,4,1', undefined, [2, 3, 4]],
  ['pairs, one of them blank', 'from,to,weight\na,b,2\nb,c,0', undefined, [2, 1, 0]],
  ['all items, reordered by the columns', '0,2,3\n2,0,4\n3,4,0', '3,1,2', [3, 4, 2]],
  ['all items, of which some are kept', '0,2,3\n2,0,4\n3,4,0', '2-3', [4]],
  ['only the kept items', '0,7\n7,0', '2-3', [7]],
])('takes %s', async (_, text, columns, expected) => expect(await weightsOfPairs(text, columns)).toEqual(expected));

it.each([
  ['1,2\n2,1', 'The weights are 2 × 2, but the data have 3 items'],
  ['1,2,3\n2,1,-4\n3,-4,1', 'The weight between b and c is negative'],
  ['1,2,3\n2,1,4\n3,9,1', 'The weight between c and b is 9 one way and 4 the other'],
  [',a,b,x\na,1,2,3\nb,2,1,4\nx,3,4,1', 'no row for "c"'],
  ['1,0,0\n0,1,0\n0,0,1', 'are zero'],
  ['1,2,3\n2,1,x\n3,4,1', 'In the weights'],
])('refuses %j', (text, cause) => expect(weightsOfPairs(text)).rejects.toThrow(cause));
