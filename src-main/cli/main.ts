#!/usr/bin/env node
import { CommanderError } from 'commander';
import { CancelledError, InputError, NoNetworkError } from '../domain/errors';
import { flagHints } from './flags';
import { STOP_SIGNALS } from './newer-node';
import { createProgram } from './program';
import { Terminal } from './terminal';

const EXIT = { done: 0, failed: 1, badInput: 2, noNetwork: 3 } as const;
const STOP_GRACE_MS = 5000;

function reportFailure(error: unknown, terminal: Terminal): number {
  // Commander has already said what is wrong, or shown the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode ? EXIT.badInput : EXIT.done;
  if (error instanceof CancelledError) terminal.tell('Stopped.');
  else if (error instanceof NoNetworkError) terminal.tell(`No network is possible: ${error.message}`);
  else if (error instanceof Error) terminal.tell(`Error: ${process.env.SEABRANCH_DEBUG ? error.stack : error.message}`);
  else terminal.tell(`Error: ${String(error)}`);
  if (error instanceof InputError) flagHints(error.message).forEach((hint) => terminal.tell(hint));
  return error instanceof InputError ? EXIT.badInput : error instanceof NoNetworkError ? EXIT.noNetwork : EXIT.failed;
}

/** Asks the command to stop. One that cannot, such as one waiting on a pipe, is then left to the signal itself. */
function stopOnSignals(): AbortSignal {
  const stop = new AbortController();
  for (const signal of STOP_SIGNALS) {
    process.on(signal, () => {
      stop.abort(new CancelledError());
      setTimeout(() => process.removeAllListeners(signal).kill(process.pid, signal), STOP_GRACE_MS);
    });
  }
  return stop.signal;
}

async function main(): Promise<void> {
  const terminal = new Terminal();
  const signal = stopOnSignals();

  let outputFailure: Error | undefined;
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early, which is no failure.
    if (error.code !== 'EPIPE') outputFailure ??= new Error(`The output could not be written: ${error.message}`);
  });

  let status: number = EXIT.done;
  try {
    await createProgram({ terminal, signal }).parseAsync();
    await terminal.flush();
    if (outputFailure) throw outputFailure;
  } catch (error) {
    status = reportFailure(error, terminal);
    await terminal.flush();
  }
  // A cancelled command may have left a file half read, which is not worth waiting for.
  process.exit(status);
}

void main();
