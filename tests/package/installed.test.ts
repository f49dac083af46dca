import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { commandIn, installInto, servedScriptType } from './support.ts';

const project = mkdtempSync(join(tmpdir(), 'conelab-installed-'));
const bin = commandIn(project);

function conelab(args: string[], input?: string | Uint8Array) {
  return spawnSync(bin, args, { cwd: project, input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

function blocksOf(page: string, language: string) {
  const blocks = readFileSync(`docs/${page}`, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'));
  const texts = Array.from(blocks, ([, text]) => text);
  expect(texts.length).toBeGreaterThan(0);
  return texts;
}

function farFromEuclidean(n: number) {
  const row = (i: number) => Array.from({ length: n }, (_, j) => (i === j ? 0 : 1 + ((i * j + i + j) % 17)));
  return Array.from({ length: n }, (_, i) => row(i).join()).join('\n');
}

beforeAll(() => {
  if (!existsSync('dist/app/index.html')) throw new Error('These tests need "npm run build" first.');
  execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', project]);
  installInto(project, `./conelab-${version}.tgz`);
}, 300_000);

afterAll(() => rmSync(project, { recursive: true }));

describe('the installed command', () => {
  it('prints its version and its help', () => {
    expect(conelab(['--version']).stdout).toBe(`${version}\n`);
    expect(conelab(['--help']).stdout).toMatch(/edm.*\n +newton, dykstra/);
  });

  it('serves the app', async () => {
    expect(await servedScriptType(project)).toContain('javascript');
  });

  it('reads a workbook from standard input', () => {
    const bytes = write(
      utils.book_new(
        utils.aoa_to_sheet([
          [0, 3],
          [3, 0],
        ]),
      ),
      { type: 'buffer' },
    );
    expect(JSON.parse(conelab(['inspect', '-', '--json'], bytes).stdout).values).toEqual([
      [0, 3],
      [3, 0],
    ]);
  });

  it('pipes the whole of a large result, and exits 1 at the iteration limit', () => {
    const { status, stdout } = conelab(['solve', 'edm', '-', '--max-iter', '1', '--json'], farFromEuclidean(200));
    expect(JSON.parse(stdout)).toMatchObject({ status: 'iteration-limit', input: { length: 200 } });
    expect(status).toBe(1);
  });

  it('keeps that exit code when its reader leaves early', async () => {
    const child = spawn(bin, ['solve', 'edm', '-', '--max-iter', '1', '--json']);
    child.stdin.end(farFromEuclidean(200));
    child.stdout.once('data', () => child.stdout.destroy());
    const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([status, complaints]).toEqual([1, []]);
  });

  it('refuses with exit 2, the cause and the flag that settles it', () => {
    const { status, stdout, stderr } = conelab(['solve', 'edm', '-'], '0 3 40\n3 0 5\n4 5 0');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/not symmetric.*--asymmetry mean\|lower\|upper/s);
    expect(conelab(['inspect', 'absent.csv']).stderr).toContain('there is no such file');
  });

  it('warns before a slow method, and gives the best point on Ctrl-C', async () => {
    writeFileSync(join(project, 'large.csv'), farFromEuclidean(420));
    const run = spawn(bin, ['solve', 'edm', 'large.csv', '--method', 'elegant', '--json'], {
      cwd: project,
      timeout: 150_000,
    });
    const output = run.stdout.toArray();
    try {
      expect(String(await once(run.stderr, 'data'))).toContain('can take minutes');
      run.kill('SIGINT');
      expect(JSON.parse((await output).join(''))).toMatchObject({ status: 'cancelled', coordinates: { length: 420 } });
    } finally {
      run.kill();
    }
  });

  it('writes tables that it reads back', () => {
    conelab(['solve', 'edm', 'european-roads.csv', '--write', 'tables', '--format', 'r']);
    expect(readdirSync(join(project, 'tables'))).toEqual([
      'change.R',
      'coordinates.R',
      'history.R',
      'items.R',
      'result.R',
    ]);
    const again = JSON.parse(conelab(['solve', 'edm', 'tables/result.R', '--json']).stdout);
    expect(again.labels[0]).toBe('Athens');
    expect(again.objective).toBeLessThan(1e-3);
  });
});

describe('the examples in the docs', () => {
  it('of the command line print what they show', () => {
    const sessions = blocksOf('command-line.md', 'console').flatMap((block) => block.split(/^\$ conelab /m).slice(1));
    for (const session of sessions) {
      const [command, ...shown] = session.trim().split('\n');
      const { status, stdout } = conelab(command.split(' '));
      expect(status).toBe(0);
      for (const part of shown.join('\n').split('…')) expect(stdout).toContain(part.trim());
    }
  });

  it('of formats are one matrix', () => {
    for (const text of blocksOf('formats.md', 'text')) {
      expect(JSON.parse(conelab(['inspect', '-', '--json'], text).stdout).values).toEqual([
        [0, 3, 4],
        [3, 0, 5],
        [4, 5, 0],
      ]);
    }
  });

  it('of the library print what their comments say, and pass the type checker', () => {
    const files = blocksOf('library.md', 'js').map((code, k) => {
      writeFileSync(join(project, `example-${k}.js`), code);
      writeFileSync(join(project, `example-${k}.ts`), code);
      const printed = execFileSync(process.execPath, [`example-${k}.js`], { cwd: project, encoding: 'utf8' });
      expect(printed.trim().split('\n')).toEqual(Array.from(code.matchAll(/; \/\/ (.*)/g), ([, line]) => line));
      return `example-${k}.ts`;
    });
    writeFileSync(
      join(project, 'wrong.ts'),
      "import { solve } from 'conelab';\nsolve('edm', { kind: 'distances', values: [] }).glb;",
    );
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
    const { stdout } = spawnSync(resolve('node_modules/.bin/tsc'), [...flags, ...files, 'wrong.ts'], {
      cwd: project,
      encoding: 'utf8',
    });
    expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/^wrong\.ts.*'glb' does not exist/)]);
  });
});
