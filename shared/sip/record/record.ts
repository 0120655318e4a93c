import type { Deposit } from "../../deposit";

export const packageRecordFormat = { format: "datestone-package", version: 2 } as const;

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
