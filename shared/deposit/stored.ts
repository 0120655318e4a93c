import { z } from "zod";
import { Failure } from "../io/failure";
import { parseJson } from "../io/json";
import type { Deposit, DepositFile } from "./deposit";
import { depositSchema, describeIssues } from "./schema";

const format = "datestone-deposit";
const version = 1;

/** `source` is relative to the deposit file, with forward slashes. */
export interface StoredFile extends DepositFile {
  absoluteSource?: string;
}

const envelope = z.object({
  format: z.literal(format),
  version: z.int().min(1),
  revision: z.string().catch(""),
  deposit: z.unknown(),
});

export function storedDepositText(deposit: Deposit, revision: string): string {
  return `${JSON.stringify({ format, version, revision, deposit })}\n`;
}

/** Reads the revision from a file's first bytes. */
export function storedRevision(head: Uint8Array): string | null {
  const start = new RegExp(`^\\W*format\\W+${format}\\W+version\\W+${version}\\W+revision"\\s*:\\s*"([^"]*)"`);
  return start.exec(new TextDecoder().decode(head))?.[1] ?? null;
}

export function parseStoredDeposit(
  bytes: Uint8Array,
  fileName: string,
): { rest: Omit<Deposit, "files">; files: StoredFile[]; revision: string } {
  const advice = "The file has been left as it is. Open its backup, or another copy.";
  const outer = envelope.safeParse(parseJson(bytes, fileName, advice));
  if (!outer.success) throw new Failure("damaged", `${fileName} is not a Datestone deposit.`, advice);
  if (outer.data.version > version) {
    const message = `${fileName} was saved by a newer Datestone (format ${outer.data.version}; this one reads ${version}).`;
    throw new Failure("unsupported", message, "Update Datestone to open it. The file has been left as it is.");
  }
  const inner = depositSchema.safeParse(outer.data.deposit);
  if (!inner.success) throw new Failure("damaged", `${fileName} is corrupt: ${describeIssues(inner.error)}.`, advice);
  const { files, ...rest } = inner.data;
  return { rest, files, revision: outer.data.revision };
}
