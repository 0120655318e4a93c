// What CSIP requires of the metadata sections and the file section.
import { phrase } from "../../../i18n";
import type { MetsElement } from "../read-mets";
import { attributeOf, metsChildren, descendantsOf, tagOf } from "./mets-element";
import { isDateTime, type Requirements } from "./requirements";

/** For each kind of section, the numbers for its ID and for the first of the nine attributes of its mdRef. */
const metadataSections = [
  { name: "dmdSec", id: "CSIP18", firstOfReference: 22 },
  { name: "digiprovMD", id: "CSIP33", firstOfReference: 36 },
  { name: "rightsMD", id: "CSIP46", firstOfReference: 49 },
];

/** The group in which the root METS must list the files of a folder. */
const groupsByFolder = [
  { requirement: "CSIP60", folder: /^documentation\//, use: "Documentation" },
  { requirement: "CSIP113", folder: /^schemas\//, use: "Schemas" },
  { requirement: "CSIP114", folder: /^representations\/[^/]+\/(data\/|METS\.xml$)/, use: "Representations" },
];

const isMediaType = (value: string): boolean => /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+\s*(;|$)/.test(value);

export function checkMetadataSections(must: Requirements, mets: MetsElement): void {
  for (const { name, id, firstOfReference } of metadataSections) {
    for (const section of descendantsOf(mets, name)) {
      must.attribute(id, section, "ID");
      if (name === "dmdSec") must.attribute("CSIP19", section, "CREATED", isDateTime);
      for (const reference of metsChildren(section, "mdRef")) {
        checkLocator(must, reference, firstOfReference);
        must.attribute(`CSIP${firstOfReference + 3}`, reference, "MDTYPE");
        checkFileFacts(must, reference, firstOfReference + 4);
      }
    }
  }
}

export function checkFile(must: Requirements, file: MetsElement): void {
  must.attribute("CSIP67", file, "ID");
  checkFileFacts(must, file, 68);
  const location = must.one("CSIP76", file, "FLocat");
  if (location) checkLocator(must, location, 77);
}

/** For a file of the root METS, which lies at `path` and stands within these elements. */
export function checkGroupOfFile(must: Requirements, path: string, ancestors: MetsElement[]): void {
  const { requirement, use } = groupsByFolder.find(({ folder }) => folder.test(path)) ?? {};
  if (!requirement || !use || ancestors.some((group) => attributeOf(group, "USE").startsWith(use))) return;
  must.breach(requirement, phrase('{path} is in no file group with USE="{use}".', { path, use }));
}

export function checkFileSection(must: Requirements, mets: MetsElement, filledGroups: Set<MetsElement>): void {
  const pointedAt = new Set(descendantsOf(mets, "fptr").map((pointer) => attributeOf(pointer, "FILEID")));
  for (const section of metsChildren(mets, "fileSec")) {
    must.attribute("CSIP59", section, "ID");
    for (const group of metsChildren(section, "fileGrp")) {
      must.attribute("CSIP64", group, "USE");
      must.attribute("CSIP65", group, "ID");
      if (filledGroups.has(group)) continue;
      // commons-ip, and so RODA, wrote empty groups for years, and pointed at none of them.
      const detail = phrase("{tag} lists no file.", { tag: tagOf(group) });
      must.toleratedIf(!pointedAt.has(attributeOf(group, "ID"))).breach("CSIP66", detail);
    }
  }
}

/** Wherever CSIP asks for these attributes, it numbers them in this order. */
function checkLocator(must: Requirements, element: MetsElement, first: number): void {
  must.attribute(`CSIP${first}`, element, "LOCTYPE", ["URL"]);
  must.attribute(`CSIP${first + 1}`, element, "xlink:type", ["simple"]);
  must.attribute(`CSIP${first + 2}`, element, "xlink:href");
}

/** Likewise these. */
function checkFileFacts(must: Requirements, element: MetsElement, first: number): void {
  must.attribute(`CSIP${first}`, element, "MIMETYPE", isMediaType);
  must.attribute(`CSIP${first + 1}`, element, "SIZE");
  must.attribute(`CSIP${first + 2}`, element, "CREATED", isDateTime);
  must.attribute(`CSIP${first + 3}`, element, "CHECKSUM");
  must.attribute(`CSIP${first + 4}`, element, "CHECKSUMTYPE");
}
