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
  message: string;
  advice: string;
  count: number;
  /** The first few places, in words. */
  where: string[];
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

export interface Occurrence {
  where?: string;
  target?: Target;
  /** How many faults this stands for; 1 if left out. */
  count?: number;
  group?: string;
}

const placesKept = 5;

/** Gathers faults into findings. The first message of each code and group is the one that stays. */
export class FindingLog<Code extends string> {
  readonly #findings = new Map<string, Finding>();

  constructor(private readonly kinds: FindingKinds<Code>) {}

  add(code: Code, message: string, { where, target, count = 1, group }: Occurrence = {}): void {
    const key = findingKey({ code, group });
    let finding = this.#findings.get(key);
    if (!finding) {
      const { severity, layer, advice } = this.kinds[code];
      finding = { code, severity, layer, message, advice, count: 0, where: [], ...(group ? { group } : {}) };
      this.#findings.set(key, finding);
    }
    finding.count += count;
    if (where !== undefined && finding.where.length < placesKept) finding.where.push(where);
    if (target && (finding.targets ??= []).length < placesKept) finding.targets.push(target);
  }

  get findings(): Finding[] {
    return gravestFirst([...this.#findings.values()]);
  }
}

/** Names a finding within its file, the same after every inspection, so that a decision can refer to it. */
export function findingKey({ code, group }: Pick<Finding, "code" | "group">): string {
  return group ? `${code}:${group}` : code;
}

export function gravestFirst(findings: Finding[]): Finding[] {
  return [...findings].sort((a, b) => severities.indexOf(a.severity) - severities.indexOf(b.severity));
}
