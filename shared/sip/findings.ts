import { msg } from "../i18n";
import type { FindingKinds } from "../inspection";

/** What `verify` can find in a package. Any error makes the package invalid. */
export const packageFindings = {
  "package-file-missing": {
    severity: "error",
    layer: "container",
    title: msg("Missing file"),
    advice: msg("Copy the package again from its source, or ask its maker for the file."),
  },
  "package-file-extra": {
    severity: "error",
    layer: "container",
    title: msg("Extra file"),
    advice: msg("Remove the file, or make a new package that includes it."),
  },
  "package-system-file": {
    severity: "error",
    layer: "container",
    title: msg("Extra system file"),
    advice: msg("A file manager left it there when the package was opened. Delete it."),
  },
  "package-file-altered": {
    severity: "error",
    layer: "data",
    title: msg("Altered file"),
    advice: msg("Copy the package again from its source. If the change was meant, make a new package."),
  },
  "package-file-unreadable": {
    severity: "error",
    layer: "container",
    title: msg("Unreadable file"),
    advice: msg("Check the drive and the file's permissions, or copy the package again from its source."),
  },
  "package-path-outside": {
    severity: "error",
    layer: "container",
    title: msg("Path that leads out of the package"),
    advice: msg("It was not followed. Do not unpack this package; ask its maker for a new one."),
  },
  "package-link": {
    severity: "error",
    layer: "container",
    title: msg("Link or special file"),
    advice: msg("It was not followed. Put the file itself in its place."),
  },
  "package-zip-damaged": {
    severity: "error",
    layer: "container",
    title: msg("Damaged ZIP file"),
    advice: msg("It may have been cut short in transfer. Copy or download it again."),
  },
  "package-tar-damaged": {
    severity: "error",
    layer: "container",
    title: msg("Damaged tar file"),
    advice: msg("It may have been cut short in transfer. Copy or download it again."),
  },
  "package-structure": {
    severity: "error",
    layer: "container",
    title: msg("Package that breaks the rules of its format"),
    advice: msg("Make the package again, or ask its maker to."),
  },
  "package-list-malformed": {
    severity: "error",
    layer: "syntax",
    title: msg("Malformed list or tag file"),
    advice: msg("Correct that line in a plain text editor, or make the package again."),
  },
  "package-mets-malformed": {
    severity: "error",
    layer: "syntax",
    title: msg("Unreadable METS document"),
    advice: msg("Copy the package again from its source, or make it again."),
  },
  "package-mets-reference": {
    severity: "error",
    layer: "schema",
    title: msg("Broken METS reference"),
    advice: msg("Make the package again, or ask its maker to."),
  },
  "package-requirement": {
    severity: "error",
    layer: "schema",
    title: msg("E-ARK requirement that is not met"),
    advice: msg("Make the package again, or ask its maker to. The E-ARK specifications explain each number."),
  },
  "package-listed-file-dropped": {
    severity: "error",
    layer: "container",
    title: msg("Listed file that Archivematica deletes"),
    advice: msg("Rename the file, or make the package again with Datestone, which renames it."),
  },
  "package-oxum-differs": {
    severity: "error",
    layer: "header",
    title: msg("Wrong total size or number of files"),
    advice: msg("Look for missing, extra or altered files. If there are none, the bag was made wrongly."),
  },
  "package-not-checked": {
    severity: "warning",
    layer: "risk",
    title: msg("Content that cannot be checked"),
    advice: msg("A change to it would go unnoticed. Ask the package's maker for SHA-256 digests of all files."),
  },
  "package-requirement-tolerated": {
    severity: "warning",
    layer: "schema",
    title: msg("E-ARK requirement that common tools pass over"),
    advice: msg("A strict validator may refuse the package. Ask the archive whether it takes it."),
  },
  "package-top-folder": {
    severity: "warning",
    layer: "container",
    title: msg("Transfer inside a top folder"),
    advice: msg("Hand in the unpacked folder, or make the package again with objects and metadata at its top."),
  },
  "package-file-dropped": {
    severity: "warning",
    layer: "risk",
    title: msg("File that Archivematica deletes"),
    advice: msg("If the archive is to keep the file, rename it and add it to the checksum file."),
  },
  "package-irregular": {
    severity: "warning",
    layer: "syntax",
    title: msg("Irregular, but readable"),
    advice: msg("A stricter tool may refuse the package. Make it again before you send it."),
  },
  "package-name-risk": {
    severity: "warning",
    layer: "risk",
    title: msg("Name that may not survive a copy"),
    advice: msg("Another system may merge, change or drop such files. Verify the package again after each copy."),
  },
  "package-tag-unlisted": {
    severity: "info",
    layer: "container",
    title: msg("Tag file without a digest"),
    advice: msg("BagIt allows this. If it was not there when the bag was made, remove it."),
  },
  "package-system-file-dropped": {
    severity: "info",
    layer: "container",
    title: msg("System file that Archivematica deletes"),
    advice: msg("A file manager left it there. It does no harm."),
  },
} satisfies FindingKinds;

export type PackageFindingCode = keyof typeof packageFindings;
