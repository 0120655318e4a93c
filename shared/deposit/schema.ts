import { z } from "zod";
import type { Inspection } from "../formats";
import { messageSchema } from "../i18n";
import { layers, severities } from "../inspection";
import { generalLimits } from "../limits";
import { omissionReasons, type Deposit, type DepositFile } from "./deposit";
import type { Policy } from "./policy";

// Stored objects are loose: a field that this version does not know is kept, not dropped.
const object = z.looseObject as unknown as typeof z.object;
const text = z.string();
const digest = z.string().regex(/^[0-9a-f]{64}$/);
const fileVersion = object({ fileId: text, sha256: digest });

/** A place in a package's tree. It must not be able to lead out of it. */
const packagePath = text.refine(
  (path) => path.split("/").every((name) => name !== "" && name !== "." && name !== ".." && !name.includes("\0")),
  "must be a relative path without . or ..",
);

export const agentSchema = object({ name: text, type: z.enum(["person", "organization"]), uri: text.optional() });

const origin = z.discriminatedUnion("kind", [
  object({
    kind: z.literal("extracted"),
    fileId: text,
    where: text,
    wording: messageSchema.optional(),
    doubted: z.literal(true).optional(),
  }),
  object({
    kind: z.literal("derived"),
    how: text,
    fileId: text.optional(),
    standsIn: object({ sha256: text }).optional(),
  }),
  object({ kind: z.literal("imported"), from: text }),
  object({ kind: z.literal("typed") }),
]);

const description = z.record(text, z.array(object({ text, edtf: text.optional(), uri: text.optional(), origin })));

const finding = object({
  code: text,
  severity: z.enum(severities),
  layer: z.enum(layers),
  message: text,
  advice: text,
  count: z.number(),
  where: z.array(text),
  wording: messageSchema.optional(),
  places: z.array(messageSchema).optional(),
});

/** The summaries are checked in outline only: they are the readers' own output, and stored ones carry a checksum. */
const inspection = object({
  path: text,
  bytes: z.number(),
  sha256: digest,
  format: object({ puid: text.nullable(), name: text, mimeType: text, family: text }),
  status: z.enum(["valid", "invalid", "damaged", "unchecked"]),
  findings: z.array(finding),
  reader: object({ release: text, revision: z.number() }).optional(),
  e57: object({ scans: z.array(object({})), images: z.array(object({})) }).optional(),
  ifc: object({ counts: object({}) }).optional(),
  document: object({ dates: z.array(object({ text })), authors: z.array(object({ text })) }).optional(),
}) as unknown as z.ZodType<Inspection>;

export const depositFileSchema: z.ZodType<DepositFile> = object({
  id: text,
  path: packagePath,
  source: text,
  bytes: z.number(),
  modified: text,
  inspection: inspection.nullable(),
  inspected: text.nullable(),
  description,
  settled: z.array(text).optional(),
  savedView: z.base64().optional(),
});

const activity = object({
  id: text,
  type: text,
  name: text,
  generalPurpose: text,
  specificPurpose: text,
  method: text,
  technique: text,
  device: text,
  software: text,
  actors: z.array(agentSchema),
  start: text.nullable(),
  end: text.nullable(),
  startEdtf: text.optional(),
  endEdtf: text.optional(),
  inputs: z.array(text),
  outputs: z.array(text),
  origin,
});

const decided = {
  id: text,
  time: text,
  agent: agentSchema,
  fileId: text.nullable(),
  sha256: digest.nullable(),
  note: text,
};
const shownFinding = object({
  key: text,
  severity: z.enum(severities),
  message: text,
  wording: messageSchema.optional(),
  count: z.number(),
});
/** Format 1 has no list. An acceptance without one covers nothing, until the upgrade has made it. */
const accepted = { ...decided, findings: z.array(shownFinding).default([]), awaitsPolicy: z.number().optional() };
const decision = z.discriminatedUnion("kind", [
  object({ ...accepted, kind: z.literal("accept-file") }),
  object({ ...accepted, kind: z.literal("accept-finding"), finding: text }),
  object({ ...decided, kind: z.literal("comment"), finding: text.nullable() }),
  object({ ...decided, kind: z.literal("confirm-value"), element: text, value: text }),
  object({ ...decided, kind: z.literal("correct-value"), element: text, value: text, previous: text }),
  object({ ...decided, kind: z.literal("sign-off"), values: text.optional(), findingKeys: z.array(text).optional() }),
]);

const number = z.number();
const alignment = object({
  id: text,
  time: text,
  scan: fileVersion,
  model: fileVersion,
  transform: object({
    rotation: object({ w: number, x: number, y: number, z: number }),
    translation: z.tuple([number, number, number]),
  }),
  method: z.enum(["as-placed", "georeferencing", "point-pairs", "automatic"]),
  refinedByIcp: z.boolean(),
  release: text.optional(),
  deviation: object({
    points: number,
    toleranceMetres: number,
    shareWithinTolerance: number,
    medianMetres: number,
    rmsMetres: number,
    histogram: object({ binMetres: number, counts: z.array(number) }),
  }).nullable(),
});

const measuredPoint = fileVersion.extend({ point: z.tuple([number, number, number]) });
const measurement = object({ id: text, time: text, from: measuredPoint, to: measuredPoint });

const comparison = object({
  id: text,
  time: text,
  original: fileVersion,
  derivative: fileVersion,
  similarity: number,
  toleranceMetres: number,
  losses: z.array(text),
  verdict: z.enum(["nothing-lost", "lost", "cannot-tell"]).optional(),
  release: text.optional(),
});

const conceptLink = object({
  id: text,
  time: text,
  fileId: text.nullable(),
  subject: object({ kind: z.enum(["element", "ifc-class", "classification"]), name: text, label: text }),
  concept: object({ uri: text, label: text }),
  score: number,
  method: text,
  dataset: object({ name: text, version: number, observed: text, source: text, triples: number }),
  statements: text,
});

const fileChange = object({
  id: text,
  kind: z.enum(["added", "replaced", "removed"]),
  path: text,
  previousSha256: digest.nullable(),
  sha256: digest.nullable(),
  version: number,
  time: text,
  agent: agentSchema,
  reason: text,
});

export const idsDocumentSchema = object({ name: text, xml: text });

const policy: z.ZodType<Policy> = object({
  name: text,
  description: text.optional(),
  requiredElements: z.array(text),
  allowedFormats: z.array(text).optional(),
  allowedSchemas: z.array(text).optional(),
  severities: z.record(text, z.enum(severities)).optional(),
  qualityLimits: z.record(text, number).optional(),
  ids: z.array(idsDocumentSchema),
});

export const depositWithoutFilesSchema = object({
  id: text,
  created: text,
  submitter: agentSchema.nullable(),
  asset: description,
  settled: z.array(text).optional(),
  omissions: z.array(
    object({
      path: text,
      reason: z.enum(omissionReasons),
      duplicateOf: text.optional(),
      file: depositFileSchema.optional(),
    }),
  ),
  relations: z.array(object({ kind: z.enum(["part-of", "derived-from", "same-entity"]), from: text, to: text })),
  activities: z.array(activity),
  decisions: z.array(decision),
  alignments: z.array(alignment),
  measurements: z.array(measurement).optional(),
  comparisons: z.array(comparison),
  conceptLinks: z.array(conceptLink),
  policy: policy.nullable(),
  exportAnswers: z.record(text, text),
  exports: z.array(object({ packageId: text, time: text, profile: text, path: text })),
  previousPackage: object({
    id: text,
    version: number,
    created: text.nullable(),
    content: object({ files: z.array(object({ path: text, sha256: digest })), asset: description }).optional(),
  }).nullable(),
  fileChanges: z.array(fileChange).default([]),
  withheld: z.array(text).default([]),
});

export const depositSchema: z.ZodType<Deposit> = depositWithoutFilesSchema.extend({
  files: z.array(depositFileSchema).max(generalLimits.depositFiles),
});

/** For the `paths` of a call that carries a deposit. */
export function sourcesOf({ files, omissions }: Pick<Deposit, "files" | "omissions">): string[] {
  return [...files, ...omissions.flatMap(({ file }) => file ?? [])].map((file) => file.source);
}

/** The first few things that zod found wrong, each with its place. */
export function describeIssues({ issues }: z.ZodError): string {
  const described = issues
    .slice(0, 5)
    .map(({ path, message }) => (path.length ? `${path.join(".")}: ${message}` : message));
  return described.join("; ");
}
