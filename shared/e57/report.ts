import { FindingLog, type Finding, type Target } from "../inspection/finding";
import { e57Findings, meansDamage, type E57Code } from "./findings";

interface Details {
  /** A place within the part, such as an element's path or a point's number. */
  at?: string;
  count?: number;
  group?: string;
  /** The part that a finding about the whole file leads to. */
  target?: Target;
}

/** Takes the findings about one part of a file: the whole, a scan or an image. */
export class Report {
  /** Whether a finding about this part has meant damage. */
  damaged = false;

  constructor(
    private readonly log = new FindingLog(e57Findings),
    readonly label = "The file",
    private readonly target?: Target,
  ) {}

  ofScan(index: number, name: string | null): Report {
    return new Report(this.log, labelOf("Scan", index, name), { scan: index });
  }

  ofImage(index: number, name: string | null): Report {
    return new Report(this.log, labelOf("Image", index, name), { image: index });
  }

  /** `predicate` completes a sentence that begins with the part's label. */
  add(code: E57Code, predicate: string, { at, count, group, target = this.target }: Details = {}): void {
    const where = this.target ? (at ? `${this.label}, ${at}` : this.label) : at;
    this.log.add(code, `${this.label} ${predicate}.`, { where, target, count, group });
    this.damaged ||= meansDamage(code);
  }

  /** Whether the file as a whole, or any part of it, has such a finding. */
  has(code: E57Code): boolean {
    return this.findings.some((finding) => finding.code === code);
  }

  get findings(): Finding[] {
    return this.log.findings;
  }
}

function labelOf(kind: "Scan" | "Image", index: number, name: string | null): string {
  return name ? `${kind} ${index + 1} (${quote(name)})` : `${kind} ${index + 1}`;
}

/** Text from the file, made short and harmless enough for a message. */
export function quote(text: string): string {
  return `"${shorten(text)}"`;
}

export function shorten(text: string): string {
  return (text.length > 80 ? `${text.slice(0, 79)}…` : text).replace(/\p{Cc}/gu, " ");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
