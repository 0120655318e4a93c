import { formatDegrees, type Position } from "../../geo";
import { english, phrase, type Message } from "../../i18n";
import type { Occurrence } from "../../inspection";
import { ifcLimits } from "../../limits";
import type { IfcCode, IfcLog } from "../findings";
import type { Instance } from "../instances/instance";
import type { BuildmCandidate } from "../summary";
import { quoted } from "../wording";
import { doubts, isWorthless } from "./doubts";

export interface CandidateOrigin {
  instance: number | null;
  /** A string is made of the file's own names alone. */
  where: Message | string;
}

export type QualifiedElement = `${BuildmCandidate["subject"]}.${string}`;

export function originAt({ id, type }: { id: number; type: string }, attribute?: string): CandidateOrigin {
  return { instance: id, where: `#${id} ${type}${attribute ? `.${attribute}` : ""}` };
}

export function propertyOrigin(property: Instance): CandidateOrigin {
  const { id } = property;
  return { instance: id, where: phrase("#{id} {name} of the building", { id, name: property.text("Name") ?? "" }) };
}

/** Those beyond doubt, then those that may well be right, then the rest. Each group keeps its order. */
export function trustedFirst(candidates: BuildmCandidate[]): BuildmCandidate[] {
  const grade = ({ doubt }: BuildmCandidate): number => (doubt === null ? 0 : isWorthless(doubt) ? 2 : 1);
  const elements = [...new Set(candidates.map(({ element }) => element))];
  return elements.flatMap((name) =>
    candidates.filter(({ element }) => element === name).sort((a, b) => grade(a) - grade(b)),
  );
}

/** A value's origin as the place of a finding. */
export function faultAtOrigin({ instance, where }: CandidateOrigin): Occurrence {
  return { where, target: instance === null ? undefined : { element: instance } };
}

/** Gathers the values for buildm, and reports the doubtful ones as risks. */
export class Candidates {
  readonly #byElement = new Map<QualifiedElement, BuildmCandidate[]>();

  /** `guessed` holds the letters that the reader got by guessing a code page. */
  constructor(
    readonly log: IfcLog,
    private readonly guessed: Pick<ReadonlySet<string>, "has">,
  ) {}

  /** Call it for the most trusted source first. */
  offer(element: QualifiedElement, written: string | null, origin: CandidateOrigin, given: string | null = null): void {
    const text = written?.trim();
    const list = this.#byElement.get(element) ?? [];
    const isCoordinate = element.endsWith("itude");
    if (!text || list.length === ifcLimits.candidates) return;
    const doubt = given ?? (this.#isGuessed(text) ? doubts.guessed : null);
    if (!isCoordinate && list.some((known) => known.text === text && (doubt || !known.doubt))) return;
    const [subject, name] = element.split(".") as [BuildmCandidate["subject"], string];
    const { instance, where } = origin;
    const place = typeof where === "string" ? { where } : { where: english(where), wording: where };
    this.#byElement.set(element, [...list, { subject, element: name, text, instance, ...place, doubt }]);
  }

  /** Offers a text with the verdict of `judge`, and reports a doubt under `code`. */
  offerJudged(
    element: QualifiedElement,
    text: string | null,
    origin: CandidateOrigin,
    judge: (text: string) => string | null,
    code?: IfcCode,
  ): void {
    const doubt = text === null ? null : judge(text);
    this.offer(element, text, origin, doubt);
    if (code && text && doubt) this.report(code, element, text, origin, doubt);
  }

  offerPosition({ latitude, longitude }: Position, origin: CandidateOrigin, doubt: string | null): void {
    this.offer("asset.latitude", formatDegrees(latitude), origin, doubt);
    this.offer("asset.longitude", formatDegrees(longitude), origin, doubt);
  }

  report(code: IfcCode, element: QualifiedElement, text: string, origin: CandidateOrigin, doubt: string): void {
    // Garbled text has a finding of the syntax layer.
    if (doubt === doubts.garbled) return;
    const message = phrase("{where} is {text}. {doubt}", {
      where: origin.where,
      text: quoted(text),
      doubt: { text: doubt },
    });
    const occurrence = { where: origin.where, target: { field: element } };
    this.log.add(doubt === doubts.vendor ? "ifc-vendor-organization" : code, message, occurrence);
  }

  get list(): BuildmCandidate[] {
    return trustedFirst([...this.#byElement.values()].flat());
  }

  #isGuessed(text: string): boolean {
    // The ² of an area is ours.
    const letters = text.match(/[^ -~²\n]/gu) ?? [];
    return letters.length > 0 && letters.every((letter) => this.guessed.has(letter));
  }
}
