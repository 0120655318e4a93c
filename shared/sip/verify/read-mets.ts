import { SaxesParser, type SaxesTagNS } from "saxes";
import { Failure } from "../../io/failure";
import { generalLimits } from "../../limits";
import { xmlEncoding } from "../../xml/parse";

/** A `file` with its `FLocat`, an `mdRef` or an `mptr`, as written. */
export interface MetsLocation {
  kind: "file" | "mdRef" | "mptr";
  href: string | undefined;
  size: string | undefined;
  checksums: { type: string; value: string }[];
}

export interface MetsOutline {
  locations: MetsLocation[];
  /** Referred to, but given to no element. */
  danglingIds: string[];
  repeatedIds: string[];
}

type Attributes = Record<string, string | undefined>;
type Measures = Pick<MetsLocation, "size" | "checksums">;

/**
 * Streams through a METS document, which for Rosetta can be many times the size of a manifest.
 * Returns null if the root is not `mets`. Entities are never expanded.
 */
export async function readMets(chunks: AsyncIterable<Uint8Array>, path: string): Promise<MetsOutline | null> {
  const malformed = (cause: string): Failure => new Failure("invalid", `${path} is not well-formed XML: ${cause}`);
  const collector = new Collector();
  const parser = new SaxesParser({ xmlns: true });
  parser.on("error", (error) => {
    throw malformed(`line ${error.message.replace(/:\d+:/, ",")}`);
  });
  parser.on("opentag", (tag) => {
    if (collector.open(tag) > generalLimits.xmlDepth) throw malformed("its elements nest too deep.");
  });
  parser.on("closetag", (tag) => collector.close(tag));
  parser.on("text", (text) => collector.text(text));
  parser.on("cdata", (text) => collector.text(text));

  let decoder: TextDecoder | undefined;
  const decode = (chunk?: Uint8Array): string => {
    try {
      decoder ??= new TextDecoder(xmlEncoding(chunk ?? new Uint8Array()), { fatal: true });
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw malformed("its text is not in the encoding that it declares.");
    }
  };
  for await (const chunk of chunks) parser.write(decode(chunk));
  parser.write(decode()).close();
  return collector.outline();
}

class Collector {
  #namespace: string | null = null;
  #depth = 0;
  /** How many `xmlData` elements are open. What they hold is not METS, even if it looks so. */
  #wrapped = 0;
  readonly #ids = new Set<string>();
  readonly #repeated = new Set<string>();
  readonly #referred = new Set<string>();
  readonly #locations: (MetsLocation & { admIds: string[] })[] = [];
  readonly #openFiles: Attributes[] = [];
  /** Rosetta keeps a file's size and digests as DNX, in the `amdSec` that the file refers to. */
  readonly #dnxByAmdSec = new Map<string, Measures>();
  #amdSec = "";
  #dnxRecord: Attributes = {};
  #dnxKey: string | undefined;

  /** Returns the depth. */
  open(tag: SaxesTagNS): number {
    if (this.#depth === 0 && tag.local === "mets") this.#namespace = tag.uri;
    if (this.#wrapped === 0 && tag.uri === this.#namespace) this.#openMets(tag.local, attributesOf(tag));
    else if (tag.local === "key" && tag.uri.endsWith("/dps/dnx")) this.#dnxKey = tag.attributes.id?.value;
    if (tag.local === "xmlData") this.#wrapped++;
    return ++this.#depth;
  }

  text(text: string): void {
    const key = this.#dnxKey;
    if (key === "fixityType" || key === "fixityValue" || key === "fileSizeBytes") {
      this.#dnxRecord[key] = (this.#dnxRecord[key] ?? "") + text;
    }
  }

  close(tag: SaxesTagNS): void {
    this.#depth--;
    this.#dnxKey = undefined;
    if (tag.local === "xmlData") this.#wrapped--;
    else if (tag.local === "record") this.#closeDnxRecord();
    else if (tag.local === "file" && this.#wrapped === 0) this.#openFiles.pop();
  }

  outline(): MetsOutline | null {
    if (this.#namespace === null) return null;
    const locations = this.#locations.map(({ admIds, ...location }) => {
      const dnx = admIds.flatMap((id) => this.#dnxByAmdSec.get(id) ?? []);
      const size = location.size ?? dnx.find((measures) => measures.size)?.size;
      return { ...location, size, checksums: [location, ...dnx].flatMap(({ checksums }) => checksums) };
    });
    const danglingIds = [...this.#referred].filter((id) => !this.#ids.has(id));
    return { locations, danglingIds, repeatedIds: [...this.#repeated] };
  }

  #openMets(name: string, attributes: Attributes): void {
    const { ID, FILEID, ADMID, DMDID, STRUCTID, href } = attributes;
    if (ID !== undefined) (this.#ids.has(ID) ? this.#repeated : this.#ids).add(ID);
    for (const id of [FILEID, ADMID, DMDID, STRUCTID].flatMap(idList)) this.#referred.add(id);
    if (name === "amdSec") this.#amdSec = ID ?? "";
    else if (name === "file") this.#openFiles.push(attributes);
    else if (name === "FLocat") this.#locate("file", href, this.#openFiles.at(-1) ?? {});
    else if (name === "mdRef" || name === "mptr") this.#locate(name, href, attributes);
  }

  #locate(kind: MetsLocation["kind"], href: string | undefined, attributes: Attributes): void {
    const { SIZE, CHECKSUM, CHECKSUMTYPE, ADMID } = attributes;
    const checksums = CHECKSUM === undefined ? [] : [{ type: CHECKSUMTYPE ?? "", value: CHECKSUM }];
    this.#locations.push({ kind, href, size: SIZE, checksums, admIds: kind === "file" ? idList(ADMID) : [] });
  }

  #closeDnxRecord(): void {
    const { fixityType, fixityValue, fileSizeBytes } = this.#dnxRecord;
    this.#dnxRecord = {};
    if (!fixityValue?.trim() && !fileSizeBytes?.trim()) return;
    const measures = this.#dnxByAmdSec.get(this.#amdSec) ?? { size: undefined, checksums: [] };
    if (fileSizeBytes) measures.size = fileSizeBytes;
    if (fixityValue) measures.checksums.push({ type: fixityType ?? "", value: fixityValue });
    this.#dnxByAmdSec.set(this.#amdSec, measures);
  }
}

function attributesOf(tag: SaxesTagNS): Attributes {
  return Object.fromEntries(Object.values(tag.attributes).map(({ local, value }) => [local, value]));
}

function idList(ids: string | undefined): string[] {
  return ids?.split(/\s+/).filter(Boolean) ?? [];
}
