import type { DepositFile, DescribedValue, Origin } from "../deposit/deposit";
import { baseName } from "../deposit/files";
import type { E57Summary } from "../e57/summary";
import { formatDegrees } from "../geo/position";
import { msg } from "../i18n/message";
import type { BuildmCandidate } from "../ifc/summary";
import type { Inspection } from "../inspection/inspection";
import { buildmElement, findElement, type BuildmElement, type Scope } from "../metadata/buildm/elements";
import { readValue, writableText } from "./spelling/read-value";

/** Something that a file says, or that follows from it. */
export interface ValueCandidate {
  element: BuildmElement;
  value: DescribedValue;
  /** Why it is only a suggestion, as a text of the message catalogue; null if it may fill its field unasked. */
  doubt: string | null;
}

type Statement = [scope: Scope, name: string, text: string | null | undefined, origin: Origin, doubt?: string | null];

const [title, size] = [buildmElement("object", "name"), buildmElement("object", "filesize")];
const fileName = msg("The file's name");
const fileSize = msg("Measured from the file");
const fileFormat = msg("The file's identified format");

/** Reading what a file says costs more than looking it up, and an inspection never changes. */
const inspected = new WeakMap<Inspection, { fileId: string; candidates: ValueCandidate[] }>();

/** All that one file says about itself and about the building. Those of one element stand in order of trust. */
export function candidatesOf({ id: fileId, path, bytes, inspection }: DepositFile): ValueCandidate[] {
  const name = writableText(baseName(path));
  const derived = (element: BuildmElement, text: string, how: string): ValueCandidate => ({
    element,
    value: { text, origin: { kind: "derived", how, fileId } },
    doubt: null,
  });
  const own = [
    derived(title, name.trim() || JSON.stringify(name), fileName),
    derived(size, String(inspection?.bytes ?? bytes), fileSize),
  ];
  if (!inspection) return own;
  let known = inspected.get(inspection);
  if (known?.fileId !== fileId) {
    known = { fileId, candidates: toCandidates(statementsOf(fileId, inspection)) };
    inspected.set(inspection, known);
  }
  return [...own, ...known.candidates];
}

/** It names no file: once accepted, it must outlast the copying that changes a modification time. */
export function modificationTimeCandidate({ modified }: DepositFile): ValueCandidate | undefined {
  const origin: Origin = { kind: "derived", how: msg("The time at which the file was last changed") };
  const doubt = msg("Copying or downloading a file often changes this time.");
  return toCandidates([["object", "dateCreated", modified.replace(/\.\d+/, ""), origin, doubt]])[0];
}

function toCandidates(statements: Statement[]): ValueCandidate[] {
  return statements.flatMap(([scope, name, written, origin, doubt = null]) => {
    const element = buildmElement(scope, name);
    const text = written && readValue(element, writableText(written), { decimalMark: "." }).text;
    return text ? [{ element, value: { text, origin }, doubt }] : [];
  });
}

function statementsOf(fileId: string, { format, e57, ifc }: Inspection): Statement[] {
  const origin: Origin = { kind: "derived", how: fileFormat, fileId };
  // A text file has a PUID by its name alone. A damaged scan or model that keeps only its name has none.
  const identified = format.basis === "signature" || format.basis === "content" || format.puid !== null;
  const read = [...(e57 ? scanStatements(fileId, e57) : []), ...modelStatements(fileId, ifc?.candidates ?? [])];
  const ofFormat: Statement[] = [
    ["object", "format", format.mimeType === "application/octet-stream" ? null : format.mimeType, origin],
    ["object", "hasFormatDetails", [format.name, format.version].filter(Boolean).join(" "), origin],
    ["object", "hasType", e57 ? "Scan" : ifc && "Model", origin],
  ];
  return identified ? [...read, ...ofFormat] : read;
}

function scanStatements(fileId: string, { created, position, scans }: E57Summary): Statement[] {
  const at = (where: string): Origin => ({ kind: "extracted", fileId, where });
  const located: Origin = { kind: "derived", how: msg("The middle of the scans, in their reference system"), fileId };
  const mayBeYounger = msg("This is when scanning began; the file may be younger.");
  const firstScanned = scans.flatMap((scan) => scan.acquisitionStart ?? []).sort()[0];
  return [
    ["object", "dateCreated", created, at("creationDateTime")],
    ["object", "dateCreated", firstScanned, at("acquisitionStart"), mayBeYounger],
    ["object", "unitCode", "MTR", { kind: "derived", how: msg("An E57 file always measures in metres"), fileId }],
    ["asset", "latitude", position && formatDegrees(position.latitude), located],
    ["asset", "longitude", position && formatDegrees(position.longitude), located],
  ];
}

function modelStatements(fileId: string, candidates: BuildmCandidate[]): Statement[] {
  return candidates
    .filter(({ subject, element }) => findElement(`${subject}.${element}`))
    .map(({ subject, element, text, where, doubt }) => [
      subject,
      element,
      text,
      { kind: "extracted", fileId, where },
      doubt,
    ]);
}

/** Whether several candidates can be true at once. A name may repeat, but the names that files give are rivals. */
export function addsUp({ repeatable, name }: BuildmElement): boolean {
  return repeatable && name !== "name";
}

/** What one file stands by for an element: its best value, or all of them where they add up. */
export function trustedValues(element: BuildmElement, candidates: ValueCandidate[]): DescribedValue[] {
  const trusted = candidates.filter((candidate) => candidate.element === element && candidate.doubt === null);
  return (addsUp(element) ? trusted : trusted.slice(0, 1)).map(({ value }) => value);
}
