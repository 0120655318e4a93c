import { z } from "zod";
import { msg, phrase } from "../i18n";
import { Failure, fnv1a, parseJson } from "../io";
import type { Deposit, DepositFile } from "./deposit";
import { depositSchema, describeIssues } from "./schema";
import { upgradeFromFormat1 } from "./upgrade";

const format = "datestone-deposit";
const version = 2;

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
  const start = new RegExp(`^\\W*format\\W+${format}\\W+version\\W+(\\d+)\\W+revision"\\s*:\\s*"([^"]*)"`);
  const [, found, revision] = start.exec(new TextDecoder().decode(head)) ?? [];
  return Number(found) <= version ? revision : null;
}

export function parseStoredDeposit(
  bytes: Uint8Array,
  file: string,
): { rest: Omit<Deposit, "files">; files: StoredFile[]; revision: string } {
  const advice = msg("The file has been left as it is. Open its backup, or another copy.");
  const outer = envelope.safeParse(parseJson(bytes, file, advice));
  if (!outer.success) throw new Failure("damaged", phrase("{file} is not a Datestone deposit.", { file }), advice);
  if (outer.data.version > version) {
    const message = phrase("{file} was saved by a newer Datestone (format {found}; this one reads {version}).", {
      file,
      found: outer.data.version,
      version,
    });
    throw new Failure("unsupported", message, "Update Datestone to open it. The file has been left as it is.");
  }
  forgetAlteredInspections(outer.data.deposit);
  const inner = depositSchema.safeParse(outer.data.deposit);
  if (!inner.success) {
    throw new Failure(
      "damaged",
      phrase("{file} is corrupt: {issues}.", { file, issues: describeIssues(inner.error) }),
      advice,
    );
  }
  const { files, ...rest } = outer.data.version === 1 ? upgradeFromFormat1(inner.data) : inner.data;
  return { rest, files, revision: outer.data.revision };
}
