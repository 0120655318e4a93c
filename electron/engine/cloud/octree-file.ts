// An octree in the cache: the nodes' records, then the hierarchy's table, a JSON header, and a trailer of three doubles:
// the table's offset, the header's offset, and a checksum of both parts.
import { createHash } from "node:crypto";
import type { FileHandle } from "node:fs/promises";
import { bytesOf, type AppendFile, type CloudInfo, type CloudTotals } from "../../../shared/cloud";
import type { CacheKey } from "../cache";
import { readExactly } from "./draft-writer";

export interface OctreeIndex {
  info: CloudInfo;
  totals: CloudTotals;
  table: Float64Array;
}

const trailerBytes = 24;
const mostIndexBytes = 2 ** 29;

/** A change of format takes a new number, so versions of Datestone never read each other's entries. */
export function octreeKey(sha256: string): CacheKey {
  return { sha256, kind: "octree-2" };
}

export function appendIndex(output: AppendFile, { table, ...header }: OctreeIndex): void {
  const parts = [bytesOf(table), Buffer.from(JSON.stringify(header))];
  const [tableOffset, headerOffset] = parts.map((part) => output.append(part));
  output.append(bytesOf(Float64Array.of(tableOffset, headerOffset, checksum(parts))));
}

/** Null if the entry is cut short or spoilt. */
export async function readIndex(handle: FileHandle): Promise<OctreeIndex | null> {
  const end = (await handle.stat()).size - trailerBytes;
  if (end < 0) return null;
  const trailer = new Float64Array(3);
  await readExactly(handle, bytesOf(trailer), end);
  const [tableOffset, headerOffset, expected] = trailer;
  const isInOrder =
    Math.max(0, end - mostIndexBytes) <= tableOffset && tableOffset <= headerOffset && headerOffset < end;
  if (!isInOrder || tableOffset % 8 !== 0 || headerOffset % 8 !== 0) return null;
  const [table, header] = [new Float64Array((headerOffset - tableOffset) / 8), Buffer.alloc(end - headerOffset)];
  await Promise.all([readExactly(handle, bytesOf(table), tableOffset), readExactly(handle, header, headerOffset)]);
  return checksum([bytesOf(table), header]) === expected ? { ...JSON.parse(header.toString()), table } : null;
}

function checksum(parts: Uint8Array[]): number {
  return parts
    .reduce((hash, part) => hash.update(part), createHash("sha256"))
    .digest()
    .readUIntLE(0, 6);
}
