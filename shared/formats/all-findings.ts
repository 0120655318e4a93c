import { qualityFindings } from "../cloud";
import { identifyFindings } from "../identify";
import { descriptionFindings, folderFindings, inspectionFindings, type FindingKinds } from "../inspection";
import { formats } from "./formats";

/** Every finding about a file or a description, under the headings of docs/findings.md. */
export const findingsByArea: Record<string, FindingKinds> = {
  "Any file": { ...identifyFindings, ...inspectionFindings },
  "The folder": folderFindings,
  "Scan quality": qualityFindings,
  ...Object.fromEntries(Object.values(formats).map(({ label, findings }) => [label, findings])),
  "The description": descriptionFindings,
};

export const findingKinds: FindingKinds = Object.assign({}, ...Object.values(findingsByArea));
