import { isMatrix, rowOf } from '../linalg/matrix.ts';

/** An object as JSON, a matrix row at a time: the whole text can be longer than any one string may be. */
export function* jsonPieces(fields: object): Generator<string> {
  let opening = '{';
  for (const [name, value] of Object.entries(fields)) {
    yield `${opening}\n  "${name}": `;
    opening = ',';
    if (!isMatrix(value)) {
      yield JSON.stringify(value instanceof Float64Array ? Array.from(value) : value);
      continue;
    }
    yield '[';
    for (let i = 0; i < value.rows; i++) yield `${i ? ',' : ''}\n    ${JSON.stringify(Array.from(rowOf(value, i)))}`;
    yield '\n  ]';
  }
  yield '\n}\n';
}
