import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Matrix } from '../../../src/linalg/matrix.ts';

export interface PeerScript {
  name: string;
  command: [string, string];
  /** Fails unless the peer is installed. */
  imports: string;
  /** Reads the matrix from the file $MATRIX, and prints seconds, a number to check the answer by, and a version. */
  script: string;
}

export const rScript = (n: number, call: string, objective: string, library: string) =>
  `
a <- matrix(readBin(Sys.getenv("MATRIX"), "double", ${n * n}), ${n})
time <- system.time(r <- ${call})
cat(time[[1]] + time[[2]], format(${objective}, digits = 17), format(packageVersion("${library}")))`.trim();

/** On one thread. Nothing if the peer is not installed. */
export function runPeer({ name, command: [program, flag], imports, script }: PeerScript, matrix: Matrix) {
  const folder = mkdtempSync(join(tmpdir(), 'conelab-bench-'));
  const file = join(folder, 'matrix');
  // Without these two, OpenBLAS chooses its best kernels for the processor.
  const unpinned = { OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const env = { ...process.env, ...unpinned, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MATRIX: file };
  const execute = (code: string) => spawnSync(program, [flag, code], { cwd: folder, env, encoding: 'utf8' });
  try {
    if (execute(imports).status !== 0) return undefined;
    writeFileSync(file, matrix.data);
    const { status, stdout, stderr } = execute(`${imports}\n${script}`);
    if (status !== 0) throw new Error(`${name} failed.\n${stderr}`);
    const [seconds, objective, version] = stdout.trim().split(/\s+/).slice(-3);
    return { name: `${name} ${version}`, seconds: Number(seconds), objective: Number(objective) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
