import { findingKinds } from "../formats";
import { msg, plural, verbatim, wordingOf, type Message } from "../i18n";
import { severities, type Finding, type Severity } from "../inspection";
import { sections, type FindingUnderReview, type Section } from "./finding-under-review";

/** All findings of one kind that need the same, across files. */
export interface FindingGroup {
  key: string;
  section: Section;
  /** The finding that gives the group its code, title and advice. */
  lead: Finding;
  /** The gravest among its members. */
  severity: Severity;
  blocks: boolean;
  members: FindingUnderReview[];
  fileIds: string[];
}

export const sectionLabels: Record<Section, string> = {
  person: msg("Needs a person"),
  nobody: msg("Needs nobody"),
  settled: msg("Settled"),
  limit: msg("Limits of the checks"),
};

/** One of the checker's limits, for all files that meet it. */
export function limitText({ lead, fileIds }: FindingGroup): Message {
  return plural(fileIds.length, "{limit} ({count} file).", "{limit} ({count} files).", { limit: titleOf(lead) });
}

export function titleOf(finding: Finding): Message {
  return Object.hasOwn(findingKinds, finding.code) ? { text: findingKinds[finding.code].title } : wordingOf(finding);
}

/** Those that block come first, and then the gravest and most widespread. */
export function groupFindings(findings: FindingUnderReview[]): FindingGroup[] {
  const groups = new Map<string, { lead: Finding; members: FindingUnderReview[] }>();
  for (const member of findings) {
    const lead = causeOf(member);
    const key = `${member.section} ${lead.code}`;
    const group = groups.get(key) ?? { lead, members: [] };
    group.members.push(member);
    groups.set(key, group);
  }
  const rank = ({ section, blocks, severity }: FindingGroup): number =>
    100 * sections.indexOf(section) + (blocks ? 0 : 10) + severities.indexOf(severity);
  return [...groups]
    .map(([key, { lead, members }]): FindingGroup => {
      const severity = severities.find((each) => members.some(({ finding }) => finding.severity === each));
      return {
        key,
        section: members[0].section,
        lead,
        severity: severity ?? lead.severity,
        blocks: members.some(({ state }) => state === "blocking"),
        members,
        fileIds: [...new Set(members.flatMap(({ fileIds }) => fileIds))],
      };
    })
    .sort((a, b) => rank(a) - rank(b) || b.fileIds.length - a.fileIds.length);
}

/** A damaged file's errors have one remedy, and so stand together under the first. */
function causeOf({ file, finding }: FindingUnderReview): Finding {
  const inspection = file?.inspection;
  if (inspection?.status !== "damaged" || finding.severity !== "error" || finding.layer === "policy") return finding;
  return inspection.findings.find(({ severity }) => severity === "error") ?? finding;
}

/** "a.ifc, b.ifc and 3 more files" */
export function fileNames(paths: string[], named = 2): Message {
  if (paths.length <= named + 1) return verbatim(paths.join(", "));
  const files = paths.slice(0, named).join(", ");
  return plural(paths.length - named, "{files} and {count} more file", "{files} and {count} more files", { files });
}
