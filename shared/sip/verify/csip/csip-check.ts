import { resolveInside } from "../../../paths";
import { hrefSpellings } from "../mets";
import type { MetsElement, MetsObserver } from "../read-mets";
import { checkHeader, declaresSip } from "./header";
import { attributeOf, metsChildren } from "./mets-element";
import { checkFile, checkFileSection, checkGroupOfFile, checkMetadataSections } from "./references";
import { Requirements, type Breach } from "./requirements";
import { checkStructureMap } from "./structure-map";

/** "first" is the E-ARK project's format from before CSIP 2.0, which has other rules. */
export type EarkKind = "first" | "csip" | "sip";

/** Holds one METS document, as it is read, against the MUST requirements that CSIP 2.0 to 2.2 have in common. */
export class CsipCheck implements MetsObserver {
  /** Undefined until the document has been read to its end. */
  kind: EarkKind | undefined;
  readonly #must = new Requirements();
  readonly #filledGroups = new Set<MetsElement>();

  constructor(private readonly isRoot: boolean) {}

  get breaches(): Breach[] {
    return this.#must.breaches;
  }

  file(file: MetsElement, ancestors: MetsElement[]): void {
    for (const group of ancestors) if (group.name === "fileGrp") this.#filledGroups.add(group);
    checkFile(this.#must, file);
    const [location] = metsChildren(file, "FLocat");
    const path = this.isRoot && location && resolveInside("", hrefSpellings(attributeOf(location, "xlink:href"))[0]);
    if (path) checkGroupOfFile(this.#must, path, ancestors);
  }

  end(mets: MetsElement): void {
    checkHeader(this.#must, mets, this.isRoot);
    checkMetadataSections(this.#must, mets);
    checkFileSection(this.#must, mets, this.#filledGroups);
    checkStructureMap(this.#must, mets, this.isRoot);
    if (isOfFirstVersion(mets)) this.kind = "first";
    else this.kind = declaresSip(mets) ? "sip" : "csip";
  }
}

function isOfFirstVersion(mets: MetsElement): boolean {
  const profile = attributeOf(mets, "PROFILE");
  if (/dilcis\.eu/i.test(profile)) return false;
  const labels = metsChildren(mets, "structMap").map((map) => attributeOf(map, "LABEL"));
  return (
    /ra\.ee\/METS|eark-project\.(com|eu)|dasboard\.eu/i.test(profile) ||
    labels.some((label) => /^(E-ARK|Common Specification) structural map$/i.test(label))
  );
}
