import { msg } from "../../i18n/message";
import { FindingLog, type Finding, type FindingKinds } from "../../inspection/finding";
import type { Quality, ScanPair } from "./quality";

export const qualityFindings = {
  "quality-scans-detached": {
    severity: "warning",
    layer: "risk",
    title: msg("Scans overlap no other part of the survey"),
    advice: msg(
      "Check that they belong to this building and were registered. If so, scan the gap before you leave the site.",
    ),
  },
  "quality-scans-misregistered": {
    severity: "warning",
    layer: "risk",
    title: msg("Overlapping scans do not coincide"),
    advice: msg("Look at the two scans together. If their surfaces are doubled, register them again and export anew."),
  },
} as const satisfies FindingKinds;

const misregisteredMetres = 0.015;

export function findingsOf(quality: Quality, worstFirst: ScanPair[], names: (string | null)[]): Finding[] {
  const log = new FindingLog(qualityFindings);
  const label = (scan: number): string => `Scan ${scan + 1}${names[scan] ? ` ("${names[scan]?.slice(0, 80)}")` : ""}`;
  for (const { scans } of quality.overlap?.detached ?? []) {
    const subject =
      scans.length === 1 ? `${label(scans[0])} overlaps` : `${label(scans[0])} and ${scans.length - 1} more overlap`;
    const message = `${subject} no other scan, by an estimate from a sample.`;
    for (const scan of scans) log.add("quality-scans-detached", message, { where: label(scan), target: { scan } });
  }
  // Noise alone makes the estimate stray by a part of itself.
  const limit = Math.max(misregisteredMetres, 2 * (quality.noise?.medianMetres ?? 0));
  const ownError = (scan: number): number => quality.scans[scan].registrationMetres ?? 0;
  for (const { scans, errorMetres } of worstFirst.filter((pair) => pair.errorMetres > limit)) {
    const [suspect, other] = [...scans].sort((a, b) => ownError(b) - ownError(a));
    const where = `${label(suspect)} lies about ${Math.round(errorMetres * 1000)} mm off ${label(other)}`;
    log.add("quality-scans-misregistered", `${where}, by an estimate from a sample.`, {
      where,
      target: { scan: suspect },
    });
  }
  return log.findings;
}
