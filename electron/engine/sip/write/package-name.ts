import path from "node:path";
import { phrase, type Message } from "../../../../shared/i18n";
import { Failure } from "../../../../shared/io";
import { planRenames, renameReasons, type Rename } from "../../../../shared/paths";
import { containerNamedBy } from "../../../../shared/sip";

function repairOf(name: string): Rename | undefined {
  return planRenames([name], [])[0];
}

function nameOf(out: string): string {
  return path.basename(path.resolve(out));
}

function stemOf(archive: string): string {
  return archive.slice(0, archive.lastIndexOf(".")).replace(/^\.*$/, "package");
}

/** The name of the package's root folder. Inside an archive it follows the same rules as the names of the files. */
export function rootName(out: string): string {
  const name = nameOf(out);
  if (containerNamedBy(name) === "folder") return name;
  return repairOf(stemOf(name))?.to ?? stemOf(name);
}

/** Refuses a name that promises a kind of archive which would not be written, or that this system cannot hold. */
export function requireWritableName(out: string, platform: NodeJS.Platform = process.platform): void {
  if (/\.(gz|tgz|bz2|tbz2?|xz|txz|zst|7z|rar)$/i.test(nameOf(out))) {
    const message = phrase("Cannot write {path}: Datestone does not compress packages.", { path: out });
    throw new Failure(
      "unsupported",
      message,
      "Choose a name that ends in .tar or .zip. A tar can be compressed afterwards.",
    );
  }
  const repair = repairOf(nameOf(out));
  // Node would make "con" or "mill." all the same, and Explorer could then neither open nor delete it.
  if (platform !== "win32" || repair?.reason !== "forbidden") return;
  throw new Failure(
    "invalid",
    phrase("Cannot write {path}: Windows cannot hold this name.", { path: out }),
    phrase('Choose another name, such as "{name}".', { name: repair.to }),
  );
}

/** The package is written under the name that was asked for, since a script will look for it there. */
export function packageNameWarnings(out: string, hasTopFolder: boolean): Message[] {
  const name = nameOf(out);
  const own = repairOf(name);
  const top = hasTopFolder && containerNamedBy(name) !== "folder" ? repairOf(stemOf(name)) : undefined;
  const values = ({ from, to, reason }: Rename): { from: string; to: string; reason: Message } => ({
    from,
    to,
    reason: { text: renameReasons[reason] },
  });
  const warnings: Message[] = [];
  if (own)
    warnings.push(phrase('The package is called "{from}". {reason} A name such as "{to}" is safe.', values(own)));
  if (top) warnings.push(phrase('The folder inside the package is called "{to}", not "{from}". {reason}', values(top)));
  return warnings;
}
