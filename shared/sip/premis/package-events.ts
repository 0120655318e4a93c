import type { Sip } from "../sip";
import type { PremisEvent } from "./event";

/** Linking events of the package to each of its files may add this many links before it is given up. */
const mostLinks = 20_000;

export function packageEvents(sip: Sip): PremisEvent[] {
  return sip.eventsByFile.get("") ?? [];
}

export function isPackageCreation({ type }: PremisEvent): boolean {
  return type === "information package creation";
}

/** An event without files may be about one that has left the deposit. It is then untrue of those that remain. */
export function concernsWhatIsGone({ ofFileThatLeft, outcome, files }: PremisEvent): boolean {
  return files.length === 0 && (outcome === "lapsed" || ofFileThatLeft === true);
}

/**
 * Archivematica imports no event at all unless each concerns a file, and it enters an event for every file that is
 * linked to it. These are the events of the package that cannot be linked to every file.
 */
export function eventsToEnclose(sip: Sip): PremisEvent[] {
  const others = packageEvents(sip).filter((event) => !isPackageCreation(event));
  const gone = others.filter(concernsWhatIsGone);
  return (others.length - gone.length) * sip.files.length > mostLinks ? others : gone;
}
