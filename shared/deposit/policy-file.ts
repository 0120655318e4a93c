import { z } from "zod";
import { findingKinds } from "../inspection/all-findings";
import { layers, severities } from "../inspection/finding";
import { Failure } from "../io/failure";
import { findElement } from "../metadata/buildm/elements";
import type { Policy } from "./policy";
import { describeIssues } from "./schema";

const version = 1;
const metres = z.number().positive().optional();
const word = z.string().trim().min(1);

const elementKey = word.transform((key, context) => {
  const element = findElement(key);
  if (!element) context.addIssue(`"${key}" is no buildm element; write asset.ELEMENT or object.ELEMENT`);
  return element?.key ?? key;
});

const severityTable = z.record(word, word.toLowerCase().pipe(z.enum(severities))).superRefine((table, context) => {
  for (const key of Object.keys(table)) {
    if (Object.hasOwn(findingKinds, key) || layers.some((layer) => key === `layer:${layer}`)) continue;
    context.addIssue(`"${key}" is neither a finding's code nor layer:NAME`);
  }
});

// Strict, because a misspelt rule that is passed over would let through what the archive meant to refuse.
const policyFile = z.strictObject({
  policyVersion: z.literal(version).optional(),
  name: word.optional(),
  description: z.string().optional(),
  requiredElements: z.array(elementKey).default([]),
  allowedFormats: z.array(word).optional(),
  allowedSchemas: z.array(word).optional(),
  severities: severityTable.optional(),
  qualityLimits: z
    .strictObject({ spacingMetres: metres, noiseMetres: metres, registrationErrorMetres: metres })
    .optional(),
  ids: z.array(word).default([]),
});

export const policyAdvice = "Correct the policy file; docs/policy.md describes it.";

/** The rules of a policy file, and the paths of the IDS files that it names. */
export function readPolicyJson(json: unknown, fileName: string): { rules: Omit<Policy, "ids">; idsPaths: string[] } {
  const declared = (json as { policyVersion?: unknown } | null)?.policyVersion;
  if (typeof declared === "number" && declared > version) {
    throw new Failure(
      "unsupported",
      `${fileName} is a policy of version ${declared}; this Datestone reads ${version}.`,
      "Update Datestone.",
    );
  }
  const parsed = policyFile.safeParse(json);
  if (!parsed.success)
    throw new Failure("invalid", `${fileName} is not a usable policy: ${describeIssues(parsed.error)}.`, policyAdvice);
  const { policyVersion: _version, name, ids, ...rules } = parsed.data;
  return { rules: { name: name ?? fileName.replace(/^.*[\\/]|\.json$/gi, ""), ...rules }, idsPaths: ids };
}
