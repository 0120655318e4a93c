import { phrase } from "../../../shared/i18n";
import { onLine, type IfcLog, type ModelBytes } from "../../../shared/ifc";
import { evidentEncoding, throwIfCancelled, type Job, type SyncByteSource } from "../../../shared/io";
import { spool, type SourceFile, type Spool } from "../io";

export interface OpenModelBytes extends ModelBytes {
  close(): Promise<void>;
}

const chunkBytes = 2 ** 20;

/**
 * The model in a file, by its content: plain, inside a ZIP, or saved as UTF-16 by an editor. `plain` reads `file`.
 * Null, with a finding, if a ZIP yields none.
 */
export async function openModelBytes(
  file: SourceFile,
  plain: SyncByteSource,
  isZip: boolean,
  log: IfcLog,
  job: Job,
): Promise<OpenModelBytes | null> {
  const unpacked = isZip ? await (await import("./ifczip")).unpackModel(file, log, job) : undefined;
  if (unpacked === null) return null;
  const spools: Spool[] = unpacked ? [unpacked.source] : [];
  const close = async (): Promise<void> => void (await Promise.all(spools.map((open) => open.close())));
  try {
    let source = unpacked?.source ?? plain;
    const head = await source.read(0, 1024);
    const unicode = evidentEncoding(head) ?? "utf-8";
    const start = new TextDecoder(unicode).decode(head).trimStart();
    const encoding = start.startsWith("<") ? "xml" : "step";
    if (encoding === "step" && unicode !== "utf-8" && /^(ISO-10303-21|\/\*)/.test(start)) {
      const message = phrase("The file is saved as UTF-16, and STEP allows only ASCII.");
      log.add("step-byte-order-mark", message, { where: onLine(1) });
      spools.push(await spool(asUtf8(source, unicode, job)));
      source = spools[spools.length - 1];
    }
    return { source, encoding, container: unpacked?.container ?? null, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function* asUtf8(source: SyncByteSource, encoding: string, job: Job): AsyncGenerator<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  for (let offset = 0; offset < source.size; offset += chunkBytes) {
    throwIfCancelled(job);
    yield Buffer.from(decoder.decode(await source.read(offset, chunkBytes), { stream: true }));
  }
}
