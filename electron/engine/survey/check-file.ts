import { cloudOf, kindOf, type Inspection } from "../../../shared/formats";
import { wordingOf } from "../../../shared/i18n";
import { mayHoldScans } from "../../../shared/identify";
import type { CheckedFile } from "../../../shared/survey";

const suspicions = ["end-marker-missing", "extension-not-confirmed"];

/** What an inspection says of whether the file is whole. */
export function checkedFile(path: string, inspection: Inspection): CheckedFile {
  const { bytes, status, findings, format } = inspection;
  const isCloud = kindOf({ inspection, path }) === "cloud";
  const hidesStations = isCloud || (format.family === "other" && mayHoldScans(format, path));
  const error = findings.find(({ severity }) => severity === "error");
  if (bytes === 0) return { path, condition: "empty", hidesStations: isCloud };
  if (status === "damaged") return { path, condition: "damaged", cause: error && wordingOf(error), hidesStations };
  if (status === "unchecked") {
    if (hidesStations) return { path, condition: "unchecked-scan", hidesStations };
    const doubt = error ?? findings.find(({ code }) => suspicions.includes(code));
    return { path, condition: doubt ? "suspect" : "unchecked", cause: doubt && wordingOf(doubt), hidesStations };
  }
  if (!isCloud) return { path, condition: "whole", hidesStations: false };
  const cloud = cloudOf(inspection);
  const scans = cloud?.scans ?? [];
  const lacksPoints = scans.length === 0 || scans.some(({ points, validPoints = points }) => validPoints === 0);
  // A file that breaks rules, or passes a limit, may have points that its reader could not get at.
  if (lacksPoints && error) return { path, condition: "unreadable", cause: wordingOf(error), hidesStations };
  return { path, condition: lacksPoints ? "no-points" : "whole", hidesStations: false };
}
