import { z } from "zod";
import { depositSchema, describeIssues, upgradeFromFormat1 } from "../../deposit";
import { msg, phrase } from "../../i18n";
import { Failure, parseJson } from "../../io";
import { packageRecordFormat, type PackageRecord } from "./record";

const envelope = z.object({ format: z.literal(packageRecordFormat.format), version: z.int().min(1) });

const record: z.ZodType<PackageRecord> = z.object({
  package: z.object({ id: z.string(), version: z.int().min(1), created: z.string(), previews: z.array(z.string()) }),
  deposit: depositSchema,
});

export function parsePackageRecord(bytes: Uint8Array, path: string): PackageRecord {
  const advice = msg("Add the package's files to a new deposit instead.");
  const json = parseJson(bytes, path, advice);
  const outer = envelope.safeParse(json);
  if (!outer.success)
    throw new Failure("damaged", phrase("{path} is not the record of a Datestone package.", { path }), advice);
  if (outer.data.version > packageRecordFormat.version) {
    const message = phrase("{path} was written by a newer Datestone (format {found}).", {
      path,
      found: outer.data.version,
    });
    throw new Failure("unsupported", message, "Update Datestone to open this package.");
  }
  const parsed = record.safeParse(json);
  if (!parsed.success) {
    throw new Failure(
      "damaged",
      phrase("{file} is corrupt: {issues}.", { file: path, issues: describeIssues(parsed.error) }),
      advice,
    );
  }
  const { deposit } = parsed.data;
  return { ...parsed.data, deposit: outer.data.version === 1 ? upgradeFromFormat1(deposit) : deposit };
}
