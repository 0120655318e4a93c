// What CSIP requires of the structural map.
import type { MetsElement } from "../read-mets";
import { attributeOf, metsChildren, descendantsOf } from "./mets-element";
import type { Requirements } from "./requirements";

/** The divisions that point at the file groups of the same name, with the numbers for ID, label and pointer. */
const groupDivisions = [
  { use: "Documentation", id: "CSIP94", label: "CSIP95", pointer: "CSIP116" },
  { use: "Schemas", id: "CSIP98", label: "CSIP99", pointer: "CSIP118" },
  { use: "Representations", id: "CSIP102", label: null, pointer: "CSIP119" },
];

/** The USE of each file group, by its ID. */
type Uses = Map<string, string>;

export function checkStructureMap(must: Requirements, mets: MetsElement, isRoot: boolean): void {
  const maps = metsChildren(mets, "structMap");
  if (maps.length === 0) return must.lacks("CSIP80", mets, "structMap");
  const map = must.one("CSIP82", mets, 'structMap LABEL="CSIP"', labelled(maps, "CSIP"));
  if (!map) return;
  must.attribute("CSIP81", map, "TYPE", ["PHYSICAL"]);
  must.attribute("CSIP83", map, "ID");
  const top = must.one("CSIP84", map, "div");
  if (!top) return;
  must.attribute("CSIP85", top, "ID");
  // CSIP describes the divisions for the package as a whole; makers lay out a representation's in different ways.
  if (!isRoot) return;

  const divisions = metsChildren(top, "div");
  const metadata = must.one("CSIP88", top, 'div LABEL="Metadata"', labelled(divisions, "Metadata"));
  if (metadata) must.attribute("CSIP89", metadata, "ID");
  const groups = descendantsOf(mets, "fileGrp");
  const uses: Uses = new Map(groups.map((group) => [attributeOf(group, "ID"), attributeOf(group, "USE")]));
  for (const division of divisions) {
    checkGroupDivision(must, division, uses);
    if (metsChildren(division, "mptr").length > 0) checkRepresentationDivision(must, division, uses);
  }
}

function checkGroupDivision(must: Requirements, division: MetsElement, uses: Uses): void {
  const pointers = metsChildren(division, "fptr");
  const label = attributeOf(division, "LABEL");
  for (const { use, ...numbers } of groupDivisions) {
    const isOfUse = (id: string): boolean => uses.get(id)?.startsWith(use) ?? false;
    if (label === use) {
      must.attribute(numbers.id, division, "ID");
      for (const pointer of pointers) must.attribute(numbers.pointer, pointer, "FILEID", isOfUse);
    } else if (numbers.label && pointers.some((pointer) => isOfUse(attributeOf(pointer, "FILEID")))) {
      // A representation may have schemas and documentation of its own.
      if (!label.startsWith("Representations")) must.attribute(numbers.label, division, "LABEL", [use]);
    }
  }
}

function checkRepresentationDivision(must: Requirements, division: MetsElement, uses: Uses): void {
  must.attribute("CSIP106", division, "ID");
  must.attribute("CSIP107", division, "LABEL", (label) => /^representations\/./i.test(label));
  const pointer = must.one("CSIP109", division, "mptr");
  if (!pointer) return;
  must.attribute("CSIP108", pointer, "xlink:title", (id) => uses.has(id));
  must.attribute("CSIP110", pointer, "xlink:href");
  must.attribute("CSIP111", pointer, "xlink:type", ["simple"]);
  must.attribute("CSIP112", pointer, "LOCTYPE", ["URL"]);
}

function labelled(elements: MetsElement[], label: string): MetsElement[] {
  return elements.filter((element) => attributeOf(element, "LABEL") === label);
}
