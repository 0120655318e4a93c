import type { DepositFile, DescribedValue, Origin } from "../deposit";
import { documentStatements } from "../documents";
import { isIdentified, viewOf, type Inspection } from "../formats";
import { msg, nameKey } from "../i18n";
import type { Statement } from "../inspection";
import { buildmElement, findElement, type BuildmElement, type Scope } from "../metadata";
import { baseName } from "../paths";
import { statedDateDoubt } from "./date-doubts";
import { readValue, writableText } from "./spelling/read-value";
import { describedValue } from "./spelling/reading";

/** Something that a file says, or that follows from it. */
export interface ValueCandidate extends Pick<Statement, "isWorthless" | "whereabouts"> {
  element: BuildmElement;
  value: DescribedValue;
  /** Why it is only a suggestion, as a text for translation; null if it may fill its field unasked. */
  doubt: string | null;
}

type Said = [scope: Scope, name: string, text: string | null | undefined, origin: Origin, verdict?: Verdict];
type Verdict = Pick<Statement, "doubt" | "isWorthless" | "whereabouts">;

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
    known = {
      fileId,
      candidates: toCandidates(statementsOf(fileId, inspection)).map((said) => judged(said, inspection)),
    };
    inspected.set(inspection, known);
  }
  return [...own, ...known.candidates];
}

/** Adds the doubts that hold for every format. A doubted value says so itself, in case someone chooses it. */
function judged(said: ValueCandidate, inspection: Inspection): ValueCandidate {
  const { element, value } = said;
  const doubt = said.doubt ?? statedDateDoubt(element, value, inspection);
  if (!doubt) return said;
  const origin: Origin = value.origin.kind === "extracted" ? { ...value.origin, doubted: true } : value.origin;
  return { ...said, doubt, value: { ...value, origin } };
}

function toCandidates(statements: Said[]): ValueCandidate[] {
  return statements.flatMap(([scope, name, written, origin, verdict]) => {
    const element = buildmElement(scope, name);
    const reading = written ? readValue(element, writableText(written), { decimalMark: "." }) : null;
    if (!reading?.text) return [];
    return [{ element, value: describedValue(reading, origin), ...verdict, doubt: verdict?.doubt ?? null }];
  });
}

function statementsOf(fileId: string, inspection: Inspection): Said[] {
  const { format, document } = inspection;
  const view = viewOf(inspection);
  const origin: Origin = { kind: "derived", how: fileFormat, fileId };
  const read = (view?.statements ?? (document ? documentStatements(document) : []))
    .filter(({ subject, element }) => findElement(`${subject}.${element}`))
    .map(({ subject, element, text, source, ...verdict }): Said => {
      const from: Origin =
        "how" in source ? { kind: "derived", ...source, fileId } : { kind: "extracted", fileId, ...source };
      return [subject, element, text, from, verdict];
    });
  const ofFormat: Said[] = [
    ["object", "format", format.mimeType === "application/octet-stream" ? null : format.mimeType, origin],
    ["object", "hasFormatDetails", [format.name, format.version].filter(Boolean).join(" "), origin],
    ["object", "hasType", view && { cloud: "Scan", model: "Model" }[view.kind], origin],
  ];
  return isIdentified(format) ? [...read, ...ofFormat] : read;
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

/** Equal for texts that say the same. Digits keep their signs, or 1.5 and 15 would agree. */
export function gistOf(text: string): string {
  return /\d/.test(text) ? text.toLowerCase() : nameKey(text) || text;
}

/** Of two spellings of a name, the one that is all in one case is the worse. */
export function isShouted(text: string): boolean {
  return text === text.toUpperCase() || text === text.toLowerCase();
}
