import { Readable, pipeline } from "node:stream";
import { createInflateRaw } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { Failure } from "../../../../shared/io/failure";
import { throwIfCancelled, type Job } from "../../../../shared/io/job";
import { decodeStrictly } from "../../../../shared/io/text";
import { foldersAbove, resolveInside } from "../../../../shared/sip/paths";
import type { ContainerFault, PackageFiles } from "../../../../shared/sip/verify/package-files";
import { fileFailure } from "../../io/file-failure";
import type { SourceFile } from "../../io/source-file";
import { chunksOf } from "../chunks";
import { crc32 } from "../crc32";
import { requireFewEntries } from "./folder-files";

const [stored, deflated] = [0, 8];

/** Reads a ZIP in place, without unpacking it. Throws a `damaged` failure if its directory cannot be read. */
export async function zipFiles(file: SourceFile, job: Job): Promise<PackageFiles> {
  const damaged = (error: unknown): never => {
    if (error instanceof Failure || !(error instanceof Error)) throw error;
    if ("syscall" in error) throw fileFailure(error, "read", file.path);
    throw new Failure("damaged", `The ZIP's directory cannot be read: ${error.message.replace(/\.$/, "")}.`);
  };
  const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
  const zip = await yauzl.fromFdPromise(file.fd, options).catch(damaged);
  requireFewEntries(zip.entryCount, file.path);
  const { entries, folders, faults } = await listEntries(zip, file, job).catch(damaged);
  const sizes = new Map([...entries].map(([path, entry]) => [path, entry.uncompressedSize]));
  return { sizes, folders, faults, chunks: (path) => entryChunks(zip, file, path, entries.get(path)) };
}

interface Listing {
  entries: Map<string, Entry>;
  folders: Set<string>;
  faults: ContainerFault[];
}

async function listEntries(zip: ZipFile, file: SourceFile, job: Job): Promise<Listing> {
  const entries = new Map<string, Entry>();
  const folders: string[] = [];
  const faults: ContainerFault[] = [];
  let packedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    throwIfCancelled(job);
    const name = entryName(entry);
    const path = name.split("/").includes("..") ? null : resolveInside("", name);
    const fault = (code: ContainerFault["code"], message: string): number => faults.push({ code, path: name, message });
    const unixType = entry.versionMadeBy >> 8 === 3 ? entry.externalFileAttributes >>> 28 : 0;
    if (path === null) fault("package-path-outside", `The ZIP entry ${name} would be unpacked outside the package.`);
    else if (name.endsWith("/") || unixType === 0o04) folders.push(path);
    else if (unixType === 0o12) fault("package-link", `The ZIP entry ${name} is a link.`);
    else if (entries.has(path)) fault("package-structure", `The ZIP holds ${name} twice.`);
    else entries.set(path, requireReadable(entry, name, file));
    // Entries that share their bytes could make a small file take hours.
    if ((packedBytes += entry.compressedSize) > file.size) throw new Error("its entries are larger than the file");
  }
  return {
    entries,
    folders: new Set([...folders.filter(Boolean), ...foldersAbove([...entries.keys(), ...folders])]),
    faults,
  };
}

/** Many tools write UTF-8 without setting the flag that says so, and old Windows tools wrote backslashes. */
function entryName({ generalPurposeBitFlag, fileNameRaw, extraFields, versionMadeBy }: Entry): string {
  const flags = decodeStrictly(fileNameRaw, "utf-8") === null ? generalPurposeBitFlag : 0x800;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, versionMadeBy >> 8 === 3);
}

function requireReadable(entry: Entry, name: string, file: SourceFile): Entry {
  const advice = "Unpack it, and verify the folder.";
  if (entry.isEncrypted()) throw new Failure("unsupported", `${name} in ${file.path} is encrypted.`, advice);
  if (entry.compressionMethod === stored || entry.compressionMethod === deflated) return entry;
  const message = `${name} in ${file.path} is compressed by method ${entry.compressionMethod}; only Deflate can be read.`;
  throw new Failure("unsupported", message, advice);
}

async function* entryChunks(zip: ZipFile, file: SourceFile, path: string, entry?: Entry): AsyncGenerator<Uint8Array> {
  if (!entry) throw new Failure("unreadable", `${path} is not in the package.`);
  let [bytes, crc] = [0, 0];
  try {
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = chunksOf(file, fileDataStart, entry.compressedSize);
    for await (const chunk of entry.compressionMethod === stored ? packed : inflated(packed)) {
      if ((bytes += chunk.length) > entry.uncompressedSize) break;
      crc = crc32(chunk, crc);
      yield chunk;
    }
  } catch (error) {
    if (error instanceof Failure || !(error instanceof Error)) throw error;
    throw new Failure("damaged", `${path} is damaged in the ZIP: ${error.message}.`);
  }
  if (bytes !== entry.uncompressedSize || crc !== entry.crc32) {
    throw new Failure("damaged", `${path} is altered: it does not match the ZIP's own checksum.`);
  }
}

function inflated(packed: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  async function* copies(): AsyncGenerator<Buffer> {
    for await (const chunk of packed) yield Buffer.from(chunk);
  }
  // An error reaches the reader through the stream that is returned.
  return pipeline(Readable.from(copies(), { objectMode: false }), createInflateRaw({ chunkSize: 2 ** 18 }), () => {});
}
