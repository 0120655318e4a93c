import { phrase, type Message } from "../i18n";
import { Failure } from "../io";
import { childAt, childrenNamed, element, parseXml, type XmlElement, type XmlNode } from "../xml";
import {
  firstAttributeColumn,
  rowWidth,
  type ComparedProduct,
  type ModelContent,
  type PointSample,
  type PropertyValue,
  type PropertyValues,
  type SignificantProperties,
} from "./properties";

const namespace = "http://www.planets-project.eu/xcl/schemas/xcl";

/** Of Datestone's properties and digests. A record is comparable only with others of its version. */
const recordVersion = 1;

/** Each property holds value sets, and each of those one value or several. */
type ValueSets = [name: string, sets: (string | number)[][]][];

const valueSetsOf = (facts: PropertyValues): ValueSets =>
  Object.entries(facts).map(([name, fact]) => [name, [[fact].flat()]]);

function labelled(values: (string | number)[]): XmlNode {
  const type = values.every(Number.isSafeInteger)
    ? "int"
    : values.some((v) => typeof v === "string")
      ? "string"
      : "rational";
  return element(
    "labValue",
    {},
    values.map((value) => element("val", {}, value)),
    element("type", {}, type),
  );
}

function object(id: string, properties: ValueSets, data?: string): XmlNode {
  const written = properties.map(([name, sets], index) =>
    element(
      "property",
      { id: `${id}-p${index}`, source: "implicit", cat: "descr" },
      element("name", { id: name }, name),
      sets.map((values, set) => element("valueSet", { id: `${id}-p${index}-v${set}` }, labelled(values))),
    ),
  );
  return element(
    "object",
    { id },
    data !== undefined && element("normData", { id: `${id}-data`, type: "other" }, data),
    written,
  );
}

/** One line for each point. Sorted, so that the record does not depend on the order of the points. */
function sampleObject({ cellMetres, threshold, attributes, rows }: PointSample, index: number): XmlNode {
  const width = rowWidth({ attributes });
  const lines = Array.from({ length: rows.length / width }, (_, point) =>
    Array.from(rows.subarray(point * width, (point + 1) * width), (n, column) =>
      column < firstAttributeColumn ? +n.toFixed(7) : n,
    ).join(" "),
  );
  const properties: ValueSets = [
    ...valueSetsOf({ cellMetres, threshold }),
    ["columns", [["x", "y", "z", ...attributes]]],
  ];
  return object(`sample${index}`, properties, lines.sort().join("\n"));
}

/** An object of its own, which the first release passes over. The products' statements are in the products' order. */
function contentObject({ bundles, remainder }: ModelContent, products: ComparedProduct[]): XmlNode {
  const items = remainder.map((i) => [
    i.entity,
    i.name,
    i.aspect,
    i.isUnused ? "unused" : "",
    i.key,
    i.statements.join(),
  ]);
  const lists: ValueSets = [
    ["statements", products.map(({ statements = "" }) => [statements])],
    ["remainder", items],
  ];
  const lines = [...bundles].map((bundle) => bundle.join(" "));
  return object(
    "content",
    lists.filter(([, sets]) => sets.length > 0),
    lines.join("\n"),
  );
}

/** The Planets schema lists only the properties of images, so this follows the open variant of its specification. */
export function xcdlOf(properties: SignificantProperties): XmlNode {
  const { kind, fileName, sha256, damaged, file, scans, images, samples, products, content } = properties;
  const source = { datestoneVersion: recordVersion, kind, fileName, sha256, damaged: Number(damaged) };
  const rows = products.map((p) => [p.globalId, p.type, p.name, p.placement.join(" "), p.aspects]);
  return element(
    "xcdl",
    { xmlns: namespace, id: sha256 },
    object("source", valueSetsOf(source)),
    object("file", valueSetsOf(file)),
    scans.map((scan, index) => object(`scan${index}`, valueSetsOf(scan))),
    images.map((image, index) => object(`image${index}`, valueSetsOf(image))),
    samples.map(sampleObject),
    rows.length > 0 && object("products", [["product", rows]]),
    content && contentObject(content, products),
  );
}

export function looksLikeXcdl(head: string): boolean {
  return /^[^<]{0,200}<(\w+:)?xcdl[\s>]/.test(head.replaceAll("\0", "").replace(/<\?[^>]*>|<!--[^]*?-->/g, ""));
}

/** Reads what `xcdlOf` wrote. */
export function readXcdl(bytes: Uint8Array, fileName: string): SignificantProperties {
  const objects = childrenNamed(parseXml(bytes, fileName), "object");
  const named = (id: RegExp): XmlElement[] => objects.filter(({ attributes }) => id.test(attributes.id ?? ""));
  const reader = new ObjectReader(fileName);
  const source = reader.facts(named(/^source$/)[0]);
  if (source.datestoneVersion !== recordVersion) {
    const message = source.datestoneVersion
      ? phrase("{fileName} is XCDL that a newer Datestone wrote.", { fileName })
      : phrase("{fileName} is XCDL that another program wrote.", { fileName });
    throw new Failure(
      "unsupported",
      message,
      "Compare the files themselves, or write their XCDL with: datestone inspect --format xcdl FILE",
    );
  }
  const [file] = named(/^file$/);
  if ((source.kind !== "e57" && source.kind !== "ifc") || !file)
    throw spoiled(phrase("{fileName} does not say rightly the file that it describes.", { fileName }));
  const products = named(/^products$/).flatMap((each) => reader.products(each));
  const content = named(/^content$/).at(0);
  return {
    kind: source.kind,
    fileName: String(source.fileName ?? fileName),
    sha256: String(source.sha256 ?? ""),
    damaged: source.damaged !== 0,
    file: reader.facts(file),
    scans: named(/^scan\d+$/).map((scan) => reader.facts(scan)),
    images: named(/^image\d+$/).map((image) => reader.facts(image)),
    samples: named(/^sample\d+$/).map((sample) => reader.sample(sample)),
    ...(content ? reader.content(content, products) : { products }),
  };
}

function spoiled(message: Message): Failure {
  return new Failure("damaged", message, "Write it again with: datestone inspect --format xcdl FILE");
}

class ObjectReader {
  constructor(private readonly fileName: string) {}

  facts(object: XmlElement | undefined): PropertyValues {
    const fact = (values: (string | number)[] = []): PropertyValue =>
      values.length === 1 ? values[0] : values.every((value) => typeof value === "number") ? values : values.join(" ");
    return Object.fromEntries(this.#valueSets(object).map(([name, [values]]) => [name, fact(values)]));
  }

  sample(object: XmlElement): PointSample {
    const { cellMetres, threshold, columns } = this.facts(object);
    const attributes = String(columns).split(" ").slice(firstAttributeColumn);
    const words = (childAt(object, "normData")?.text ?? "").split(/\s+/).filter(Boolean);
    const rows = Float64Array.from(words, Number);
    const width = rowWidth({ attributes });
    const isWhole =
      rows.length % width === 0 &&
      rows.every((n, at) => Number.isFinite(n) || (at % width >= firstAttributeColumn && `${n}` === words[at]));
    if (typeof cellMetres !== "number" || typeof threshold !== "number" || cellMetres <= 0 || !isWhole) {
      throw spoiled(
        phrase("{fileName} does not say rightly the points on line {line}.", {
          fileName: this.fileName,
          line: object.line,
        }),
      );
    }
    return { cellMetres, threshold, attributes, rows };
  }

  products(object: XmlElement): ComparedProduct[] {
    const [, rows = []] = this.#valueSets(object).at(0) ?? [];
    return rows.map((values) => {
      if (values.length !== 5)
        throw spoiled(
          phrase("{fileName} does not say rightly the product {globalId}.", {
            fileName: this.fileName,
            globalId: String(values[0]),
          }),
        );
      const [globalId, type, name, placement, aspects] = values.map(String);
      return { globalId, type, name, placement: placement.split(" ").filter(Boolean).map(Number), aspects };
    });
  }

  content(object: XmlElement, products: ComparedProduct[]): Pick<SignificantProperties, "products" | "content"> {
    const lists = new Map(this.#valueSets(object));
    const [statements, items] = ["statements", "remainder"].map((name) =>
      (lists.get(name) ?? []).map((row) => row.map(String)),
    );
    const lines = (childAt(object, "normData")?.text ?? "").split("\n").map((line) => line.trim().split(" "));
    const bundles = lines.filter(([key]) => key !== "");
    const isWhole =
      statements.length === products.length &&
      statements.every((row) => row.length === 1) &&
      items.every((row) => row.length === 6) &&
      bundles.every((row) => row.length === 2);
    if (!isWhole) {
      const place = { fileName: this.fileName, line: object.line };
      throw spoiled(phrase("{fileName} does not say rightly the model's content on line {line}.", place));
    }
    const remainder = items.map(([entity, name, aspect, use, key, said]) => {
      return { entity, name, aspect, isUnused: use === "unused", key, statements: said.split(",").filter(Boolean) };
    });
    return {
      products: products.map((product, index) => ({ ...product, statements: statements[index][0] })),
      content: { bundles: new Map(bundles.map(([key, members]) => [key, members])), remainder },
    };
  }

  #valueSets(object: XmlElement | undefined): ValueSets {
    return childrenNamed(object, "property").map((property) => [
      childAt(property, "name")?.text.trim() ?? "",
      childrenNamed(property, "valueSet").map((set) => this.#values(childAt(set, "labValue"))),
    ]);
  }

  #values(labValue: XmlElement | undefined): (string | number)[] {
    const isNumeric = /int|rational/.test(childAt(labValue, "type")?.text ?? "");
    return childrenNamed(labValue, "val").map(({ text, line }) => {
      if (isNumeric && !Number.isFinite(Number(text)))
        throw spoiled(
          phrase("{fileName} does not say rightly the number on line {line}.", { fileName: this.fileName, line }),
        );
      return isNumeric ? Number(text) : text;
    });
  }
}
