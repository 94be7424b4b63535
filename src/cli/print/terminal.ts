import { messageOf } from "../../core/base/errors.ts";
import { once } from "../../core/base/memo.ts";
import { withStandIns } from "../../core/unicode/display.ts";
import { builtin } from "./builtins.ts";

const { fstatSync, writeSync } = builtin("node:fs");

export const EXIT = { clean: 0, errors: 1, usage: 2 } as const;

/** Ends the command with status 2. */
export class UsageError extends Error {}

const STANDARD_OUTPUT = 1;

let isListenedTo = true;

/** False once a reader such as `head` has closed the pipe. The command goes on, so that its exit status is right. */
export const hasReader = (): boolean => isListenedTo;

/** `fstatSync` comes first, since touching `process.stdout` sets up a stream, which costs a tenth of a `lower` run. */
export const isTerminal = once(() => fstatSync(STANDARD_OUTPUT).isCharacterDevice() && process.stdout.isTTY);

const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);

/** Writes the whole output. `process.stdout` makes a single write to a file, and does not notice a partial write. */
export function writeOut(output: string | Uint8Array): void {
  if (isTerminal()) {
    process.stdout.write(output);
    return;
  }
  const bytes = typeof output === "string" ? Buffer.from(output) : output;
  for (let at = 0; at < bytes.length && isListenedTo; ) {
    try {
      at += writeSync(STANDARD_OUTPUT, bytes, at);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN") pause();
      else if (code === "EPIPE" || code === "ECONNRESET") isListenedTo = false;
      else {
        warn(`uchar: The output cannot be written: ${systemMessageOf(error)}.`);
        process.exit(EXIT.usage);
      }
    }
  }
}

export const print = (line = ""): void => writeOut(`${withStandIns(line)}\n`);

export function warn(line: string): void {
  // If this fails, there is nowhere left to say so.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(`${withStandIns(line)}\n`);
}

export function systemMessageOf(error: unknown): string {
  const { getSystemErrorMap } = builtin("node:util");
  const { errno = 0, code } = error as NodeJS.ErrnoException;
  return code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno)?.[1] ?? messageOf(error));
}
