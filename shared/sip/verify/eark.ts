import { phrase } from "../../i18n";
import { folderOf } from "../../paths";
import { packageRecordPath } from "../layout";
import type { Audit } from "./audit";
import { CsipCheck, type EarkKind } from "./csip/csip-check";
import type { Breach } from "./csip/requirements";
import { auditMets } from "./mets";

const representationMets = /^representations\/[^/]+\/METS\.xml$/;

/** Every file is named by the root METS or by a representation's, and each METS meets CSIP. Returns the content. */
export async function auditEark(audit: Audit): Promise<string[]> {
  const path = "METS.xml";
  if (!audit.files.sizes.has(path)) {
    audit.add("package-file-missing", path, phrase("METS.xml is missing. Every E-ARK package must have one."));
    return [];
  }
  const isOurs = packageRecordPath("eark", audit.files.sizes) !== undefined;
  const root = new CsipCheck(true);
  const named = await auditMets(audit, path, { base: "", isOurs, observer: root });
  if (!named || !root.kind) return [];
  const followsCsip = root.kind !== "first";
  if (followsCsip) report(audit, path, [...root.breaches, ...rootFolderBreaches(audit)]);

  const listed = new Set([path, ...named]);
  for (const document of [...listed].filter((file) => representationMets.test(file))) {
    const [base, observer] = [folderOf(document), new CsipCheck(false)];
    const files = await auditMets(audit, document, { base, isOurs, observer });
    if (files && followsCsip) report(audit, document, observer.breaches);
    // Where a METS cannot be read, calling all its files extra would only bury that finding.
    for (const file of files ?? audit.filesUnder(base)) listed.add(file);
  }
  audit.requireListed(audit.files.sizes.keys(), listed, "METS");
  stateScope(audit, root.kind);

  // A package may hold metadata alone.
  const others = [...listed].filter((file) => file !== path && !representationMets.test(file));
  const data = others.filter((file) => /^representations\/[^/]+\/data\//.test(file));
  return data.length > 0 ? data : others;
}

function rootFolderBreaches({ files }: Audit): Breach[] {
  if (files.topFolder !== null) return [];
  return [{ requirement: "CSIPSTR1", detail: phrase("The archive has no root folder around it."), tolerated: true }];
}

function report(audit: Audit, path: string, breaches: Breach[]): void {
  for (const { requirement, detail, tolerated } of breaches) {
    const wording = phrase("{path} does not meet {requirement}. {detail}", { path, requirement, detail });
    audit.add(tolerated ? "package-requirement-tolerated" : "package-requirement", path, wording);
  }
}

function stateScope({ checked, notChecked }: Audit, kind: EarkKind): void {
  checked.push(phrase("Whether METS lists every file, and whether each file and ID which it refers to is there."));
  notChecked.push(phrase("Whether the root METS.xml is unaltered: nothing in an E-ARK package holds its digest."));
  if (kind === "first") {
    notChecked.push(phrase("The E-ARK requirements: the package follows a version before CSIP 2.0."));
    return;
  }
  checked.push(phrase("The MUST requirements of CSIP 2 for the elements and attributes of METS."));
  if (kind === "sip") checked.push(phrase("The MUST requirements of E-ARK SIP for the package type and the agents."));
  else
    notChecked.push(
      phrase("The requirements of E-ARK SIP, AIP and DIP: the package does not declare the SIP profile."),
    );
  notChecked.push(
    phrase(
      "E-ARK's SHOULD and MAY requirements, its folder layout, the divisions in a representation's METS, and whether media types are registered.",
    ),
  );
}
