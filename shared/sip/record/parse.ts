import { z } from "zod";
import { depositSchema, describeIssues } from "../../deposit/schema";
import { Failure } from "../../io/failure";
import { parseJson } from "../../io/json";
import { packageRecordFormat, type PackageRecord } from "./record";

const envelope = z.object({ format: z.literal(packageRecordFormat.format), version: z.int().min(1) });

const record: z.ZodType<PackageRecord> = z.object({
  package: z.object({ id: z.string(), version: z.int().min(1), created: z.string(), previews: z.array(z.string()) }),
  deposit: depositSchema,
});

export function parsePackageRecord(bytes: Uint8Array, path: string): PackageRecord {
  const advice = "Add the package's files to a new deposit instead.";
  const json = parseJson(bytes, path, advice);
  const outer = envelope.safeParse(json);
  if (!outer.success) throw new Failure("damaged", `${path} is not the record of a Datestone package.`, advice);
  if (outer.data.version > packageRecordFormat.version) {
    const message = `${path} was written by a newer Datestone (format ${outer.data.version}).`;
    throw new Failure("unsupported", message, "Update Datestone to open this package.");
  }
  const parsed = record.safeParse(json);
  if (!parsed.success) throw new Failure("damaged", `${path} is corrupt: ${describeIssues(parsed.error)}.`, advice);
  return parsed.data;
}
