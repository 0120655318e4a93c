import { FindingLog, type Finding, type Target } from "../inspection/finding";
import type { Status } from "../inspection/inspection";
import { ifcLimits } from "../limits";
import { ifcFindings, type IfcCode } from "./findings";

export interface Fault {
  message: string;
  where?: string;
  target?: Target;
}

const describedPerGroup = 5;
const overflowGroup = "others";
const damaging: string[] = [
  "step-not-step",
  "step-truncated",
  "step-zeroed",
  "ifczip-damaged",
  "ifcxml-malformed",
] satisfies IfcCode[];

/** A FindingLog for files with millions of equal faults: only the first few of a group are put into words. */
export class FaultLog {
  readonly #log = new FindingLog(ifcFindings);
  readonly #tallies = new Map<IfcCode, Map<string, { described: number; more: number }>>();

  add(code: IfcCode, fault: Fault | (() => Fault), group = "", count = 1): void {
    let groups = this.#tallies.get(code);
    if (!groups) this.#tallies.set(code, (groups = new Map()));
    const overflows = groups.size >= ifcLimits.findingGroups && ifcFindings[code].layer !== "policy";
    if (overflows && !groups.has(group)) group = overflowGroup;
    let tally = groups.get(group);
    if (!tally) groups.set(group, (tally = { described: 0, more: 0 }));
    if (tally.described === describedPerGroup) return void (tally.more += count);
    tally.described++;
    const { message, where, target } = typeof fault === "function" ? fault() : fault;
    const lead = group === overflowGroup ? "Further faults of this kind, such as: " : "";
    this.#log.add(code, lead + message, { where, target, group, count });
  }

  get findings(): Finding[] {
    return this.#log.findings.map((finding) => {
      const more = this.#tallies.get(finding.code as IfcCode)?.get(finding.group ?? "")?.more ?? 0;
      return { ...finding, count: finding.count + more };
    });
  }

  /** An archive's policy has no say in the status. */
  status(validated: boolean): Status {
    const errors = this.#log.findings.filter(({ severity, layer }) => severity === "error" && layer !== "policy");
    if (errors.some(({ code }) => damaging.includes(code))) return "damaged";
    if (errors.length > 0) return "invalid";
    return validated ? "valid" : "unchecked";
  }
}
