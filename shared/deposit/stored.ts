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

/** It notices an accident, which is all that it is for. */
function fnv1a(text: string): number {
  let check = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) check = Math.imul(check ^ text.charCodeAt(i), 0x01000193) >>> 0;
  return check;
}

const checks = new WeakMap<object, number>();

function checkOf(inspection: object): number {
  const check = checks.get(inspection) ?? fnv1a(JSON.stringify(inspection));
  checks.set(inspection, check);
  return check;
}

export function storedDepositText(deposit: Deposit, revision: string): string {
  const files = deposit.files.map((file) =>
    file.inspection ? { ...file, inspectionCheck: checkOf(file.inspection) } : file,
  );
  return `${JSON.stringify({ format, version, revision, deposit: { ...deposit, files } })}\n`;
}

/** An inspection is the one part that can be made again, so one that is not as it was written is simply forgotten. */
function forgetAlteredInspections(deposit: unknown): void {
  const { files } = z.object({ files: z.array(z.any()) }).safeParse(deposit).data ?? { files: [] };
  for (const file of files) {
    if (typeof file?.inspection !== "object" || file.inspection === null) continue;
    const text = JSON.stringify(file.inspection);
    // What is kept is what the check saw, to which a number as large as 1e999 is null.
    if (file.inspectionCheck === fnv1a(text)) file.inspection = JSON.parse(text);
    else Object.assign(file, { inspection: null, inspected: null });
    delete file.inspectionCheck;
  }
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
  forgetAlteredInspections(outer.data.deposit);
  const inner = depositSchema.safeParse(outer.data.deposit);
  if (!inner.success) throw new Failure("damaged", `${fileName} is corrupt: ${describeIssues(inner.error)}.`, advice);
  const { files, ...rest } = inner.data;
  return { rest, files, revision: outer.data.revision };
}
