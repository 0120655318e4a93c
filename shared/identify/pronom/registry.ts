import table from "../../../assets/pronom/registry.json";

/** The path of a file in a container, and then the patterns that it must match. */
export type MemberSignature = string[];

/** A format of PRONOM. Any one signature identifies it; a signature is patterns or members, of which all must match. */
export interface RegistryEntry {
  puid: string;
  name: string;
  version?: string;
  /** The media type. */
  type?: string;
  /** The media type is customary, and not on IANA's list. */
  unregistered?: boolean;
  extensions?: string[];
  /** The PUIDs over which it has priority. */
  beats?: string[];
  binary?: string[][];
  zip?: MemberSignature[][];
  ole2?: MemberSignature[][];
}

export interface RegistryTable {
  credit: string;
  formats: RegistryEntry[];
}

export const entries: RegistryEntry[] = (table as RegistryTable).formats;

const byPuid = new Map(entries.map((entry) => [entry.puid, entry]));

export function entryOf(puid: string): RegistryEntry {
  const entry = byPuid.get(puid);
  if (!entry) throw new Error(`PRONOM has no ${puid}.`);
  return entry;
}

/** Each format once, without those over which another has priority. */
export function byPriority(matches: RegistryEntry[]): RegistryEntry[] {
  return [...new Set(matches)].filter(({ puid }) => !matches.some(({ beats }) => beats?.includes(puid)));
}
