import { phrase, type Message } from "../../i18n";
import type { IfcLog } from "../findings";
import { onLine } from "../wording";

/** Where in a file a statement stands. */
export type FileSection = "start" | "opened" | "header" | "between" | "data" | "foreign" | "end";

const expected: Record<Exclude<FileSection, "end">, Message | string> = {
  start: "ISO-10303-21;",
  opened: "HEADER;",
  header: phrase("a header entity or ENDSEC;"),
  between: "DATA;",
  data: phrase("an instance or ENDSEC;"),
  foreign: "ENDSEC;",
};

/** Follows the frame of an exchange structure. After a fault it assumes that the missing statement was there. */
export class SectionCheck {
  current: FileSection = "start";
  #hasData = false;

  constructor(private readonly log: IfcLog) {}

  /** Takes a statement that is not an instance. True if it is a header entity. */
  takeKeyword(keyword: string, hasParameters: boolean, line: number): boolean {
    const move = (to: FileSection, ...from: FileSection[]): void => this.#move(to, from, keyword, line);
    const isFrame = ["ISO-10303-21", "HEADER", "ENDSEC", "END-ISO-10303-21"].includes(keyword);
    if (isFrame && hasParameters) this.#report(phrase("{keyword} takes no parameters.", { keyword }), line);
    if (keyword === "ISO-10303-21") move("opened", "start");
    else if (keyword === "HEADER") move("header", "opened");
    else if (keyword === "ENDSEC") move("between", "header", "data", "foreign");
    else if (keyword === "DATA") move("data", "between");
    else if (keyword === "END-ISO-10303-21") move("end", ...(this.#hasData ? (["between"] as const) : []));
    else if (keyword === "ANCHOR" || keyword === "REFERENCE") {
      this.#report(
        phrase("The {keyword} section belongs to the third edition of ISO 10303-21; IFC uses the second.", { keyword }),
        line,
      );
      this.current = "foreign";
    } else if (hasParameters && !this.#hasData && this.current !== "foreign") {
      move("header", "header");
      return true;
    } else if (this.current !== "foreign") move(this.current);
    return false;
  }

  takeInstance(name: number, line: number): void {
    this.#move("data", ["data"], `#${name}`, line);
  }

  #move(to: FileSection, from: FileSection[], found: string, line: number): void {
    if (this.current !== "end" && !from.includes(this.current)) {
      this.#report(phrase("Expected {expected} but found {found}.", { expected: expected[this.current], found }), line);
    }
    this.current = to;
    this.#hasData ||= to === "data";
  }

  #report(message: Message, line: number): void {
    this.log.add("step-structure", message, { where: () => onLine(line) });
  }
}
