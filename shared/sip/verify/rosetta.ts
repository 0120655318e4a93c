import type { Audit } from "./audit";
import { auditMets } from "./mets";

/** An entity's METS. Some generators put the deposit's dc.xml beside it. */
export const rosettaMetsName = /^content\/(?!dc\.xml$)[^/]+\.xml$/i;

export async function auditRosetta(audit: Audit): Promise<void> {
  const documents = audit.filesUnder("content").filter((path) => rosettaMetsName.test(path));
  if (documents.length === 0) {
    return audit.add("package-structure", "content", "The content folder holds no METS document.");
  }
  const streams = "content/streams";
  const listed = new Set<string>();
  for (const path of documents) {
    const named = await auditMets(audit, path, { base: streams });
    for (const file of named ?? audit.filesUnder(streams)) listed.add(file);
  }
  audit.requireListed(audit.filesUnder(streams), listed, "any METS document");
}
