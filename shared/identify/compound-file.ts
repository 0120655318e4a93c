import { latin1, type ByteSource } from "../io";
import { uint16, uint32 } from "./format";

/** The first few names and bytes of a Microsoft compound file (OLE2), which is a file system inside a file. */
export interface CompoundFile {
  names: string[];
  /** Empty if there is no such stream. */
  streamStart(name: string): Promise<string>;
}

const lastRegularSector = 0xfffffffa;
const entryBytes = 128;
const miniSectorBytes = 64;
const miniStreamCutoff = 4096;
const fatSectorsInHeader = 109;
/** A chain is followed this far at most, so that a damaged one that runs in a circle ends. */
const longestChain = 256;
const bytesRead = 2 ** 14;

type Next = (sector: number) => Promise<number>;

async function chain(first: number, next: Next, most: number): Promise<number[]> {
  const sectors: number[] = [];
  for (let at = first; at <= lastRegularSector && sectors.length < Math.min(most, longestChain); at = await next(at)) {
    sectors.push(at);
  }
  return sectors;
}

export async function openCompoundFile(source: ByteSource, header: string): Promise<CompoundFile | null> {
  if (!header.startsWith("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1") || ![9, 12].includes(uint16(header, 30))) return null;
  const sectorBytes = 2 ** uint16(header, 30);
  const perSector = sectorBytes / 4;
  const read = async (sector: number | undefined, offset: number, length: number): Promise<string> =>
    sector !== undefined && sector <= lastRegularSector
      ? latin1(await source.read((sector + 1) * sectorBytes + offset, length))
      : "";
  const numberIn = async (sector: number | undefined, index: number): Promise<number> =>
    uint32(await read(sector, 4 * index, 4), 0);

  // The header lists the first sectors of the allocation table; a chain of its own lists the rest.
  const fatSector = async (index: number): Promise<number> => {
    if (index < fatSectorsInHeader) return uint32(header, 76 + 4 * index);
    const rest = index - fatSectorsInHeader;
    const place = Math.floor(rest / (perSector - 1));
    const lists = await chain(uint32(header, 68), (sector) => numberIn(sector, perSector - 1), place + 1);
    return numberIn(lists[place], rest % (perSector - 1));
  };
  const next: Next = async (sector) => numberIn(await fatSector(Math.floor(sector / perSector)), sector % perSector);
  const readChain = async (first: number): Promise<string> => {
    const sectors = await chain(first, next, bytesRead / sectorBytes);
    return (await Promise.all(sectors.map((sector) => read(sector, 0, sectorBytes)))).join("");
  };

  const directory = await readChain(uint32(header, 48));
  const entries = Array.from({ length: Math.floor(directory.length / entryBytes) }, (_, index) => {
    const entry = directory.slice(index * entryBytes, (index + 1) * entryBytes);
    const name = entry.slice(0, Math.min(64, uint16(entry, 64))).replaceAll("\0", "");
    return { name, first: uint32(entry, 116), size: uint32(entry, 120) };
  });

  // Short streams lie in 64-byte pieces inside the root entry's stream.
  const readMiniChain = async (first: number): Promise<string> => {
    const miniFat = await readChain(uint32(header, 60));
    const pieces = await chain(first, async (at) => uint32(miniFat, 4 * at), miniStreamCutoff / miniSectorBytes);
    const offsets = pieces.map((piece) => piece * miniSectorBytes);
    const hosts = await chain(entries[0].first, next, Math.floor(Math.max(0, ...offsets) / sectorBytes) + 1);
    const parts = offsets.map((at) => read(hosts[Math.floor(at / sectorBytes)], at % sectorBytes, miniSectorBytes));
    return (await Promise.all(parts)).join("");
  };

  return {
    names: entries.map(({ name }) => name),
    streamStart: async (name) => {
      const entry = entries.find((candidate) => candidate.name === name);
      if (!entry) return "";
      return (await (entry.size < miniStreamCutoff ? readMiniChain : readChain)(entry.first)).slice(0, entry.size);
    },
  };
}
