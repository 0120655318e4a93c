import { english, phrase, series, verbatim, type Message } from "../i18n";

/** Gravest first. */
export const severities = ["error", "warning", "suspicious", "info"] as const;
export type Severity = (typeof severities)[number];

export const layers = ["format", "container", "syntax", "header", "schema", "data", "risk", "policy"] as const;
export type Layer = (typeof layers)[number];

/** A place that the window can lead to. Scans and images count from 0; an element is an IFC instance name. */
export type Target = { scan: number } | { image: number } | { element: number } | { field: string };

/** All faults of one kind in one file. */
export interface Finding {
  code: string;
  severity: Severity;
  layer: Layer;
  /** The English of `wording`. */
  message: string;
  advice: string;
  count: number;
  /** The English of `places`. */
  where: string[];
  wording?: Message;
  /** The first few places. */
  places?: Message[];
  targets?: Target[];
  /** Tells apart the findings of one code in one file, as `IfcWall.Name` does for a missing attribute. */
  group?: string;
}

/** What is fixed about a code. docs/findings.md is generated from these, and the window translates them. */
export interface FindingKind {
  severity: Severity;
  layer: Layer;
  title: string;
  advice: string;
}

export type FindingKinds<Code extends string = string> = Record<Code, FindingKind>;

/** Given as a function where faults can come by the million: it is called only if its result is kept. */
type Lazy<T> = T | (() => T);

export interface Occurrence {
  /** A place in the file, or in the log's subject. A string is the file's own name for it, such as an element's path. */
  where?: Lazy<Message | string | undefined>;
  target?: Lazy<Target | undefined>;
  /** How many faults this stands for; 1 if left out. */
  count?: number;
  group?: string;
}

export interface LogOptions {
  /** Further groups of one code are counted together. A policy's findings are exempt, as each needs its own decision. */
  groupsPerCode?: number;
  /** What `{subject}` stands for in a message. */
  subject?: Message;
  /** Given if the subject is a part of the file, such as a scan. Each place then begins with the subject. */
  target?: Target;
}

interface Gathered {
  finding: Finding;
  /** How many of its faults were asked for their place. */
  placed: number;
}

const placesKept = 5;
const overflowGroup = "others";

const settled = <T>(value: Lazy<T>): T => (typeof value === "function" ? (value as () => T)() : value);

/** Gathers faults into findings. The first message of each code and group is the one that stays. */
export class FindingLog<Code extends string> {
  /** The codes that were added to this very log, and not to that of another subject. */
  readonly codes = new Set<Code>();

  constructor(
    private readonly kinds: FindingKinds<Code>,
    private readonly options: LogOptions = {},
    private readonly groupsByCode = new Map<Code, Map<string, Gathered>>(),
    private readonly inOrder: Finding[] = [],
  ) {}

  /** A log for one part of the file, whose findings are gathered with those of this one. */
  about(subject: Message, target: Target): FindingLog<Code> {
    return new FindingLog(this.kinds, { ...this.options, subject, target }, this.groupsByCode, this.inOrder);
  }

  add(code: Code, wording: Lazy<Message>, { where, target, count = 1, group = "" }: Occurrence = {}): void {
    this.codes.add(code);
    const gathered = this.#gathered(code, group, wording);
    const { finding } = gathered;
    finding.count += count;
    if (gathered.placed === placesKept) return;
    const place = this.#place(settled(where));
    const ownTarget = settled(target) ?? this.options.target;
    if (place || ownTarget) gathered.placed++;
    if (place) {
      finding.where.push(english(place));
      (finding.places ??= []).push(place);
    }
    if (ownTarget) (finding.targets ??= []).push(ownTarget);
  }

  /** Whether the file, or any part of it, has such a finding. */
  has(code: Code): boolean {
    return this.groupsByCode.has(code);
  }

  /** Copies, which later faults do not change. */
  get findings(): Finding[] {
    return gravestFirst(this.inOrder.map((finding) => structuredClone(finding)));
  }

  #gathered(code: Code, wanted: string, given: Lazy<Message>): Gathered {
    let groups = this.groupsByCode.get(code);
    if (!groups) this.groupsByCode.set(code, (groups = new Map()));
    const own = groups.get(wanted);
    if (own) return own;
    const { severity, layer, advice } = this.kinds[code];
    const overflows = groups.size >= (this.options.groupsPerCode ?? Infinity) && layer !== "policy";
    const group = overflows ? overflowGroup : wanted;
    const others = groups.get(group);
    if (others) return others;

    const first = this.#withSubject(settled(given));
    const wording = overflows ? phrase("Further faults of this kind, such as: {first}", { first }) : first;
    const finding: Finding = { code, severity, layer, message: english(wording), advice, count: 0, where: [], wording };
    if (group) finding.group = group;
    const gathered = { finding, placed: 0 };
    groups.set(group, gathered);
    this.inOrder.push(finding);
    return gathered;
  }

  #withSubject(wording: Message): Message {
    const { subject } = this.options;
    if (!subject || !wording.text.includes("{subject}")) return wording;
    return { ...wording, values: { subject, ...wording.values } };
  }

  #place(where: Message | string | undefined): Message | undefined {
    const { subject, target } = this.options;
    const place = typeof where === "string" ? verbatim(where) : where;
    if (!subject || !target) return place;
    return place ? series([subject, place], ", ") : subject;
  }
}

/** The first few places of a finding. What an earlier release stored has only their finished English. */
export function placesOf({ where, places }: Finding): Message[] {
  return places ?? where.map(verbatim);
}

/** Names a finding within its file, the same after every inspection, so that a decision can refer to it. */
export function findingKey({ code, group }: Pick<Finding, "code" | "group">): string {
  return group ? `${code}:${group}` : code;
}

export function gravestFirst(findings: Finding[]): Finding[] {
  return [...findings].sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
}

/** invalid: whole, but breaks rules. damaged: bytes missing or corrupt. unchecked: no validator. */
export type Status = "valid" | "invalid" | "damaged" | "unchecked";
