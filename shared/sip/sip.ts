import {
  applyPolicy,
  nextVersion,
  omissionText,
  outgoingDeposit,
  pathBeforeNumbering,
  personalDetails,
  withheldMark,
  type Deposit,
  type Omission,
} from "../deposit";
import type { Surroundings } from "../describe";
import { english } from "../i18n";
import { buildingIri, idIri } from "../metadata";
import { renameReasons, type Rename } from "../paths";
import type { Pictures } from "../preview";
import type { FurtherAlgorithm } from "./digests";
import { arrangeEntities, type Entity, type SipFile } from "./entities";
import { profileLabels, type ProfileName } from "./layout";
import { depositEvents } from "./premis/deposit-events";
import { byDatestone, type NewEvent, type PremisEvent } from "./premis/event";
import { inspectionEvents } from "./premis/file-events";
import { versionEvents } from "./premis/version-events";

/** What the host settles before a package is planned. */
interface SipRequest extends Pictures {
  profile: ProfileName;
  id: string;
  created: string;
  /** Of the root folder. */
  name: string;
  furtherDigests: FurtherAlgorithm[];
  renames: Rename[];
  /** What the report holds the description against. */
  surroundings?: Surroundings;
}

/** A deposit as one package will hold it, in no profile's layout yet. */
export interface Sip extends SipRequest {
  version: number;
  deposit: Deposit;
  files: SipFile[];
  building: Entity;
  events: PremisEvent[];
  /** Those of the building and the package are under the empty id. */
  eventsByFile: ReadonlyMap<string, PremisEvent[]>;
}

export function describeSip(given: Deposit, request: SipRequest, newId: () => string): Sip {
  const deposit = outgoingDeposit(given);
  const renames = new Map(request.renames.map((rename) => [rename.from, rename]));
  const files = deposit.files.map((file, index): SipFile => {
    if (!file.inspection) throw new Error(`${file.path} was not inspected before it was packed.`);
    const packedPath = renames.get(file.path)?.to ?? file.path;
    return { ...file, inspection: applyPolicy(file.inspection, deposit.policy), packedPath, number: index + 1 };
  });
  const version = nextVersion(deposit);
  const label = deposit.asset.name?.[0]?.text ?? request.name;
  const building = arrangeEntities({ iri: buildingIri(deposit), label }, files, deposit.relations);

  const identified = (event: NewEvent): PremisEvent => ({ id: newId(), ...event });
  const renameEvents = (file: SipFile): NewEvent[] =>
    [numbering(file), renames.get(file.path)].flatMap((rename) =>
      rename ? renameEvent(file, rename, request.created) : [],
    );
  const events = [
    ...files.flatMap((file) => inspectionEvents(file, request.created, deposit.policy?.name)).map(identified),
    ...depositEvents(deposit, files),
    ...versionEvents(deposit, files),
    ...redactionEvents(given, request.created).map(identified),
    ...files.flatMap(renameEvents).map(identified),
    identified(creationEvent(deposit, request, version)),
  ];
  return { ...request, version, deposit, files, building, events, eventsByFile: groupByFile(events) };
}

export function describeOmission(omission: Omission): string {
  return `Left out: ${omission.path} (${english(omissionText(omission))})`;
}

function numbering(file: SipFile): Rename | null {
  const from = pathBeforeNumbering(file);
  return from === null ? null : { from, to: file.path, reason: "collision" };
}

function renameEvent({ id }: SipFile, rename: Rename, time: string): NewEvent {
  // Quoted as JSON, because XML cannot hold every character that a name can.
  const notes = [`Original name: ${JSON.stringify(rename.from)}; new name: ${JSON.stringify(rename.to)}`];
  const detail = renameReasons[rename.reason];
  return { type: "filename change", time, detail, outcome: "success", notes, agents: byDatestone, files: [{ id }] };
}

function redactionEvents(deposit: Deposit, time: string): NewEvent[] {
  const { length } = personalDetails(deposit).filter(({ withheld }) => withheld);
  if (length === 0) return [];
  const detail = `Personal details from the files stand as ${withheldMark} in the metadata. The files are unchanged.`;
  const notes = [`Details withheld: ${length}.`];
  return [{ type: "redaction", time, detail, outcome: "success", notes, agents: byDatestone, files: [] }];
}

function creationEvent(deposit: Deposit, { id, profile, created }: SipRequest, version: number): NewEvent {
  const { submitter, previousPackage: previous, omissions } = deposit;
  const replaces = previous ? ` It supersedes version ${previous.version}, ${idIri(previous.id)}.` : "";
  return {
    type: "information package creation",
    time: created,
    detail: `${profileLabels[profile]} package ${idIri(id)}, version ${version}.${replaces}`,
    outcome: "success",
    notes: omissions.map(describeOmission),
    agents: submitter ? [...byDatestone, { agent: submitter, role: "implementer" }] : byDatestone,
    files: [],
  };
}

function groupByFile(events: PremisEvent[]): Map<string, PremisEvent[]> {
  const groups = new Map<string, PremisEvent[]>();
  for (const event of events) {
    for (const id of event.files.length > 0 ? new Set(event.files.map((file) => file.id)) : [""]) {
      const group = groups.get(id);
      if (group) group.push(event);
      else groups.set(id, [event]);
    }
  }
  return groups;
}
