import { msg } from "../i18n";

/** What a package can be written as. */
export const writtenContainers = ["folder", "zip", "tar"] as const;
export type WrittenContainer = (typeof writtenContainers)[number];

/** What a package can be read from. */
export type Container = WrittenContainer | "tar.gz";

export const containerLabels: Record<Container, string> = {
  folder: msg("Folder"),
  zip: msg("ZIP file"),
  tar: msg("Tar file"),
  "tar.gz": msg("Tar file, compressed with gzip"),
};

/** For file dialogs, which know only the last extension of a name. */
export const archiveExtensions: string[] = ["zip", "tar", "tgz", "gz"];

/** What the name of a package that is to be written asks for. */
export function containerNamedBy(name: string): WrittenContainer {
  if (/\.zip$/i.test(name)) return "zip";
  return /\.tar$/i.test(name) ? "tar" : "folder";
}
