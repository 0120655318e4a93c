import { formatDegrees, type Position } from "../../geo/position";
import { excerpt } from "../../io/text";
import { ifcLimits } from "../../limits";
import type { FaultLog } from "../fault-log";
import type { IfcCode } from "../findings";
import type { BuildmCandidate } from "../summary";
import { doubts } from "./doubts";

export interface Origin {
  instance: number | null;
  where: string;
}

export type Element = `${BuildmCandidate["subject"]}.${string}`;

export function originAt({ id, type }: { id: number; type: string }, attribute?: string): Origin {
  return { instance: id, where: `#${id} ${type}${attribute ? `.${attribute}` : ""}` };
}

/** Gathers the values for buildm, and reports the doubtful ones as risks. */
export class Candidates {
  readonly #byElement = new Map<Element, BuildmCandidate[]>();

  constructor(readonly log: FaultLog) {}

  /** Call it for the most trusted source first. */
  offer(element: Element, written: string | null, origin: Origin, doubt: string | null = null): void {
    const text = written?.trim();
    const list = this.#byElement.get(element) ?? [];
    const isCoordinate = element.endsWith("itude");
    if (!text || list.length === ifcLimits.candidates) return;
    if (!isCoordinate && list.some((known) => known.text === text && (doubt || !known.doubt))) return;
    const [subject, name] = element.split(".") as [BuildmCandidate["subject"], string];
    this.#byElement.set(element, [...list, { subject, element: name, text, ...origin, doubt }]);
  }

  /** Offers a text with the verdict of `judge`, and reports a doubt under `code`. */
  offerJudged(
    element: Element,
    text: string | null,
    origin: Origin,
    judge: (text: string) => string | null,
    code?: IfcCode,
  ): void {
    const doubt = text === null ? null : judge(text);
    this.offer(element, text, origin, doubt);
    if (code && text && doubt) this.report(code, text, origin, doubt);
  }

  offerPosition({ latitude, longitude }: Position, origin: Origin, doubt: string | null): void {
    this.offer("asset.latitude", formatDegrees(latitude), origin, doubt);
    this.offer("asset.longitude", formatDegrees(longitude), origin, doubt);
  }

  report(code: IfcCode, text: string, { instance, where }: Origin, doubt: string): void {
    // Garbled text has a finding of the syntax layer.
    if (doubt === doubts.garbled) return;
    const message = `${where} is '${excerpt(text)}'. ${doubt}`;
    const target = instance === null ? undefined : { element: instance };
    this.log.add(doubt === doubts.vendor ? "ifc-vendor-organization" : code, { message, where, target });
  }

  get list(): BuildmCandidate[] {
    const trustedFirst = (a: BuildmCandidate, b: BuildmCandidate): number =>
      Number(a.doubt !== null) - Number(b.doubt !== null);
    return [...this.#byElement.values()].flatMap((list) => list.sort(trustedFirst));
  }
}
