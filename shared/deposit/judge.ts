import type { Quality } from "../cloud/quality/quality";
import { phrase } from "../i18n/message";
import { FindingLog, gravestFirst, type Finding, type Severity } from "../inspection/finding";
import { inspectionFindings } from "../inspection/findings";
import type { FormatIdentification, Inspection } from "../inspection/inspection";
import type { Policy } from "./policy";

type Log = FindingLog<keyof typeof inspectionFindings>;

/** An inspection as a policy sees it: with its severities, its own findings and its verdict. */
export function applyPolicy(inspection: Inspection, policy: Policy | null): Inspection {
  if (!policy) return inspection;
  const log: Log = new FindingLog(inspectionFindings);
  checkFormat(inspection.format, policy, log);
  if (inspection.ifc) checkSchema(inspection.ifc.schema, policy, log);
  if (inspection.e57) checkQuality(inspection.e57.quality, policy, log);
  const damaged = inspection.status === "damaged";
  const graded = (finding: Finding): Finding => ({
    ...finding,
    severity: severityUnder(policy, finding) ?? finding.severity,
  });
  // If these were lowered, a file that is broken or unchecked would be exported with nothing to accept.
  const staysError = (finding: Finding): boolean => finding.severity === "error" && (damaged || checkFailed(finding));
  const findings = gravestFirst([
    ...inspection.findings.map((finding) => (staysError(finding) ? finding : graded(finding))),
    ...log.findings.map(graded),
  ]);
  const passed = !damaged && !findings.some((finding) => blocksExport(finding, policy));
  return { ...inspection, findings, policy: { passed } };
}

/**
 * Whether a finding of `applyPolicy` must be accepted before export. Faults are common in good files, so an error
 * blocks only if the policy says so, or if it means that the file was never checked.
 */
export function blocksExport(finding: Finding, policy: Policy | null): boolean {
  if (finding.severity !== "error") return false;
  if (finding.layer === "policy" || checkFailed(finding)) return true;
  return policy !== null && severityUnder(policy, finding) === "error";
}

function checkFailed({ code }: Finding): boolean {
  return code === "reader-failed" || code === "engine-stopped";
}

function severityUnder({ severities = {} }: Policy, { code, layer, severity }: Finding): Severity | undefined {
  return severities[code] ?? (severity === "error" ? severities[`layer:${layer}`] : undefined);
}

function matches(pattern: string, value: string | null): boolean {
  const [wanted, found] = [pattern.toLowerCase(), (value ?? "").toLowerCase()];
  return wanted.endsWith("*") ? found.startsWith(wanted.slice(0, -1)) : found === wanted;
}

function checkFormat(format: FormatIdentification, { name, allowedFormats }: Policy, log: Log): void {
  if (!allowedFormats) return;
  // A name alone proves nothing. Text has no signature, and gets its PUID only if the content is text as well.
  const proven = format.basis === "signature" || format.basis === "content" || format.puid !== null;
  const names = proven ? [format.puid, format.mimeType, format.family] : [];
  if (allowedFormats.some((pattern) => pattern === "*" || names.some((value) => matches(pattern, value)))) return;
  const values = { policy: name, format: format.name, puid: format.puid ?? phrase("no PUID") };
  log.add("policy-format", phrase('The policy "{policy}" does not allow {format} ({puid}).', values));
}

function checkSchema(schema: string | null, { name, allowedSchemas }: Policy, log: Log): void {
  if (!allowedSchemas || allowedSchemas.some((pattern) => matches(pattern, schema))) return;
  const values = { declared: schema ?? phrase("no schema"), policy: name, allowed: allowedSchemas.join(", ") };
  log.add("policy-schema", phrase('The model declares {declared}; the policy "{policy}" allows {allowed}.', values));
}

function checkQuality(quality: Quality | null | undefined, { name, qualityLimits = {} }: Policy, log: Log): void {
  const millimetres = (metres: number): string => `${Number((metres * 1000).toFixed(1))} mm`;
  const figures = [
    ["point spacing", qualityLimits.spacingMetres, quality?.spacing?.medianMetres],
    ["noise", qualityLimits.noiseMetres, quality?.noise?.medianMetres],
    // A lone scan has nothing to be out of register with.
    [
      "registration error",
      qualityLimits.registrationErrorMetres,
      quality?.scans.length === 1 ? 0 : quality?.registration?.worstMetres,
    ],
  ] as const;
  for (const [group, limit, estimate] of figures) {
    if (limit === undefined || (estimate !== undefined && estimate <= limit)) continue;
    const allowed = `the policy "${name}" allows ${millimetres(limit)}`;
    if (estimate === undefined)
      log.add("policy-quality-unknown", `The ${group} could not be estimated; ${allowed}.`, { group });
    else log.add("policy-quality", `The ${group} is estimated at ${millimetres(estimate)}; ${allowed}.`, { group });
  }
}
