import type { Container } from "../format";
import { Matcher } from "./matcher";
import { patternOf, reachOf } from "./pattern";
import { entries, type MemberSignature, type RegistryEntry } from "./registry";

/** Of each file in a container, as of the container itself. */
const mostBytesRead = 2 ** 16;

function bytesNeeded(members: MemberSignature[]): number {
  const patterns = members.flatMap(([, ...texts]) => texts.map(patternOf));
  return Math.min(mostBytesRead, Math.max(...patterns.map((pattern) => (pattern.end ? Infinity : reachOf(pattern)))));
}

const signaturesOf = (kind: "zip" | "ole2"): { entry: RegistryEntry; members: MemberSignature[] }[] =>
  entries.flatMap((entry) => entry[kind]?.map((members) => ({ entry, members })) ?? []);

const signatures = { zip: signaturesOf("zip"), ole2: signaturesOf("ole2") };

/** The formats whose container signatures match. Each file in it is read once at most, and only as far as is needed. */
export async function matchContainer(kind: "zip" | "ole2", container: Container): Promise<RegistryEntry[]> {
  const possible = signatures[kind].filter(({ members }) => members.every(([path]) => container.has(path)));
  const matchers = new Map<string, Matcher>();
  const holds = async ([path, ...patterns]: MemberSignature): Promise<boolean> => {
    if (patterns.length === 0) return true;
    let matcher = matchers.get(path);
    if (!matcher) {
      const asked = possible.flatMap(({ members }) => members.filter(([other]) => other === path));
      const { start, size } = await container.read(path, bytesNeeded(asked));
      matchers.set(path, (matcher = new Matcher(start, "", Math.max(size, start.length))));
    }
    return patterns.every((pattern) => matcher.matches(pattern));
  };
  const found: RegistryEntry[] = [];
  for (const { entry, members } of possible) {
    let held = 0;
    while (held < members.length && (await holds(members[held]))) held++;
    if (held === members.length) found.push(entry);
  }
  return found;
}
