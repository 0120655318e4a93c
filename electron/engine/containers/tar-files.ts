import path from "node:path";
import { msg, phrase } from "../../../shared/i18n";
import { Failure, latin1, throwIfCancelled, type ByteSource, type Job } from "../../../shared/io";
import { containerFault, type PackageFiles } from "../../../shared/sip";
import { chunksOf } from "../io";
import { Listing, notInPackage } from "./listing";
import { tarEntries, type TarEntry } from "./tar-entries";

const appleDoubleMark = "\x00\x05\x16\x07";

/** Reads a tar in place. One that is damaged has a fault, and the files that stand before the damage. */
export async function tarFiles(source: ByteSource, tarPath: string, job: Job): Promise<PackageFiles> {
  const listing = new Listing<TarEntry>(tarPath);
  const appleDoubles = new Set<string>();
  try {
    for await (const entry of tarEntries(source, tarPath)) {
      const { name, kind, start } = entry;
      throwIfCancelled(job);
      job.report({ stage: msg("Finding files"), done: start, total: source.size, unit: "bytes", subject: name });
      if (kind === "partial") throw storedInPart(name, tarPath);
      listing.add(name, kind, entry);
    }
  } catch (error) {
    if (!(error instanceof Failure) || error.kind !== "damaged") throw error;
    listing.faults.push(containerFault("package-tar-damaged", path.basename(tarPath), error.wording));
  }
  const { files, folders, faults } = listing;
  for (const [place, { start }] of files) {
    if (!/(^|\/)\._[^/]*$/.test(place)) continue;
    if (latin1(await source.read(start, appleDoubleMark.length)) === appleDoubleMark) appleDoubles.add(place);
  }

  async function* chunks(place: string, shownAs: string = place): AsyncGenerator<Uint8Array> {
    const entry = files.get(place);
    if (!entry) throw notInPackage(shownAs);
    yield* chunksOf(source, entry.start, entry.bytes);
  }
  const sizes = new Map([...files].map(([place, { bytes }]) => [place, bytes]));
  return { sizes, folders, faults, appleDoubles, chunks };
}

function storedInPart(name: string, path: string): Failure {
  const message = phrase("{name} in {path} is stored as a sparse file or across volumes.", { name, path });
  return new Failure("unsupported", message, "Unpack it, and verify the folder.");
}
