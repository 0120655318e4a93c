import { createInflateRaw } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { phrase } from "../../../shared/i18n";
import { decodeStrictly, Failure, throwIfCancelled, type Job } from "../../../shared/io";
import type { PackageFiles } from "../../../shared/sip";
import { chunksOf, fileFailure, type SourceFile } from "../io";
import { crc32 } from "./crc32";
import { inflated } from "./inflate";
import { Listing, notInPackage, requireFewEntries } from "./listing";

const [stored, deflated] = [0, 8];

/** Reads a ZIP in place, without unpacking it. Throws a `damaged` failure if its directory cannot be read. */
export async function zipFiles(file: SourceFile, job: Job): Promise<PackageFiles> {
  const damaged = (error: unknown): never => {
    if (error instanceof Failure || !(error instanceof Error)) throw error;
    if ("syscall" in error) throw fileFailure(error, "read", file.path);
    const cause = error.message.replace(/\.$/, "");
    throw new Failure("damaged", phrase("The ZIP's directory cannot be read: {cause}.", { cause }));
  };
  const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
  const zip = await yauzl.fromFdPromise(file.fd, options).catch(damaged);
  requireFewEntries(zip.entryCount, file.path);
  const { files, folders, faults } = await listEntries(zip, file, job).catch(damaged);
  const sizes = new Map([...files].map(([path, entry]) => [path, entry.uncompressedSize]));
  return { sizes, folders, faults, chunks: (path, shownAs = path) => entryChunks(zip, file, shownAs, files.get(path)) };
}

async function listEntries(zip: ZipFile, file: SourceFile, job: Job): Promise<Listing<Entry>> {
  const listing = new Listing<Entry>(file.path);
  let packedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    throwIfCancelled(job);
    const name = entryName(entry);
    const unixType = entry.versionMadeBy >> 8 === 3 ? entry.externalFileAttributes >>> 28 : 0;
    if (name.endsWith("/") || unixType === 0o04) listing.add(name, "folder", entry);
    else if (unixType === 0o12) listing.add(name, "special", entry);
    else listing.add(name, "file", requireReadable(entry, name, file));
    // Entries that share their bytes could make a small file take hours.
    if ((packedBytes += entry.compressedSize) > file.size) {
      throw new Failure("damaged", phrase("The ZIP's directory cannot be read: its entries are larger than the file."));
    }
  }
  return listing;
}

/** Many tools write UTF-8 without setting the flag that says so, and old Windows tools wrote backslashes. */
function entryName({ generalPurposeBitFlag, fileNameRaw, extraFields, versionMadeBy }: Entry): string {
  const flags = decodeStrictly(fileNameRaw, "utf-8") === null ? generalPurposeBitFlag : 0x800;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, versionMadeBy >> 8 === 3);
}

function requireReadable(entry: Entry, name: string, { path }: SourceFile): Entry {
  const method = entry.compressionMethod;
  if (!entry.isEncrypted() && (method === stored || method === deflated)) return entry;
  const message = entry.isEncrypted()
    ? phrase("{name} in {path} is encrypted.", { name, path })
    : phrase("{name} in {path} is compressed by method {method}; only Deflate can be read.", { name, path, method });
  throw new Failure("unsupported", message, "Unpack it, and verify the folder.");
}

async function* entryChunks(zip: ZipFile, file: SourceFile, path: string, entry?: Entry): AsyncGenerator<Uint8Array> {
  if (!entry) throw notInPackage(path);
  let [bytes, crc] = [0, 0];
  try {
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = chunksOf(file, fileDataStart, entry.compressedSize);
    for await (const chunk of entry.compressionMethod === stored ? packed : inflated(packed, createInflateRaw)) {
      if ((bytes += chunk.length) > entry.uncompressedSize) break;
      crc = crc32(chunk, crc);
      yield chunk;
    }
  } catch (error) {
    if (error instanceof Failure || !(error instanceof Error)) throw error;
    throw new Failure("damaged", phrase("{path} is damaged in the ZIP: {cause}.", { path, cause: error.message }));
  }
  if (bytes !== entry.uncompressedSize || crc !== entry.crc32) {
    throw new Failure("damaged", phrase("{path} is altered: it does not match the ZIP's own checksum.", { path }));
  }
}
