import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test('npm start installs and builds only what has changed, and shows output only on failure', () => {
  const root = mkdtempSync(join(tmpdir(), 'conelab-start-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const put = (name, text) => writeFileSync(join(root, name), text);
  const start = () =>
    spawnSync(process.execPath, [resolve('src/tooling/start.mjs'), '--port', '1'], { cwd: root, encoding: 'utf8' });
  mkdirSync(join(root, 'src'));
  put('src/cli.js', 'console.log(process.argv.slice(2).join(" "))');
  const scripts = {
    setup: 'echo noise && mkdir -p node_modules',
    build: 'mkdir -p dist/node && cp src/cli.js dist/node',
  };
  put('package.json', JSON.stringify({ scripts }));

  expect(start().stdout).toBe('Installing…\nBuilding…\nserve --port 1\n');
  expect(start().stdout).toBe('serve --port 1\n');
  put('src/cli.js', 'console.log("new")');
  expect(start().stdout).toBe('Building…\nnew\n');
  rmSync(join(root, 'dist/node'), { recursive: true });
  expect(start().stdout).toBe('Building…\nnew\n');
  rmSync(join(root, 'src/cli.js'));
  expect(start()).toMatchObject({ status: 1, stderr: expect.stringMatching(/cli\.js.*"npm run build" failed/s) });
});
