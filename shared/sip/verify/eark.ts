import { folderOf } from "../paths";
import type { Audit } from "./audit";
import { auditMets } from "./mets";

const representationMets = /^representations\/[^/]+\/METS\.xml$/;

/** Completeness and fixity of an E-ARK package: every file is named by the root METS or by a representation's. */
export async function auditEark(audit: Audit): Promise<void> {
  if (!audit.files.sizes.has("METS.xml")) {
    return audit.add("package-file-missing", "METS.xml", "METS.xml is missing. Every E-ARK package must have one.");
  }
  const named = await auditMets(audit, "METS.xml", { base: "" });
  if (!named) return;
  const listed = new Set(["METS.xml", ...named]);
  for (const path of [...listed].filter((file) => representationMets.test(file))) {
    const base = folderOf(path);
    // Where a METS cannot be read, calling all its files extra would only bury that finding.
    for (const file of (await auditMets(audit, path, { base })) ?? audit.filesUnder(base)) listed.add(file);
  }
  audit.requireListed(audit.files.sizes.keys(), listed, "any METS document");
}
