// A Microsoft compound file (OLE2) is a file system inside a file.
import { textAt, uint16, uint32, type Container, type Excerpt } from "./format";

const lastRegularSector = 0xfffffffa;
const entryBytes = 128;
const miniSectorBytes = 64;
const miniStreamCutoff = 4096;
const fatSectorsInHeader = 109;
/** A chain is followed this far at most, so that a damaged one that runs in a circle ends. */
const longestChain = 4096;
/** Of the directory, and of the short streams' allocation table. */
const tableBytesRead = 2 ** 18;

type Next = (sector: number) => Promise<number>;

async function chain(first: number, next: Next, most: number): Promise<number[]> {
  const sectors: number[] = [];
  for (let at = first; at <= lastRegularSector && sectors.length < Math.min(most, longestChain); at = await next(at)) {
    sectors.push(at);
  }
  return sectors;
}

/** The directory's entries by path. Its tree keeps a worksheet that is embedded in a letter apart from the letter. */
function entriesByPath(directory: string): Map<string, string> {
  const entries = new Map<string, string>();
  const seen = new Set([0]);
  const waiting: [index: number, folder: string][] = [[uint32(directory, 76), ""]];
  for (const [index, folder] of waiting) {
    const entry = directory.slice(index * entryBytes, (index + 1) * entryBytes);
    if (entry.length < entryBytes || seen.has(index)) continue;
    seen.add(index);
    // PRONOM leaves out the control character with which the names of the system's streams begin.
    const name = entry.slice(0, Math.min(64, uint16(entry, 64))).replace(/[^ -\xff]/g, "");
    const path = folder + name.trim();
    entries.set(path, entry);
    waiting.push([uint32(entry, 68), folder], [uint32(entry, 72), folder], [uint32(entry, 76), `${path}/`]);
  }
  return entries;
}

export async function openCompoundFile(excerpt: Excerpt): Promise<Container | null> {
  const { head: header } = excerpt;
  if (!header.startsWith("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1") || ![9, 12].includes(uint16(header, 30))) return null;
  const sectorBytes = 2 ** uint16(header, 30);
  const perSector = sectorBytes / 4;
  const sectorsRead = new Map<number, string>();
  const sectorAt = async (sector: number | undefined): Promise<string> => {
    if (sector === undefined || !(sector <= lastRegularSector)) return "";
    const text = sectorsRead.get(sector) ?? (await textAt(excerpt, (sector + 1) * sectorBytes, sectorBytes));
    sectorsRead.set(sector, text);
    return text;
  };
  const numberIn = async (sector: number | undefined, index: number): Promise<number> =>
    uint32(await sectorAt(sector), 4 * index);

  // The header lists the first sectors of the allocation table; a chain of its own lists the rest.
  let furtherLists: number[] | undefined;
  const fatSector = async (index: number): Promise<number> => {
    if (index < fatSectorsInHeader) return uint32(header, 76 + 4 * index);
    const rest = index - fatSectorsInHeader;
    furtherLists ??= await chain(uint32(header, 68), (sector) => numberIn(sector, perSector - 1), longestChain);
    return numberIn(furtherLists[Math.floor(rest / (perSector - 1))], rest % (perSector - 1));
  };
  const next: Next = async (sector) => numberIn(await fatSector(Math.floor(sector / perSector)), sector % perSector);
  const readChain = async (first: number, length: number): Promise<string> => {
    const sectors = await chain(first, next, Math.ceil(length / sectorBytes));
    return (await Promise.all(sectors.map(sectorAt))).join("");
  };

  const directory = await readChain(uint32(header, 48), tableBytesRead);
  const entries = entriesByPath(directory);

  // Short streams lie in 64-byte pieces inside the root entry's stream.
  const readMiniChain = async (first: number, length: number): Promise<string> => {
    const miniFat = await readChain(uint32(header, 60), tableBytesRead);
    const pieces = await chain(first, async (at) => uint32(miniFat, 4 * at), Math.ceil(length / miniSectorBytes));
    const offsets = pieces.map((piece) => piece * miniSectorBytes);
    const hosts = await chain(uint32(directory, 116), next, Math.floor(Math.max(0, ...offsets) / sectorBytes) + 1);
    let text = "";
    for (const at of offsets) {
      const host = await sectorAt(hosts[Math.floor(at / sectorBytes)]);
      text += host.slice(at % sectorBytes, (at % sectorBytes) + miniSectorBytes);
    }
    return text;
  };

  return {
    has: (path) => entries.has(path),
    read: async (path, length) => {
      const entry = entries.get(path);
      if (!entry) return { start: "", size: 0 };
      const size = uint32(entry, 120);
      const read = size < miniStreamCutoff ? readMiniChain : readChain;
      return { start: (await read(uint32(entry, 116), Math.min(size, length))).slice(0, size), size };
    },
  };
}
