#!/usr/bin/env node
import { runCommand } from './commands.ts';

// A reader such as `head` may close the pipe early, which is no fault: the exit code stays that of the command.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

process.exitCode = await runCommand(process.argv.slice(2));
