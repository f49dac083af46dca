import { expect, it } from 'vitest';
import { parseArguments, portOf, readOptionsOf, writerOf } from '../../../src/cli/arguments.ts';
import { solveOptionsOf } from '../../../src/cli/solve-options.ts';

async function parse(line: string) {
  const { command, operands, flags } = parseArguments(line.split(' ').filter(Boolean));
  return {
    command,
    operands,
    port: portOf(flags),
    writer: writerOf(flags),
    ...readOptionsOf(flags),
    ...(await solveOptionsOf(flags)),
  };
}

it('serves unless told otherwise', async () => {
  expect(await parse('--port 8000')).toMatchObject({ command: 'serve', port: 8000 });
});

it('takes flags anywhere, standard input, and values that start with a minus', async () => {
  expect(
    await parse(
      'solve --json least-distance --target -1,2e1 - --as=covariance --tol 1e-6 --set tau=5 --set inner=afresh --seed 7',
    ),
  ).toMatchObject({
    operands: ['least-distance', '-'],
    kind: 'covariance',
    target: [-1, 20],
    tolerance: 1e-6,
    parameters: { tau: 5, inner: 'afresh' },
    seed: 7,
  });
});

it.each([
  ['slove edm x', 'no command "slove"'],
  ['solve x', 'Usage: conelab solve PROBLEM FILE'],
  ['inspect x --method newton', 'inspect has no option --method'],
  ['solve edm x --tol --json', '--tol needs a value'],
  ['solve edm x --tol small', '"small" is not a number'],
  ['solve edm x --target 1,,2', '"" is not a number'],
  ['solve edm x --as miles', 'Choose from: distances'],
  ['solve edm x --format r', 'needs --write'],
  ['solve edm x --set rank', 'as KEY=VALUE'],
  ['serve --port 70000', 'from 0 to 65535'],
])('refuses %s', (line, cause) => expect(parse(line)).rejects.toThrow(cause));
