import { readSource } from '../formats/read.ts';
import type { Status } from '../optimize/iterate.ts';
import { historyTable } from '../problems/history-table.ts';
import { pose } from '../problems/pose.ts';
import { findProblem } from '../problems/registry.ts';
import { startRequest } from '../problems/request.ts';
import type { Frame, Result, Run, Step } from '../problems/run.ts';
import { solutionFields } from '../problems/solution.ts';
import { readWeights } from '../problems/weights.ts';
import { type Flags, readOptionsOf, writerOf } from './arguments.ts';
import { makeFolder, print, readInput, saveTable } from './files.ts';
import { jsonPieces } from './json.ts';
import { offerPartner } from './partner.ts';
import { resultReport, summaryOf } from './report.ts';
import { solveOptionsOf } from './solve-options.ts';
import { finishInTurns } from './turns.ts';

const SUCCESSES: readonly Status[] = ['solved', 'local-minimum', 'feasible'];

/** The first Ctrl-C ends the run at its best point; a second one ends the process. */
async function finishUnlessInterrupted(run: Run, onStep?: (step: Step) => void): Promise<Result> {
  process.once('SIGINT', run.cancel);
  if (run.warning) console.error(`Warning: ${run.warning} Ctrl-C stops at the best point so far.`);
  const result = await finishInTurns(run, onStep);
  process.off('SIGINT', run.cancel);
  return result;
}

/** Returns the exit code. */
export async function solveCommand(problemName: string, path: string, flags: Flags): Promise<number> {
  const problem = findProblem(problemName);
  const readOptions = readOptionsOf(flags);
  const solveOptions = await solveOptionsOf(flags);
  const writer = writerOf(flags);
  const folder = flags.get('write');
  const reading = await readSource(await readInput(path), readOptions, problem.intake.wanted);
  const weightsPath = flags.get('weights');
  const weights = weightsPath === undefined ? undefined : await readWeights(await readInput(weightsPath), reading);
  const posed = pose(reading, problem.id, readOptions, weights);
  const { run, notes: requestNotes } = startRequest(posed, solveOptions, ({ flag }) => `--${flag}`);
  if (folder) await makeFolder(folder);

  const frames: Frame[] = [];
  const endPartner = offerPartner({ posed, options: solveOptions });
  const result = await finishUnlessInterrupted(run, folder ? (step) => frames.push(step.frame()) : undefined).finally(
    endPartner,
  );
  const written: string[] = [];
  if (folder && result.status !== 'infeasible') {
    for (const table of problem.output.tables(result.answer, posed))
      written.push(await saveTable(folder, table.build(), writer));
    written.push(await saveTable(folder, historyTable(frames), writer));
  }
  const notes = [...reading.notes, ...posed.notes, ...requestNotes, ...result.notes];
  await print(
    flags.has('json')
      ? jsonPieces(solutionFields(result, posed, notes))
      : [resultReport(summaryOf(reading, posed.items), result, posed, notes, written)],
  );
  return SUCCESSES.includes(result.status) ? 0 : 1;
}
