import { limitedFigures, type Quality } from "../cloud";
import { isIdentified, viewOf, type Inspection } from "../formats";
import { phrase, series } from "../i18n";
import type { FormatIdentification } from "../identify";
import { FindingLog, gravestFirst, inspectionFindings, type Finding, type Severity } from "../inspection";
import type { Policy } from "./policy";

type Log = FindingLog<keyof typeof inspectionFindings>;

/** An inspection as a policy sees it: with its severities, its own findings and its verdict. */
export function applyPolicy(inspection: Inspection, policy: Policy | null): Inspection {
  if (!policy) return inspection;
  const log: Log = new FindingLog(inspectionFindings);
  checkFormat(inspection.format, policy, log);
  const view = viewOf(inspection);
  if (view?.kind === "model") checkSchema(view.schema, policy, log);
  if (view?.kind === "cloud") checkQuality(view.quality, policy, log);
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
  const names = isIdentified(format) ? [format.puid, format.mimeType, format.family] : [];
  if (allowedFormats.some((pattern) => pattern === "*" || names.some((value) => matches(pattern, value)))) return;
  const values = { policy: name, format: format.name, puid: format.puid ?? phrase("no PUID") };
  log.add("policy-format", phrase('The policy "{policy}" does not allow {format} ({puid}).', values));
}

function checkSchema(schema: string | null, { name, allowedSchemas }: Policy, log: Log): void {
  if (!allowedSchemas || allowedSchemas.some((pattern) => matches(pattern, schema))) return;
  const values = { declared: schema ?? phrase("no schema"), policy: name, allowed: allowedSchemas.join(", ") };
  log.add("policy-schema", phrase('The model declares {declared}; the policy "{policy}" allows {allowed}.', values));
}

function checkQuality(quality: Quality | undefined, { name: policy, qualityLimits = {} }: Policy, log: Log): void {
  const { spacing, noise, registration } = limitedFigures(quality);
  const limited = [
    [phrase("point spacing"), qualityLimits.spacingMetres, spacing],
    [phrase("noise"), qualityLimits.noiseMetres, noise],
    [phrase("registration error"), qualityLimits.registrationErrorMetres, registration],
  ] as const;
  const millimetres = (metres: number): number => Number((metres * 1000).toFixed(1));
  for (const [figure, limitMetres, estimate] of limited) {
    if (limitMetres === undefined) continue;
    const values = { figure, policy, limit: millimetres(limitMetres) };
    const group = figure.text;
    if (estimate.metres === null) {
      const text = phrase('The {figure} could not be estimated; the policy "{policy}" allows {limit} mm.', values);
      const code = estimate.withheld === "not-registered" ? "policy-quality" : "policy-quality-unknown";
      log.add(code, series([text, estimate.reason], " "), { group });
    } else if (estimate.metres > limitMetres) {
      const measured = { ...values, estimate: millimetres(estimate.metres) };
      const text = phrase(
        'The {figure} is estimated at {estimate} mm; the policy "{policy}" allows {limit} mm.',
        measured,
      );
      log.add("policy-quality", text, { group });
    }
  }
}
