import type { Deposit, DepositFile, Description, Origin } from "../../deposit/deposit";

export const packageRecordFormat = { format: "datestone-package", version: 1 } as const;

/** `datestone.json`: what a package of ours is reopened from. Sources and previews are paths within the package. */
export interface PackageRecord {
  package: { id: string; version: number; created: string; previews: string[] };
  deposit: Deposit;
}

/** One line for each file. */
export function* packageRecordText({ deposit: { files, ...rest }, ...about }: PackageRecord): Generator<string> {
  const head = JSON.stringify({ ...packageRecordFormat, ...about, deposit: { ...rest, files: [] } });
  yield head.slice(0, -"]}}".length);
  for (const [index, file] of files.entries()) yield `${index > 0 ? "," : ""}\n${JSON.stringify(file)}`;
  yield "\n]}}\n";
}

/** The deposit without anything that tells where its files lay on this computer, but for their `source`. */
export function withoutLocalPaths(deposit: Deposit): Deposit {
  return {
    ...deposit,
    asset: portableDescription(deposit.asset),
    files: deposit.files.map(portableFile),
    activities: deposit.activities.map((activity) => ({ ...activity, origin: portableOrigin(activity.origin) })),
    conceptLinks: deposit.conceptLinks.map((link) => ({
      ...link,
      dataset: { ...link.dataset, source: bareName(link.dataset.source) },
    })),
    policy: deposit.policy && {
      ...deposit.policy,
      ids: deposit.policy.ids.map((ids) => ({ ...ids, name: bareName(ids.name) })),
    },
    exports: [],
  };
}

function portableFile(file: DepositFile): DepositFile {
  const { path, source } = file;
  const named = (text: string): string => text.replaceAll(source, () => path);
  const inspection = file.inspection && {
    ...file.inspection,
    path,
    findings: file.inspection.findings.map((finding) => ({ ...finding, message: named(finding.message) })),
  };
  return { ...file, inspection, description: portableDescription(file.description) };
}

function portableDescription(description: Description): Description {
  const portable = Object.entries(description).map(([name, values]) => [
    name,
    values.map((value) => ({ ...value, origin: portableOrigin(value.origin) })),
  ]);
  return Object.fromEntries(portable) as Description;
}

function portableOrigin(origin: Origin): Origin {
  return origin.kind === "imported" ? { ...origin, from: bareName(origin.from) } : origin;
}

/** The last part of an absolute path; any other text as it is. */
function bareName(text: string): string {
  return text.replace(/^(file:|[a-z]:)?[/\\](.*[/\\])?/is, "");
}
