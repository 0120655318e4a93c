import { phrase } from "../../i18n";
import { Failure } from "../../io";
import { packageRecordPath } from "../layout";
import type { Audit } from "./audit";
import { auditDocumentList } from "./document-list";
import { auditMets } from "./mets";

/** An entity's METS. Some generators put the deposit's dc.xml beside it, and macOS a `._` file. */
export const rosettaMetsName = /^content\/(?!dc\.xml$|\._)[^/]+\.xml$/i;

const streams = "content/streams";

/** Returns the streams that the deposit lists. */
export async function auditRosetta(audit: Audit): Promise<string[]> {
  const content = audit.filesUnder("content");
  const documents = content.filter((path) => rosettaMetsName.test(path));
  const isOurs = packageRecordPath("rosetta", audit.files.sizes) !== undefined;
  const table = content.find((path) => /^content\/[^/]+\.csv$/i.test(path));
  if (documents.length === 0 && table && !isOurs) {
    const message = phrase("This Rosetta deposit has {table} in place of METS. That kind is not supported.", { table });
    throw new Failure("unsupported", message, "Check it with Rosetta's own tools.");
  }

  const listed = new Set<string>();
  for (const path of documents) {
    const named = await auditMets(audit, path, { base: streams, isOurs });
    for (const file of named ?? audit.filesUnder(streams)) listed.add(file);
  }
  if (documents.length === 0) {
    audit.add("package-structure", "content", phrase("The content folder holds no METS document."));
  } else {
    audit.requireListed(audit.filesUnder(streams), listed, "METS");
    audit.checked.push(
      phrase("Whether METS lists every stream, and whether each file and ID which it refers to is there."),
    );
  }
  const documentsOfOurs = [...audit.files.sizes.keys()].filter((path) => !path.startsWith(`${streams}/`));
  await auditDocumentList(audit, "rosetta", documentsOfOurs);
  audit.notChecked.push(phrase("Rosetta's rules for DNX and Dublin Core, and the settings of the archive's Rosetta."));
  return [...listed];
}
