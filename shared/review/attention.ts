// Which of a file's findings need a person, where neither the policy nor the description decides that.
import type { Finding, Layer } from "../inspection";
import type { Section } from "./finding-under-review";

/** They say what Datestone did not check, and nothing against the file. */
const limits = new Set([
  "ifc-where-rules-unchecked",
  "ifc-not-validated",
  "ifc-extraction-limit",
  "ifc5-not-checked",
  "quality-registration-unchecked",
]);

/** A breach of these is common in good files, and leaves the building as it was exported. */
const formalLayers: ReadonlySet<Layer> = new Set(["syntax", "header", "schema"]);

/** Formal breaches after which something may be missing, misplaced or unreadable. */
const harmful = new Set([
  "e57-bad-number",
  "e57-incomplete-pose",
  "e57-no-coordinates",
  "e57-unknown-codec",
  "e57-version",
  "ifc-limit",
  "ifc-reference-missing",
  "ifc-schema-unknown",
  "step-duplicate-name",
  "step-malformed-value",
  "step-structure",
  "step-unexpected",
]);

/** Faults in a scan's bookkeeping, which leave its points as they are. */
const harmless = new Set([
  "e57-bad-index",
  "e57-bad-line-groups",
  "e57-bad-returns",
  "e57-bad-section-header",
  "e57-empty-guid",
  "e57-outside-bounds",
  "e57-outside-index-bounds",
  "e57-packet-layout",
  "e57-posed-bounds",
  "e57-reversed-limits",
]);

/** An error or a warning that these lists do not know is put before a person. */
export function sectionOf({ code, severity, layer }: Finding): Exclude<Section, "settled"> {
  if (limits.has(code)) return "limit";
  if (severity === "info" || severity === "suspicious" || harmless.has(code)) return "nobody";
  return formalLayers.has(layer) && !harmful.has(code) ? "nobody" : "person";
}
