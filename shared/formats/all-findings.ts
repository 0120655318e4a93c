import { qualityFindings } from "../cloud";
import { identifyFindings } from "../identify";
import { inspectionFindings, type FindingKinds } from "../inspection";
import { formats } from "./formats";

/** Every finding that an inspection can give, under the headings of docs/findings.md. */
export const findingsByArea: Record<string, FindingKinds> = {
  "Any file": { ...identifyFindings, ...inspectionFindings },
  "Scan quality": qualityFindings,
  ...Object.fromEntries(Object.values(formats).map(({ label, findings }) => [label, findings])),
};

export const findingKinds: FindingKinds = Object.assign({}, ...Object.values(findingsByArea));
