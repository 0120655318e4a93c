import { qualityFindings } from "../cloud/quality/findings";
import { metadataFindings } from "../metadata/findings";
import { ifcFindings } from "../ifc/findings";
import { e57Findings } from "../e57/findings";
import { identifyFindings } from "../identify/findings";
import type { FindingKinds } from "./finding";
import { inspectionFindings } from "./findings";

/** Every finding that an inspection can give, under the headings of docs/findings.md. */
export const findingsByArea: Record<string, FindingKinds> = {
  "Any file": { ...identifyFindings, ...inspectionFindings, ...metadataFindings },
  E57: e57Findings,
  "Scan quality": qualityFindings,
  IFC: ifcFindings,
};

export const findingKinds: FindingKinds = Object.assign({}, ...Object.values(findingsByArea));
