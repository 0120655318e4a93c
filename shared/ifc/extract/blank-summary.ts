import { ifcLimits } from "../../limits";
import type { IfcHeader, IfcSummary } from "../summary";
import { countKinds } from "./technical";

/** The summary of a file of which only the header is known. */
export function blankSummary(encoding: IfcSummary["encoding"], header: IfcHeader): IfcSummary {
  return {
    schema: header.schemas[0] ?? null,
    schemaUsed: null,
    checked: { syntax: false, header: false, schema: false, whereRules: false },
    encoding,
    container: null,
    partial: false,
    shortened: [],
    instances: 0,
    entityTypes: 0,
    projectName: null,
    projectGlobalId: null,
    counts: countKinds(() => 0),
    entityCounts: {},
    optionalAttributes: null,
    header,
    applications: [],
    contexts: [],
    units: [],
    metresPerUnit: null,
    webLinks: [],
    sites: [],
    buildings: [],
    storeys: [],
    mapConversion: null,
    roomGraph: { rooms: [], connections: [] },
    geometry: [],
    libraries: [],
    classifications: [],
    classificationReferences: [],
    density: null,
    candidates: [],
  };
}

export function entityTotals(
  counts: [type: string, count: number][],
): Pick<IfcSummary, "instances" | "entityTypes" | "entityCounts"> {
  const sorted = [...counts].sort(([nameA, a], [nameB, b]) => b - a || (nameA < nameB ? -1 : 1));
  return {
    instances: counts.reduce((sum, [, count]) => sum + count, 0),
    entityTypes: counts.length,
    entityCounts: Object.fromEntries(sorted.slice(0, ifcLimits.summaryList)),
  };
}

const longLists = ["webLinks", "storeys", "rooms", "connections", "classificationReferences"];

/** Cuts every list and text at its limit, and leaves only what JSON can hold. */
export function cutToLimits(summary: IfcSummary): IfcSummary {
  const shortened = summary.entityTypes > ifcLimits.summaryList ? ["entityCounts"] : [];
  const cut = (key: string, value: unknown): unknown => {
    if (typeof value === "number") return Number.isFinite(value) ? value + 0 : null;
    if (typeof value === "string" && value.length > ifcLimits.summaryText) {
      return `${value.slice(0, ifcLimits.summaryText - 1).replace(/[\ud800-\udbff]$/, "")}…`;
    }
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) {
      const limit = longLists.includes(key) ? ifcLimits.summaryLongList : ifcLimits.summaryList;
      if (value.length > limit) shortened.push(key);
      return value.slice(0, limit).map((member) => cut("", member ?? null));
    }
    const copy: Record<string, unknown> = { ...value };
    for (const name in copy) copy[name] = cut(name, copy[name]);
    return copy;
  };
  return { ...(cut("", summary) as IfcSummary), shortened };
}
