// What CSIP and SIP require of the root element and the header.
import type { MetsElement } from "../read-mets";
import { attributeOf, metsChildren } from "./mets-element";
import { isDateTime, type Requirements } from "./requirements";

/** CSIP 2.2.0's vocabulary, which includes those of the earlier versions. */
// prettier-ignore
const contentCategories = [
  "Textual works – Print", "Textual works – Digital", "Textual works – Electronic Serials",
  "Digital Musical Composition (score-based representations)", "Musical Scores - Print", "Musical Scores - Digital",
  "Photographs – Print", "Photographs – Digital", "Other Graphic Images – Print", "Other Graphic Images – Digital",
  "Microforms", "Audio – On Tangible Medium (digital or analog)", "Audio – Media-independent (digital)",
  "Motion Pictures – Digital and Physical Media", "Video – File-based and Physical Media", "Software",
  "Software and Video Games", "Email", "Datasets", "Geospatial Data",
  "Geographic Information System (GIS) - Vector Data", "GIS Raster and Georeferenced Images",
  "GIS Vector and Raster Combined", "Non-GIS Cartographic", "2D and 3D Computer Aided Design",
  "Design (schematics, architectural drawings) - Print", "Scanned 3D Objects (output from photogrammetry scanning)",
  "Databases", "Websites", "Web Archives", "Collection", "Event", "Image", "Interactive resource", "Moving image",
  "Sound", "Still image", "Text", "Physical object", "Service", "Mixed", "Other",
];

/** The specification itself mixes dashes and capitals. */
function isContentCategory(value: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, "");
  return contentCategories.some((category) => letters(category) === letters(value));
}

export function checkHeader(must: Requirements, mets: MetsElement, isRoot: boolean): void {
  must.attribute("CSIP1", mets, "OBJID");
  must.attribute("CSIP2", mets, "TYPE", isContentCategory);
  if (attributeOf(mets, "TYPE") === "OTHER") must.attribute("CSIP2", mets, "csip:OTHERTYPE");
  must.attribute("CSIP6", mets, "PROFILE");
  const header = must.one("CSIP117", mets, "metsHdr");
  if (!header) return;
  must.attribute("CSIP7", header, "CREATEDATE", isDateTime);
  must.attribute("CSIP9", header, "csip:OAISPACKAGETYPE", ["SIP", "AIP", "DIP", "AIU", "AIC"]);
  // The DILCIS Board's own library names agents in the root METS only.
  if (!isRoot) return;
  checkSoftwareAgent(must, header);
  if (declaresSip(mets)) checkSubmission(must, mets, header);
}

export function declaresSip(mets: MetsElement): boolean {
  return /\/E-ARK-SIP[^/]*$/i.test(attributeOf(mets, "PROFILE"));
}

function checkSoftwareAgent(must: Requirements, header: MetsElement): void {
  // Of several agents, that which comes nearest is meant as the software.
  const likeness = (agent: MetsElement): number =>
    2 * Number(attributeOf(agent, "OTHERTYPE") === "SOFTWARE") +
    Number(attributeOf(agent, "TYPE") === "OTHER") +
    Number(attributeOf(agent, "ROLE") === "CREATOR") +
    Number(metsChildren(agent, "note").some(isVersionNote));
  const [agent] = metsChildren(header, "agent").sort((a, b) => likeness(b) - likeness(a));
  if (!agent) return must.lacks("CSIP10", header, "agent");
  must.attribute("CSIP11", agent, "ROLE", ["CREATOR"]);
  must.attribute("CSIP12", agent, "TYPE", ["OTHER"]);
  must.attribute("CSIP13", agent, "OTHERTYPE", ["SOFTWARE"]);
  must.text("CSIP14", agent, "name");
  const note = must.text("CSIP15", agent, "note");
  if (note) must.attribute("CSIP16", note, "csip:NOTETYPE", ["SOFTWARE VERSION"]);
}

function isVersionNote(note: MetsElement): boolean {
  return attributeOf(note, "csip:NOTETYPE") === "SOFTWARE VERSION";
}

function checkSubmission(requirements: Requirements, mets: MetsElement, header: MetsElement): void {
  requirements.attribute("SIP4", header, "csip:OAISPACKAGETYPE", ["SIP"]);
  // What is asked of these agents has changed from version to version, and only a profile from 2.2 on tells which.
  const must = requirements.toleratedIf(!/-v2-[2-9]/.test(attributeOf(mets, "PROFILE")));
  const agents = metsChildren(header, "agent");
  const withRole = (role: string): MetsElement[] => agents.filter((agent) => attributeOf(agent, "ROLE") === role);
  const parties = ["ORGANIZATION", "INDIVIDUAL"];
  const checkNotes = (requirement: string, agent: MetsElement): void => {
    for (const note of metsChildren(agent, "note")) {
      must.attribute(requirement, note, "csip:NOTETYPE", ["IDENTIFICATIONCODE"]);
    }
  };
  for (const agent of withRole("ARCHIVIST")) {
    must.attribute("SIP11", agent, "TYPE", parties);
    must.text("SIP12", agent, "name");
    checkNotes("SIP14", agent);
  }
  for (const agent of withRole("PRESERVATION")) {
    must.attribute("SIP28", agent, "TYPE", ["ORGANIZATION"]);
    must.text("SIP29", agent, "name");
    checkNotes("SIP31", agent);
  }
  // A submitter and a contact person may have the same role and type, so the notes of neither can be judged.
  const submitters = agents.filter(
    (agent) => attributeOf(agent, "ROLE") !== "PRESERVATION" && parties.includes(attributeOf(agent, "TYPE")),
  );
  if (submitters.length === 0) must.lacks("SIP15", header, 'agent TYPE="ORGANIZATION|INDIVIDUAL"');
  for (const agent of submitters) {
    must.attribute("SIP16", agent, "ROLE");
    must.text("SIP18", agent, "name");
  }
}
