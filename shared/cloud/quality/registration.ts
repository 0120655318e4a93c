import { fitMotion, type Contact } from "../spatial/fit-motion";
import { facingAllWays, type Patch } from "../spatial/patch";
import { Neighbours } from "../spatial/point-tree";
import { median, rounded, spreadChoice } from "../spatial/statistics";
import { dot, length, subtract } from "../spatial/vector";
import type { Overlap } from "./overlap";
import type { ProbedScan } from "./probed-scan";
import type { ScanPair } from "./quality";

/** Surfaces farther apart than this are taken for different surfaces. */
const widestGapMetres = 0.2;
const parallelCosine = Math.cos((8 * Math.PI) / 180);
const fewestContacts = 20;
const fewestContactsEachWay = 4;
/** Patches tried over all pairs, which bounds the time. */
const patchesInAll = 16_000;
const nearestPoint = new Neighbours(1);

/** Compares each scan with the few that it overlaps most. */
export function compareScans(all: Overlap[], scanCount: number): ScanPair[] {
  const overlaps = all.filter(({ scans }) => scans.every(({ patches }) => patches.length > 0));
  const partnersWanted = scanCount > 30 ? 2 : 3;
  const patchCount = Math.max(
    120,
    Math.floor(patchesInAll / (2 * Math.min(overlaps.length, scanCount * partnersWanted))),
  );
  const tally = new Map<ProbedScan, { tried: number; compared: number }>();
  const pairs: ScanPair[] = [];
  for (const { scans } of overlaps.sort((a, b) => b.cells - a.cells)) {
    const counts = scans.map((scan) => tally.get(scan) ?? { tried: 0, compared: 0 });
    if (!counts.some(({ tried, compared }) => compared < partnersWanted && tried < 3 * partnersWanted)) continue;
    const pair = compare(scans[0], scans[1], patchCount);
    if (pair) pairs.push(pair);
    counts.forEach(({ tried, compared }, i) =>
      tally.set(scans[i], { tried: tried + 1, compared: compared + (pair ? 1 : 0) }),
    );
  }
  return pairs;
}

function compare(a: ProbedScan, b: ProbedScan, patchCount: number): ScanPair | null {
  const [ofA, ofB] = [a, b].map(({ patches }) => facingAllWays(patches, patchCount));
  const forth = contactsWith(ofA, a, b);
  const contacts = [...forth, ...contactsWith(ofB, b, a).map((contact) => ({ ...contact, gap: -contact.gap }))];
  if (contacts.length < fewestContacts) return null;
  return {
    scans: [a.index, b.index],
    errorMetres: rounded(fitMotion(contacts, fewestContactsEachWay).travelMetres),
    overlapShare: rounded(forth.length / Math.max(1, ofA.length)),
  };
}

/** The gaps from a scan's patches to the same surfaces in another scan. */
function contactsWith(patches: Patch[], own: ProbedScan, other: ProbedScan): Contact[] {
  const roughest = 3 * median(spreadChoice(other.patches, 50).map(({ residual }) => residual)) + 1e-4;
  const widest = Math.min(widestGapMetres, own.radiusMetres / 5);
  const contacts: Contact[] = [];
  for (const patch of patches) {
    const { centre, normal, radius } = patch;
    // Scanners on either side of a wall see two surfaces, a wall's thickness apart.
    if (sideOf(own, patch) * sideOf(other, patch) < 0) continue;
    if (!other.surface.tree.nearest(centre, nearestPoint, radius + widest)) continue;
    const twin = other.surface.flatPatchAt(centre);
    if (!twin || twin.residual > roughest || Math.abs(dot(normal, twin.normal)) < parallelCosine) continue;
    // The wider patch has the surer normal.
    const across = twin.radius > radius ? twin.normal : normal;
    const apart = subtract(twin.centre, centre);
    const gap = dot(across, apart);
    const covered = length(apart) < Math.hypot(gap, 0.6 * Math.max(radius, twin.radius));
    if (covered && Math.abs(gap) < widest) contacts.push({ point: centre, normal: across, gap });
  }
  return contacts;
}

/** 1 or -1 for the side that the scan sees a patch from. 0 where a guessed viewpoint lies too near it to tell. */
function sideOf({ viewpoint, stationKnown }: ProbedScan, { centre, normal }: Patch): number {
  const height = dot(normal, subtract(viewpoint, centre));
  return stationKnown || Math.abs(height) > widestGapMetres ? Math.sign(height) : 0;
}
