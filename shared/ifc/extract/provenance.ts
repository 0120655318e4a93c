import { ifcLimits } from "../../limits";
import type { IfcModel } from "../instances/ifc-model";
import type { Instance } from "../instances/instance";
import { asText, members } from "../step/values";
import type { IfcHeader } from "../summary";
import { originAt, type CandidateOrigin, type Candidates } from "./candidates";
import { doubts, nameDoubt, organizationDoubt, personDoubt } from "./doubts";
import { readIso8601 } from "./header";

/** IFC 1.0 came out in 1997. An earlier time stamp is an unset clock. */
const firstYear = "1996";

/** The file's creator and time, as its header gives them. */
export function offerHeader(header: IfcHeader, candidates: Candidates, entity: string): void {
  const field = (name: string): CandidateOrigin => ({ instance: null, where: `${entity}.${name}` });
  for (const author of header.authors) {
    candidates.offerJudged("object.creator", author, field("author"), personDoubt, "ifc-placeholder-author");
  }
  for (const name of header.organizations) {
    // A list such as ('Vendor AG', 'Munich') goes on with the vendor's address.
    const judge = (text: string): string | null =>
      organizationDoubt(header.organizations[0]) === doubts.vendor ? doubts.vendor : organizationDoubt(text);
    candidates.offerJudged("object.creator", name, field("organization"), judge, "ifc-placeholder-name");
  }
  const doubt = header.name && nameDoubt(header.name);
  if (header.name && doubt === doubts.placeholder)
    candidates.report("ifc-placeholder-name", "object.name", header.name, field("name"), doubt);

  const created = readIso8601(header.timeStamp ?? "");
  const judge = (): string | null => (created ? (created < firstYear ? doubts.defaultDate : null) : doubts.notIso);
  candidates.offerJudged(
    "object.dateCreated",
    created ?? header.timeStamp,
    field("time_stamp"),
    judge,
    "ifc-doubtful-date",
  );
}

/** The user who owns the project's data made the file. That says nothing of who owns the building. */
export function offerOwningUser(model: IfcModel, candidates: Candidates): void {
  const user = (model.first("IfcProject")?.ref("OwnerHistory") ?? model.first("IfcOwnerHistory"))?.ref("OwningUser");
  if (user) offerActor(user, "object.creator", candidates);
}

/** Owners and architects: the actors, people and organisations that the model gives these roles. */
export function offerRoles(model: IfcModel, candidates: Candidates): void {
  const some = (type: string): Instance[] => model.some(type, ifcLimits.summaryList);
  for (const holder of ["IfcActor", "IfcPersonAndOrganization", "IfcOrganization", "IfcPerson"].flatMap(some)) {
    const actor = holder.ref("TheActor") ?? holder;
    const assignments = holder.is("IfcActor") ? holder.usedBy("IfcRelAssignsToActor", "RelatingActor") : [];
    const roles = [...actor.refs("Roles"), ...assignments.flatMap((assignment) => assignment.refs("ActingRole"))]
      .map((role) => (role.text("Role") === "USERDEFINED" ? role.text("UserDefinedRole") : role.text("Role")))
      .concat(holder.text("PredefinedType"))
      .map((role) => role?.toUpperCase());
    if (roles.includes("ARCHITECT")) offerActor(actor, "asset.architect", candidates);
    if (roles.includes("OWNER") || roles.includes("BUILDINGOWNER")) offerActor(actor, "asset.owner", candidates);
    else if (roles.includes("CLIENT")) offerActor(actor, "asset.owner", candidates, doubts.client);
  }
}

function offerActor(
  actor: Instance,
  element: "object.creator" | "asset.architect" | "asset.owner",
  candidates: Candidates,
  doubt: string | null = null,
): void {
  const isPair = actor.is("IfcPersonAndOrganization");
  for (const party of isPair ? [...actor.refs("ThePerson"), ...actor.refs("TheOrganization")] : [actor]) {
    const isPerson = party.is("IfcPerson");
    const name = isPerson ? fullName(party) : party.text("Name");
    const judge = (text: string): string | null => (isPerson ? personDoubt : organizationDoubt)(text) ?? doubt;
    const code =
      element !== "object.creator" ? undefined : isPerson ? "ifc-placeholder-author" : "ifc-placeholder-name";
    candidates.offerJudged(element, name || null, originAt(party), judge, code);
  }
}

/** Revit splits a name at its spaces, so a particle such as "van" stands among the middle names. */
function fullName(person: Instance): string {
  const [given, family] = [person.text("GivenName"), person.text("FamilyName")];
  const middle = given && family ? members(person.value("MiddleNames")).map(asText) : [];
  return [given, ...middle, family].filter(Boolean).join(" ");
}
