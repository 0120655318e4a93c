import { z } from "zod";
import type { CatalogueEntry, CatalogueValues } from "./entry";

const text = z.string();
const maybeText = text.nullable();

/** Digests name files in the store, so nothing else may stand in their place. */
export const digestSchema = text.regex(/^[0-9a-f]{64}$/);

export const valuesSchema: z.ZodType<CatalogueValues> = z.record(
  text,
  z.array(z.object({ text, edtf: text.optional(), uri: text.optional() })),
);

export const subjectSchema = z.object({
  kind: z.enum(["element", "ifc-class", "classification"]),
  name: text,
  label: text,
});

const fileChangeSchema = z.object({
  id: text,
  kind: z.enum(["added", "replaced", "removed"]),
  path: text,
  previousSha256: maybeText,
  sha256: maybeText,
  version: z.number(),
  agent: text,
  reason: text,
});

export const entrySchema: z.ZodType<CatalogueEntry> = z.object({
  key: digestSchema,
  packageId: maybeText,
  depositId: maybeText,
  previousPackageId: maybeText,
  time: z.iso.datetime(),
  profile: text,
  location: text,
  submitter: maybeText,
  asset: valuesSchema,
  revisesDescription: z.boolean(),
  files: z.array(
    z.object({
      path: text,
      bytes: z.number().nullable(),
      sha256: maybeText,
      format: maybeText,
      puid: maybeText,
      description: valuesSchema,
      counts: z.object({ storeys: z.number(), spaces: z.number() }).optional(),
      references: z.array(z.object({ label: text, uri: text })).optional(),
    }),
  ),
  links: z.array(
    z.object({
      id: text,
      time: text,
      file: maybeText,
      subject: subjectSchema,
      concept: z.object({ uri: text, label: text }),
      score: z.number(),
      method: text,
      dataset: z.object({ name: text, version: z.number(), observed: text, source: text, triples: z.number() }),
    }),
  ),
  previews: z.array(digestSchema),
  identifiers: z.array(z.object({ text, source: z.enum(["given", "model", "unknown"]) })).optional(),
  version: z.number().optional(),
  fileChanges: z.array(fileChangeSchema).optional(),
});
