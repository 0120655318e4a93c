import { SaxesParser, type SaxesTagNS } from "saxes";
import { phrase, type Message } from "../../i18n";
import { Failure } from "../../io";
import { generalLimits } from "../../limits";
import { xmlEncoding } from "../../xml";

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

/** An element of METS itself. Attributes go by their local names, because makers differ in the namespaces' capitals. */
export interface MetsElement {
  name: string;
  attributes: Attributes;
  children: MetsElement[];
  hasText: boolean;
}

/** Sees the document as a tree. The `file` elements, which are most of it, are handed over singly and not kept. */
export interface MetsObserver {
  file(file: MetsElement, ancestors: MetsElement[]): void;
  end(mets: MetsElement): void;
}

type Measures = Pick<MetsLocation, "size" | "checksums">;

/**
 * Streams through a METS document, which for Rosetta can be many times the size of a manifest.
 * Returns null if the root is not `mets`. Entities are never expanded.
 */
export async function readMets(
  chunks: AsyncIterable<Uint8Array>,
  path: string,
  observer?: MetsObserver,
): Promise<MetsOutline | null> {
  const malformed = (wording: Message): Failure => new Failure("invalid", wording);
  const collector = new Collector(observer);
  const parser = new SaxesParser({ xmlns: true });
  parser.on("error", (error) => {
    const cause = error.message.replace(/^\d+:\d+: /, "");
    throw malformed(phrase("{path} is not well-formed XML: line {line}, {cause}", { path, line: parser.line, cause }));
  });
  parser.on("opentag", (tag) => {
    if (collector.open(tag) > generalLimits.xmlDepth) {
      throw malformed(phrase("{path} is not well-formed XML: its elements nest too deep.", { path }));
    }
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
      throw malformed(
        phrase("{path} is not well-formed XML: its text is not in the encoding that it declares.", { path }),
      );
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
  readonly #openElements: MetsElement[] = [];

  constructor(private readonly observer?: MetsObserver) {}

  /** Returns the depth. */
  open(tag: SaxesTagNS): number {
    if (this.#depth === 0 && tag.local === "mets") this.#namespace = tag.uri;
    if (this.#wrapped === 0 && tag.uri === this.#namespace) this.#openMets(tag.local, attributesOf(tag));
    else if (tag.local === "key" && tag.uri.endsWith("/dps/dnx")) this.#dnxKey = tag.attributes.id?.value;
    if (tag.local === "xmlData") this.#wrapped++;
    return ++this.#depth;
  }

  text(text: string): void {
    const element = this.#openElements.at(-1);
    if (element) element.hasText ||= /\S/.test(text);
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
    if (this.#wrapped === 0 && tag.uri === this.#namespace) this.#closeMets();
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
    if (this.observer) this.#openElements.push({ name, attributes, children: [], hasText: false });
    const { ID, FILEID, ADMID, DMDID, STRUCTID, href } = attributes;
    if (ID !== undefined) (this.#ids.has(ID) ? this.#repeated : this.#ids).add(ID);
    for (const id of [FILEID, ADMID, DMDID, STRUCTID].flatMap(idList)) this.#referred.add(id);
    if (name === "amdSec") this.#amdSec = ID ?? "";
    else if (name === "file") this.#openFiles.push(attributes);
    else if (name === "FLocat") this.#locate("file", href, this.#openFiles.at(-1) ?? {});
    else if (name === "mdRef" || name === "mptr") this.#locate(name, href, attributes);
  }

  #closeMets(): void {
    const [element, parent] = [this.#openElements.pop(), this.#openElements.at(-1)];
    if (!element) return;
    if (!parent) this.observer?.end(element);
    else if (element.name === "file") this.observer?.file(element, this.#openElements);
    else parent.children.push(element);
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
