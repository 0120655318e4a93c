import { readerOf, technicalSchemaOf } from "../../formats";
import type { FormatIdentification } from "../../identify";
import type { Finding, Status } from "../../inspection";
import type { SipFile } from "../entities";
import { byRelease, type NewEvent } from "./event";

const bases: Record<FormatIdentification["basis"], string> = {
  signature: "Identified by its PRONOM signature.",
  content: "Identified by reading its content.",
  extension: "Guessed from its name alone.",
  none: "Neither its content nor its name was recognised.",
};

const validationOutcomes: Record<Status, string> = {
  valid: "pass",
  invalid: "fail",
  damaged: "fail",
  unchecked: "not validated",
};

export function describeFinding({
  severity,
  code,
  message,
  count,
}: Pick<Finding, "severity" | "code" | "message" | "count">): string {
  return `${severity} ${code}: ${message}${count > 1 ? ` (${count} times)` : ""}`;
}

/** What was done to a file when it was inspected. A step that did not happen has no event. */
export function inspectionEvents(file: SipFile, fallbackTime: string, policyName: string | undefined): NewEvent[] {
  const { sha256, format, status, findings, policy } = file.inspection;
  const schema = technicalSchemaOf(file.inspection);
  const { release, revision } = readerOf(file.inspection);
  const common = { time: file.inspected ?? fallbackTime, agents: byRelease(release), files: [{ id: file.id }] };
  const formatText = [format.name, format.version, format.puid && `(${format.puid})`].filter(Boolean).join(" ");
  const validated = status !== "unchecked" || findings.length > 0 || policy !== undefined;
  const verdict = policy && `Policy "${policyName}": ${policy.passed ? "passed" : "not passed"}.`;
  const events: (NewEvent | false | undefined)[] = [
    { ...common, type: "message digest calculation", detail: "SHA-256", outcome: "success", notes: [sha256] },
    {
      ...common,
      type: "format identification",
      detail: bases[format.basis],
      outcome: format.basis === "none" ? "fail" : format.basis === "extension" ? "warning" : "success",
      notes: format.basis === "none" ? [] : [formatText],
    },
    validated && {
      ...common,
      type: "validation",
      detail: status === "unchecked" ? "There is no validator for this format." : `Validated as ${formatText}.`,
      outcome: validationOutcomes[status],
      notes: [
        `Status: ${status}.`,
        `Revision of the reader: ${revision}.`,
        ...(verdict ? [verdict] : []),
        ...findings.map(describeFinding),
      ],
    },
    schema !== null && {
      ...common,
      type: "metadata extraction",
      detail: `Technical metadata was extracted as ${schema}.`,
      outcome: status === "damaged" ? "warning" : "success",
      notes: status === "damaged" ? ["The file is damaged, so the record holds only what could be read."] : [],
    },
  ];
  return events.flatMap((event) => event || []);
}
