import { describe, expect, test } from "vitest";
import {
  fileOf,
  imageOf,
  offsetsIn,
  patched,
  scanOf,
  spiral,
  u64,
  validate,
  vectorOf,
  type Column,
  type XmlEdit,
} from "../../../scripts/testing/e57";
import { identityPose } from "../../geometry/frames";
import { cartesianNames, colourNames, sphericalNames, toLogical } from "../format";
import { integerField, scaledField, type ScanDraft } from "../writer/draft";

const edited = (...edits: XmlEdit[]) => fileOf({}, ...edits);
const inScan = (xml: string): XmlEdit => ["<points ", `${xml}<points `];
const valueOf = (name: string, value: number | string): XmlEdit => [new RegExp(`[^>]*(?=</${name}>)`), `${value}`];
const scanWith = (more: Partial<ScanDraft>, ...edits: XmlEdit[]) =>
  fileOf({ scans: [scanOf(50, spiral, more)] }, ...edits);
const columns = (more: Column[], ...edits: XmlEdit[]) =>
  fileOf({ extensions: { x: "urn:x" }, scans: [scanOf(50, [...spiral, ...more])] }, ...edits);
const binary = async (at: number, values: number[]) => patched(await fileOf(), at, values);
const float = (name: string, value: number | string) => `<${name} type="Float">${value}</${name}>`;
const structure = (name: string, values: Record<string, number>) =>
  `<${name} type="Structure">${Object.entries(values)
    .map(([child, value]) => float(child, value))
    .join("")}</${name}>`;
const returns = (pairs: number[][]): Column[] => [
  [integerField("returnIndex", 0, 3), (i) => pairs[i]?.[0] ?? 0],
  [integerField("returnCount", 0, 3), (i) => pairs[i]?.[1] ?? 1],
];

/** 50 points at ranges 1 to 5.9, azimuths 0 to 0.98 and elevations -0.25 to 0.24. */
const shot = (i: number) => [1 + i / 10, i / 50, (i - 25) / 100];
const shots: Record<string, Column[]> = {
  spherical: sphericalNames.map((name, axis) => [scaledField(name, -10, 10, 1e-5), (i) => shot(i)[axis]]),
  Cartesian: cartesianNames.map((name, axis) => [
    { name, type: "Float32" },
    (i) => {
      const [range, azimuth, elevation] = shot(i);
      return (
        range *
        [Math.cos(elevation) * Math.cos(azimuth), Math.cos(elevation) * Math.sin(azimuth), Math.sin(elevation)][axis]
      );
    },
  ]),
};
const sector = {
  rangeMinimum: 1,
  rangeMaximum: 5.9,
  elevationMinimum: -0.25,
  elevationMaximum: 0.24,
  azimuthStart: 0,
  azimuthEnd: 0.98,
};

function grouped(lineCount: number, more: Column[] = [], ...edits: XmlEdit[]) {
  const lines = vectorOf(lineCount, [[integerField("idElementValue", 0, 9), (i) => i], ...more]);
  const points: Column[] = [...spiral, [integerField("columnIndex", 0, 9), (i) => Math.floor(i / 10)]];
  return fileOf({ scans: [scanOf(50, points, { lineGroups: { ...lines, idElementName: "columnIndex" } })] }, ...edits);
}
const lineBounds = (zMaximum: number) =>
  grouped(
    5,
    [..."xyz"].flatMap((axis): Column[] => [
      [{ name: `${axis}Minimum`, type: "Float64" }, () => -9],
      [{ name: `${axis}Maximum`, type: "Float64" }, () => (axis === "z" ? zMaximum : 9)],
    ]),
    [/(?<=<\/idElementValue>)[^]*?(?=<\/prototype>)/, '<cartesianBounds type="Structure">$&</cartesianBounds>'],
  );

type Case = [what: string, code: string, file: () => Promise<Uint8Array>, count?: number];

// prettier-ignore
const faults: Case[] = [
  ["a major version of 2", "version", () => binary(8, [2])],
  ["a minor version of 1 in the XML", "version", () => edited(valueOf("versionMinor", 1))],
  ["another page size", "page-size", () => binary(40, u64(2048))],
  ["a page too many", "wrong-length", async () => patched(new Uint8Array([...(await fileOf()), ...new Uint8Array(1024)]), 0, [])],
  ["a blank header", "not-e57", () => binary(0, Array(48).fill(0))],
  ["an XML offset in a checksum", "xml-unreadable", () => binary(24, u64(1021))],
  ["another root", "xml-unreadable", () => edited([/e57Root/g, "root"])],
  ["an unclosed element", "xml-syntax", () => edited(["</e57Root>", ""])],
  ["a stray ampersand", "xml-syntax", () => edited(["Hall", "R&D"])],
  ["a control character", "xml-syntax", () => edited(["Hall", "H\u0001ll"])],
  ["a document type", "xml-syntax", () => edited(["<e57Root", '<!DOCTYPE x [<!ENTITY a "b">]><e57Root'])],
  ["no default namespace", "namespace", () => edited([/ xmlns="[^"]*"/, ""])],
  ["an undeclared prefix", "namespace", () => edited(inScan(float("y:z", 1)))],
  ["no standardFormatName", "missing-element", () => edited([/<formatName.*/, ""])],
  ["bounds without zMaximum", "missing-element", () => edited([/<zMaximum.*/, ""])],
  ["an image without a representation", "missing-element", () => fileOf({ images: [imageOf()] }, [/<visualRef[^]*Representation>/, ""])],
  ["an unknown element", "unknown-element", () => edited(inScan(float("constructor", 1)))],
  ["a vector's child of another name", "unknown-element", () => edited([/vectorChild/g, "scan"])],
  ["a second name", "repeated-element", () => edited(inScan('<name type="String"/>'))],
  ["a name that is a number", "wrong-type", () => edited([/<name.*/, float("name", 1)])],
  ["a prototype that is a Vector", "wrong-type", () => grouped(5, [], ['<prototype type="Structure">', '<prototype type="Vector">'], [/idElementValue/g, "vectorChild"])],
  ["an original guid that is a number", "wrong-type", () => edited(inScan(`<originalGuids type="Vector">${float("vectorChild", "1".padStart(32, "0"))}</originalGuids>`))],
  ["a homogeneous data3D", "bad-attribute", () => edited(['allowHeterogeneousChildren="1"', ""])],
  ["a scale of 0", "bad-attribute", () => edited(['scale="0.001"', 'scale="0"'])],
  ["a negative record count", "bad-attribute", () => edited(['recordCount="50"', 'recordCount="-1"'])],
  ["an integer of 65 bits", "bad-number", () => columns([], inScan('<x:a type="Integer">9223372036854775808</x:a>'))],
  ["a number past its maximum", "number-outside-limits", () => edited(['<versionMajor type="Integer"', '$& maximum="0"'])],
  ["another format name", "format-name", () => edited(["ASTM E57 3D", "Some"])],
  ["another codec", "unknown-codec", () => columns([], [/<codecs (.*)\/>/, '<codecs $1><vectorChild type="Structure"><inputs type="Vector"/><x:zip type="Structure"/></vectorChild></codecs>'])],
  ["two coordinates", "no-coordinates", () => fileOf({ scans: [scanOf(50, spiral.slice(0, 2))] })],
  ["no coordinates", "no-coordinates", () => fileOf({ scans: [scanOf(50, [[integerField("intensity", 0, 99), (i) => i]])] })],
  ["a tiny number", "odd-number", () => columns([], inScan(float("x:a", "1e-013")))],
  ["a huge offset", "odd-number", () => columns([[{ name: "x:a", type: "ScaledInteger", minimum: 0, maximum: 1, scale: 1, offset: 2e12 }, () => 2e12]])],
  ["reversed bounds", "reversed-limits", () => edited(valueOf("xMinimum", 9))],
  ["one guid for two scans", "repeated-guid", () => fileOf({ scans: ["{ABCDEF00-0000-4000-8000-000000000000}", "abcdef00-0000-4000-8000-000000000000"].map((guid) => scanOf(50, spiral, { guid })) })],
  ["a guid that is no UUID", "odd-guid", () => scanWith({ guid: "scan one" })],
  ["an empty original guid", "empty-guid", () => edited(inScan('<originalGuids type="Vector"><vectorChild type="String"/></originalGuids>'))],
  ["an image of an absent scan", "unknown-scan-reference", () => fileOf({ images: [imageOf({ scanGuid: "gone" })] })],
  ["a single-precision pose", "single-precision-pose", () => scanWith({ pose: identityPose }, ['<w type="Float"', '$& precision="single"'])],
  ["a panorama without a pose", "image-without-pose", () => fileOf({ images: [imageOf({ kind: "spherical", parameters: { pixelWidth: 1, pixelHeight: 1 } })] })],
  ["Unix time for GPS time", "implausible-date", () => fileOf({ created: new Date("2033-01-01") })],
  ["an end before the start", "implausible-date", () => scanWith({ acquisitionStart: new Date("2020-02-02"), acquisitionEnd: new Date("2020-02-01") })],
  ["a humidity of 140%", "implausible-weather", () => scanWith({ relativeHumidity: 140 })],
  ["a pressure in hPa", "implausible-weather", () => scanWith({ atmosphericPressure: 1013 })],
  ["WKT that is cut off", "bad-reference-system", () => fileOf({ coordinateMetadata: 'PROJCS["UTM",GEOGCS["WGS 84"]' })],
  ["a section of another kind", "section-unreadable", () => binary(48, [0])],
  ["a section past the end", "section-unreadable", () => edited(['fileOffset="48"', 'fileOffset="99999999999999"'])],
  ["a blob past the end", "section-unreadable", () => fileOf({ images: [imageOf()] }, ['length="72"', 'length="9999999999999"'])],
  ["reserved bytes in use", "bad-section-header", () => binary(50, [1])],
  ["two scans in one section", "sections-overlap", () => fileOf({ scans: [scanOf(), scanOf()] }, [/fileOffset="\d{3,}"/, 'fileOffset="48"'])],
  ["a packet of type 3", "bad-packet", () => binary(80, [3])],
  ["a packet with a stream too many", "bad-packet", () => binary(84, [4])],
  ["streams longer than their packet", "bad-packet", () => binary(87, [9])],
  ["undefined packet flags", "packet-layout", () => binary(81, [2])],
  ["an index without entries", "bad-index", async () => binary(toLogical(offsetsIn(await fileOf())[1]) - 28, [0])],
  ["an index offset that leads nowhere", "bad-index", () => binary(72, u64(84))],
  ["more points declared than stored", "points-missing", () => edited(['recordCount="50"', 'recordCount="9000000000000000000"'])],
  ["a billion constant points", "past-limit", () => fileOf({ scans: [scanOf(1, cartesianNames.map((name) => [integerField(name, 1, 1), () => 1]))] }, ['recordCount="1"', 'recordCount="1000000000"'])],
  ["300 fields", "past-limit", () => columns(Array.from({ length: 300 }, (_, i) => [integerField(`x:a${i}`, 0, 1), () => 1]))],
  ["200,000 scans", "past-limit", () => edited(["</data3D>", `${"<vectorChild/>".repeat(200_000)}$&`])],
  ["XML 200 deep", "past-limit", () => edited(inScan('<a type="Structure">'.repeat(200)))],
  ["points above the bounds", "outside-bounds", () => edited(valueOf("zMaximum", 0.455)), 4],
  ["bounds a metre too wide", "loose-bounds", () => edited(valueOf("zMaximum", 1.49))],
  ["rows past their bounds", "outside-index-bounds", () => columns([[integerField("rowIndex", 0, 60), (i) => i]], valueOf("rowMaximum", 44)), 5],
  ["integers past their maximum", "integer-outside-limits", () => columns([[integerField("x:a", 0, 63), (i) => i]], ['maximum="63"', 'maximum="46"']), 3],
  ["wide integers past their maximum", "integer-outside-limits", () => columns([[integerField("x:a", 0, 2 ** 40 - 1), (i) => i * 2 ** 34]], [`maximum="${2 ** 40 - 1}"`, `maximum="${47 * 2 ** 34}"`]), 2],
  ["normals past their limits", "value-outside-limits", () => columns([[{ name: "x:n", type: "Float32", minimum: -1, maximum: 1 }, (i) => (i < 6 ? 1.57 : 0)]]), 6],
  ["intensities past the sensor's limits", "value-outside-limits", () => columns([[integerField("intensity", 0, 99), (i) => i]], valueOf("intensityMaximum", 40)), 9],
  ["a state of 3", "bad-state", () => columns([[integerField("cartesianInvalidState", 0, 3), (i) => (i === 9 ? 3 : 0)]])],
  ["NaN and infinity", "not-finite", () => columns([[{ name: "timeStamp", type: "Float64" }, (i) => [NaN, Infinity][i] ?? i]]), 2],
  ["only invalid points", "no-valid-points", () => columns([[integerField("cartesianInvalidState", 0, 2), () => 2]])],
  ["a direction of length 0", "aimless-point", () => fileOf({ scans: [scanOf(3, [...cartesianNames.map((name): Column => [{ name, type: "Float32" }, (i) => (i ? 0 : 1)]), [integerField("cartesianInvalidState", 0, 2), (i) => i]])] })],
  ["a pulse that starts at 1", "bad-returns", () => columns(returns([[1, 2]]))],
  ["a pulse that skips a return", "bad-returns", () => columns(returns([[0, 3], [2, 3]]))],
  ["a pulse that changes its count", "bad-returns", () => columns(returns([[0, 3], [1, 2]]))],
  ["a return at its count", "bad-returns", () => columns(returns([[0, 0]]))],
  ["a column without a group", "bad-line-groups", () => grouped(4), 10],
  ["a group of too many points", "bad-line-groups", () => grouped(5, [[integerField("pointCount", 0, 99), (i) => 47 + i]])],
  ["points outside their group's bounds", "bad-line-groups", () => lineBounds(0.465), 3],
  ["grouping by an absent field", "bad-line-groups", () => grouped(5, [], valueOf("idElementName", "rowIndex"))],
  ["a PNG that is a JPEG", "bad-image", () => fileOf({ images: [imageOf({ bytes: imageOf({ format: "jpeg" }).bytes })] })],
  ["a JPEG without its end", "bad-image", () => fileOf({ images: [imageOf({ format: "jpeg", bytes: imageOf({ format: "jpeg" }, 300_000).bytes.subarray(0, -1) })] })],
  ["an image and a mask of another size", "image-size", () => fileOf({ images: [imageOf({ format: "jpeg", width: 5, mask: imageOf().bytes })] }), 2],
  ["no scans", "no-scans", () => fileOf({ scans: [] })],
  ["the largest float as the weather", "placeholder-weather", () => edited(inScan(["temperature", "relativeHumidity"].map((name) => float(name, "3.4028234663852886e+038")).join(""))), 2],
  ["no reference system", "no-reference-system", () => fileOf({ coordinateMetadata: "" })],
  ["no scanner", "no-scanner-details", () => scanWith({ sensor: {} })],
  ["one colour", "constant-colour", () => columns(colourNames.map((name) => [integerField(name, 0, 255), () => 200]))],
  ["one intensity", "constant-intensity", () => columns([[{ name: "intensity", type: "Float32" }, () => 0.5]])],
];

// prettier-ignore
const harmless: [what: string, file: () => Promise<Uint8Array>][] = [
  ["bounds one step too narrow or too wide", () => edited(valueOf("zMaximum", 0.489), valueOf("zMinimum", -0.001))],
  ["float32 points just past bounds in doubles", () => fileOf({ scans: [scanOf(2, cartesianNames.map((name) => [{ name, type: "Float32" }, (i) => 187.321 + i]))] }, valueOf("xMinimum", 187.321), valueOf("xMaximum", 188.321))],
  ["float32 limits printed with eight digits", () => columns([[{ name: "x:a", type: "Float32", minimum: -0.33333331, maximum: 0.33333333 }, (i) => (i % 2 ? 1 : -1) / 3]])],
  ["a quaternion computed in float32", () => scanWith({ pose: { rotation: { w: Math.fround(Math.cos(1)), x: Math.fround(Math.sin(1)), y: 0, z: 0 }, translation: [0, 0, 0] } })],
  ["indexBounds without its optional children", () => columns([[integerField("rowIndex", 0, 60), (i) => i]], [/<(column|return)M.*/g, ""])],
  ["NaN that is flagged", () => columns([[{ name: "intensity", type: "Float32" }, (i) => (i ? i : NaN)], [integerField("isIntensityInvalid", 0, 1), (i) => (i ? 0 : 1)]])],
  ["pulses of several returns", () => columns(returns([[0, 3], [1, 3], [2, 3], [0, 1], [0, 2], [1, 2]]))],
  ["line groups that hold their points", () => lineBounds(0.49)],
  ["an explicit bitPackCodec", () => edited([/<codecs (.*)\/>/, '<codecs $1><vectorChild type="Structure"><inputs type="Vector"/><bitPackCodec type="Structure"/></vectorChild></codecs>'])],
  ["a byte-order mark, CR LF, comments, single quotes and padding", () => edited([/^/, "\ufeff"], [/\n/g, "\r\n"], ["<data3D", "<!-- <a> -->$&"], [/type="String"/g, "type = 'String' "], [/<\/e57Root>\s*/, "</e57Root >  \0\0"])],
  ["a temperature written as 0", () => scanWith({ temperature: 0, relativeHumidity: 55, atmosphericPressure: 101_325 })],
  ["a JPEG with a long header", () => {
    const { bytes } = imageOf({ format: "jpeg" });
    const segment = [0xff, 0xe1, 0xff, 0xff, ...new Uint8Array(65_533)];
    return fileOf({ images: [imageOf({ format: "jpeg", bytes: new Uint8Array([0xff, 0xd8, ...segment, ...segment, ...segment, ...segment, ...segment, ...bytes.subarray(2)]) })] });
  }],
];

test.each(faults)("%s gives e57-%s and nothing else", async (_, code, file, count = 1) => {
  expect((await validate(file())).findings).toMatchObject([{ code: `e57-${code}`, count }]);
});

test.each(harmless)("%s is no fault", async (_, file) => {
  expect((await validate(file())).findings).toEqual([]);
});

describe.each(Object.keys(shots))("sphericalBounds of %s points", (kind) => {
  test.each([
    [{}, 0],
    [{ azimuthStart: 0, azimuthEnd: -6e-7 }, 0],
    [{ azimuthStart: 2 * Math.PI, azimuthEnd: 2 * Math.PI + 0.98 }, 0],
    [{ rangeMinimum: 1.15 }, 2],
    [{ rangeMaximum: 5.55 }, 4],
    [{ elevationMinimum: -0.225 }, 3],
    [{ elevationMaximum: 0.235 }, 1],
    [{ azimuthStart: 0.09 }, 5],
    [{ azimuthStart: -4, azimuthEnd: 0.87 }, 6],
  ])("changed by %j leave %i outside", async (change, count) => {
    const { findings } = await validate(
      fileOf({ scans: [scanOf(50, shots[kind])] }, inScan(structure("sphericalBounds", { ...sector, ...change }))),
    );
    expect(findings).toMatchObject(count ? [{ code: "e57-outside-bounds", count }] : []);
  });
});

test("a fault in an element that scans share is reported for each of them", async () => {
  const { findings } = await validate(fileOf({ scans: [scanOf(), scanOf(), scanOf()] }, [/<zMaximum.*/g, ""]));
  expect(findings).toMatchObject([{ code: "e57-missing-element", targets: [{ scan: 0 }, { scan: 1 }, { scan: 2 }] }]);
});

test("a blob of 3 bytes is suspicious", async () => {
  const { findings } = await validate(fileOf({ images: [imageOf({ bytes: new Uint8Array(3) })] }));
  expect(findings).toContainEqual(expect.objectContaining({ code: "e57-tiny-blob", severity: "suspicious" }));
});

test("text is joined from references and CDATA runs, and Latin-1 is reported but read", async () => {
  const file = edited(["Hall", "<![CDATA[S\u00fcd <]]]]><![CDATA[>]]> &amp; &#x41;&#66;"]);
  expect((await validate(file)).summary.scans[0].name).toBe("Süd <]]> & AB");
  const plain = await edited(["Hall", "S#d"]);
  const latin = patched(plain, toLogical(Buffer.from(plain).indexOf("S#d") + 1), [0xfc]);
  expect(await validate(latin)).toMatchObject({ codes: ["e57-xml-encoding"], summary: { scans: [{ name: "Süd" }] } });
});

test("a fault in every point of many scans is one finding, with a count and a few places", async () => {
  const scans = Array.from({ length: 20 }, () => scanOf(5000, [...spiral, ...returns(Array(5000).fill([1, 1]))]));
  const { findings } = await validate(fileOf({ scans }));
  expect(findings).toMatchObject([{ count: 100_000, where: { length: 5 }, targets: { 4: { scan: 4 } } }]);
});

test("the sample for the quality estimate takes one valid point from each stratum", async () => {
  const line = cartesianNames.map((name): Column => [{ name, type: "Float32" }, (i) => 1 + i]);
  const { samples } = await validate(fileOf({ scans: [scanOf(20_000, line)] }), { sampleSize: () => 200 });
  const records = [...samples[0].xyz].filter((_, i) => i % 3 === 0).map((x) => x - 1);
  expect(records.map((record) => Math.floor(record / 100))).toEqual([...Array(200).keys()]);
  expect(new Set(records.map((record) => record % 100)).size).toBeGreaterThan(70);
});
