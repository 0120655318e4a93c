import type { Progress } from "../../shared/io";
import type { Terminal } from "./command";

const redrawMs = 100;

export function openTerminal(): Terminal & { close(): void } {
  const cancel = new AbortController();
  // Only the first signal is caught: a second one ends the process at once.
  const abort = (): void => cancel.abort();
  process.once("SIGINT", abort).once("SIGTERM", abort);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has left, as `head` does, needs no explanation.
    if (error.code === "EPIPE") process.exit(2);
    const cause = error.code === "ENOSPC" ? "the drive is full" : error.message;
    process.stderr.write(`datestone: The results cannot be written to standard output: ${cause}.\n`);
    process.exit(2);
  });
  // Notes that nobody reads are no reason to give up the work.
  process.stderr.on("error", () => undefined);

  let drawn = false;
  let lastDraw = Date.now();
  const clear = (): void => {
    if (drawn) process.stderr.write("\r\x1b[K");
    drawn = false;
  };
  const report = ({ stage, done, total, subject }: Progress): void => {
    if (Date.now() - lastDraw < redrawMs) return;
    lastDraw = Date.now();
    if (!process.stderr.isTTY) return;
    const line = `${total > 0 ? Math.floor((100 * done) / total) : 0}% ${stage} ${printable(subject ?? "")}`;
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
    drawn = true;
  };
  const write = (stream: NodeJS.WriteStream, text: string): void => {
    clear();
    stream.write(`${stream.isTTY ? printable(text) : text}\n`);
  };
  return {
    signal: cancel.signal,
    report,
    print: (text) => write(process.stdout, text),
    warn: (text) => write(process.stderr, text),
    close: clear,
  };
}

/** Text from a file must not steer the terminal. */
function printable(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\u0000-\u0008\u000b-\u001f\u007f-\u009f]/g, "\ufffd");
}
