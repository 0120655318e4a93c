import { documentListPath } from "../layout";
import type { PlannedDocument } from "../plan";

/** The documents, and after them a list of their digests, for a format that itself only guards the originals. */
export function withDocumentList(documents: PlannedDocument[]): PlannedDocument[] {
  const list: PlannedDocument = {
    path: documentListPath,
    content: (fixityOf) => documents.map(({ path }) => `${fixityOf(path).digests.sha256}  ${path}\n`),
  };
  return [...documents, list];
}
