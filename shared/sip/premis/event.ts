import type { Agent } from "../../deposit";
import { product } from "../../product";

/** The Library of Congress's codes for the event types that we use from its vocabulary. */
export const eventTypeCodes: Record<string, string | undefined> = {
  accession: "acc",
  deaccession: "dea",
  modification: "mod",
  redaction: "red",
  capture: "cap",
  creation: "cre",
  "message digest calculation": "mes",
  "format identification": "for",
  validation: "val",
  "metadata extraction": "mee",
  "metadata modification": "mem",
  "filename change": "fil",
  "information package creation": "ipc",
};

export interface EventAgent extends Omit<Agent, "type"> {
  type: Agent["type"] | "software" | "hardware";
  version?: string;
}

export interface AgentLink {
  agent: EventAgent;
  role: string;
}

export interface PremisEvent {
  id: string;
  type: string;
  time: string;
  detail: string;
  outcome?: string;
  notes?: string[];
  agents: AgentLink[];
  /** Empty for an event of the building or the package as a whole. */
  files: { id: string; role?: "source" | "outcome" }[];
  /** It concerns bytes that are no longer in the package. */
  ofFileThatLeft?: boolean;
}

export type NewEvent = Omit<PremisEvent, "id">;

/** The agent of an event is the release that carried it out, which need not be the one that packs. */
export function byRelease(version: string): AgentLink[] {
  return [{ agent: { name: product.name, version, type: "software" }, role: "executing program" }];
}

export const byDatestone: AgentLink[] = byRelease(product.version);

export function agentIdentifier({ name, type, uri, version }: EventAgent): { type: string; value: string } {
  if (uri) return { type: "URI", value: uri };
  return { type: "local", value: `${type}: ${name}${version ? ` ${version}` : ""}` };
}
