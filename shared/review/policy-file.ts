import { z } from "zod";
import type { Policy } from "../deposit";
import { findingKinds } from "../formats";
import { english, msg, phrase, series, type Message, type MessageValue } from "../i18n";
import { layers, severities } from "../inspection";
import { Failure } from "../io";
import { findElement } from "../metadata";

const version = 1;
const metres = z.number().positive().optional();
const word = z.string().trim().min(1);

const elementKey = word.transform((key, context) => {
  const element = findElement(key);
  if (!element) refuse(context, phrase('"{key}" is no buildm element; write asset.ELEMENT or object.ELEMENT', { key }));
  return element?.key ?? key;
});

const severityTable = z.record(word, word.toLowerCase().pipe(z.enum(severities))).superRefine((table, context) => {
  for (const key of Object.keys(table)) {
    if (Object.hasOwn(findingKinds, key) || layers.some((layer) => key === `layer:${layer}`)) continue;
    refuse(context, phrase(`"{key}" is neither a finding's code nor layer:NAME`, { key }));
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

export const policyAdvice = msg("Correct the policy file; docs/policy.md describes it.");

function refuse(context: z.RefinementCtx, wording: Message): void {
  context.addIssue({ code: "custom", message: english(wording), params: { wording } });
}

/** Our own refusals are translated. Those of zod stay as they are. */
function issueWording(issue: z.core.$ZodIssue): MessageValue {
  const wording = (issue.code === "custom" && (issue.params?.wording as Message | undefined)) || issue.message;
  return issue.path.length > 0 ? series([issue.path.join("."), wording], ": ") : wording;
}

/** The rules of a policy file, and the paths of the IDS files that it names. */
export function readPolicyJson(json: unknown, fileName: string): { rules: Omit<Policy, "ids">; idsPaths: string[] } {
  const declared = (json as { policyVersion?: unknown } | null)?.policyVersion;
  if (typeof declared === "number" && declared > version) {
    throw new Failure(
      "unsupported",
      phrase("{file} is a policy of version {declared}; this Datestone reads {version}.", {
        file: fileName,
        declared,
        version,
      }),
      "Update Datestone.",
    );
  }
  const parsed = policyFile.safeParse(json);
  if (!parsed.success) {
    const values = { file: fileName, issues: series(parsed.error.issues.slice(0, 5).map(issueWording), "; ") };
    throw new Failure("invalid", phrase("{file} is not a usable policy: {issues}.", values), policyAdvice);
  }
  const { policyVersion: _version, name, ids, ...rules } = parsed.data;
  return { rules: { name: name ?? fileName.replace(/^.*[\\/]|\.json$/gi, ""), ...rules }, idsPaths: ids };
}
