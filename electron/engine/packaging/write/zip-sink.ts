import { open } from "node:fs/promises";
import { foldersAbove } from "../../../../shared/sip/paths";
import { readFully } from "../../io/read-fully";
import { crc32 } from "../crc32";
import { Appender, readBackFailure, type Sink, type Stretch } from "./sink";
import { centralHeader, endRecords, localHeader, max32, type ZipEntry } from "./zip-records";

/**
 * Writes an uncompressed ZIP64 with everything below the folder `top`. Each header is completed in place afterwards,
 * because Java's ZipInputStream, which archive systems use, refuses a stored entry whose sizes follow its data.
 */
export async function openZipSink(file: string, top: string): Promise<Sink> {
  const handle = await open(file, "wx+");
  const appender = new Appender(handle);
  const entries: ZipEntry[] = [];
  const begin = async (name: string, modified: Date, large: boolean): Promise<ZipEntry> => {
    const entry = { name, modified, large, bytes: 0, crc: 0, offset: appender.position };
    entries.push(entry);
    await appender.append(localHeader(entry));
    return entry;
  };
  const stretches = new Map<string, Stretch>();
  const folders = new Set<string>();
  return {
    width: 1,
    async prepare(paths) {
      for (const folder of foldersAbove(paths.map((path) => `${top}/${path}`))) {
        if (!folders.has(folder)) await begin(`${folder}/`, new Date(), false);
        folders.add(folder);
      }
    },
    async add({ path, modified, bytes }, chunks) {
      const entry = await begin(`${top}/${path}`, modified, (bytes ?? 0) >= max32);
      for await (const chunk of chunks) {
        entry.crc = crc32(chunk, entry.crc);
        entry.bytes += chunk.length;
        await appender.append(chunk);
      }
      appender.overwrite(localHeader(entry), entry.offset);
      stretches.set(path, { file, start: appender.position - entry.bytes, length: entry.bytes });
    },
    async locate(path) {
      await appender.flush();
      return stretches.get(path) as Stretch;
    },
    async finish() {
      const start = appender.position;
      for (let first = 0; first < entries.length; first += 1000) {
        await appender.append(Buffer.concat(entries.slice(first, first + 1000).map(centralHeader)));
      }
      await appender.append(endRecords(entries.length, start, appender.position - start));
      await appender.flush();
      requireHeaders(handle.fd, entries, start);
    },
    close: () => handle.close(),
  };
}

/** A large copy is read back by its place and not through its headers, so its digest says nothing of them. */
function requireHeaders(fd: number, entries: ZipEntry[], directoryStart: number): void {
  const liesAt = (offset: number, header: Uint8Array): boolean => {
    const found = Buffer.alloc(header.length);
    return readFully(fd, found, offset) === header.length && found.equals(header);
  };
  let offset = directoryStart;
  for (const entry of entries) {
    const central = centralHeader(entry);
    if (!liesAt(entry.offset, localHeader(entry)) || !liesAt(offset, central))
      throw readBackFailure([`The ZIP's header of ${entry.name} is altered.`]);
    offset += central.length;
  }
}
