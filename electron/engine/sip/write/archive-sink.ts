import { phrase, type Message } from "../../../../shared/i18n";
import { foldersAbove } from "../../../../shared/paths";
import { crc32 } from "../../containers";
import { createFile, readFully } from "../../io";
import { Appender, readBackFailure, type Sink, type Stretch } from "./sink";

export interface ArchiveEntry {
  /** A folder's name ends in a slash. */
  name: string;
  modified: Date;
  bytes: number;
  crc: number;
  /** Where its header begins. */
  offset: number;
}

/** The records that ZIP or tar puts around the files, which both store without compression. */
export interface ArchiveFormat {
  usesCrc: boolean;
  /** Its length is the same for every size below 4 GiB, so a document's can be completed in place. */
  header(entry: ArchiveEntry): Buffer;
  /** What follows a file of this size. */
  padding(bytes: number): Buffer;
  /** What follows the last entry, from the offset `start` on. */
  ending(entries: ArchiveEntry[], start: number): Iterable<Buffer>;
}

/**
 * Writes an archive with everything below the folder `top`, if there is one. Each header is completed in place
 * afterwards: tar has no other way, and Java's ZipInputStream, which archive systems use, refuses a stored entry whose
 * sizes follow its data.
 */
export async function openArchiveSink(file: string, format: ArchiveFormat, top: string | null): Promise<Sink> {
  const handle = await createFile(file);
  const appender = new Appender(handle);
  const entries: ArchiveEntry[] = [];
  const nameOf = (path: string): string => (top === null ? path : `${top}/${path}`);
  const begin = async (name: string, modified: Date, bytes: number): Promise<ArchiveEntry> => {
    const entry = { name, modified, bytes, crc: 0, offset: appender.position };
    entries.push(entry);
    await appender.append(format.header(entry));
    return entry;
  };
  const stretches = new Map<string, Stretch>();
  const folders = new Set<string>();
  return {
    width: 1,
    async prepare(paths) {
      for (const folder of foldersAbove(paths.map(nameOf))) {
        if (!folders.has(folder)) await begin(`${folder}/`, new Date(), 0);
        folders.add(folder);
      }
    },
    async add({ path, modified, bytes }, chunks) {
      const entry = await begin(nameOf(path), modified, bytes ?? 0);
      const start = appender.position;
      for await (const chunk of chunks) {
        if (format.usesCrc) entry.crc = crc32(chunk, entry.crc);
        await appender.append(chunk);
      }
      entry.bytes = appender.position - start;
      appender.overwrite(format.header(entry), entry.offset);
      await appender.append(format.padding(entry.bytes));
      stretches.set(path, { file, start, length: entry.bytes });
    },
    async locate(path) {
      await appender.flush();
      return stretches.get(path) as Stretch;
    },
    async finish() {
      const start = appender.position;
      for (const records of format.ending(entries, start)) await appender.append(records);
      await appender.flush();
      requireRecords(handle.fd, format, entries, start);
    },
    close: () => handle.close(),
  };
}

/** A large copy is read back by its place and not through its headers, so its digest says nothing of them. */
function requireRecords(fd: number, format: ArchiveFormat, entries: ArchiveEntry[], endingStart: number): void {
  const requireAt = (offset: number, records: Uint8Array, difference: Message): void => {
    const found = Buffer.alloc(records.length);
    if (readFully(fd, found, offset) < records.length || !found.equals(records)) throw readBackFailure([difference]);
  };
  for (const entry of entries) {
    requireAt(entry.offset, format.header(entry), phrase("The header of {name} is altered.", { name: entry.name }));
  }
  let offset = endingStart;
  for (const records of format.ending(entries, endingStart)) {
    requireAt(offset, records, phrase("The records at the end of the archive are altered."));
    offset += records.length;
  }
}
