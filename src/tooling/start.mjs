// `npm start`: installs and builds only what has changed, and serves the app. Plain JavaScript, since nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PACKAGES = ['package.json', 'package-lock.json'];
const SOURCES = [...PACKAGES, 'src', 'public', 'index.html', 'vite.config.ts', 'tsconfig.json'];
const COMMAND = 'dist/node/cli.js';

function filesIn(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];
}

/** Of names and contents, so that a checkout or a copy that changes only dates costs no build. */
function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesIn)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** Runs a script unless what it reads and what it made are as it left them. Its output is shown only if it fails. */
function keepFresh({ script, saying, reads, makes, stamp }) {
  const read = fingerprint(reads);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === read + fingerprint(makes)) return;
  console.log(saying);
  rmSync(stamp, { force: true });
  const { status, stdout, stderr } = spawnSync(`npm run ${script}`, {
    shell: true,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\n"npm run ${script}" failed.`);
    process.exit(status ?? 1);
  }
  writeFileSync(stamp, read + fingerprint(makes));
}

keepFresh({
  script: 'setup',
  saying: 'Installing…',
  reads: PACKAGES,
  makes: ['node_modules/.package-lock.json'],
  stamp: 'node_modules/.installed',
});
keepFresh({
  script: 'build',
  saying: 'Building…',
  reads: SOURCES,
  makes: ['dist/app', 'dist/node'],
  stamp: 'dist/.built',
});
process.argv.splice(1, 1, resolve(COMMAND), 'serve');
await import(pathToFileURL(resolve(COMMAND)).href);
