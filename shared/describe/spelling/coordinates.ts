import { formatDegrees } from "../../geo";
import { msg, plainSigns } from "../../i18n";
import { refuse, type Reading } from "./reading";

export type CoordinateAxis = "latitude" | "longitude";

interface Angle {
  /** Decimal degrees; the digits stay as written where they were decimal already. */
  text: string;
  /** Known if a compass point is written. */
  axis?: CoordinateAxis;
}

/** Longer than any spelling of a pair, and short enough to try every place to split it. */
const longestPair = 120;
const range: Record<CoordinateAxis, number> = { latitude: 90, longitude: 180 };

// A lone O is Ost (east) to a German and Ouest or Oeste (west) to others, so it is not here.
const compassPoints: [words: RegExp, axis: CoordinateAxis, negative: boolean][] = [
  [/^(n|north|nord|norte|noord)$/, "latitude", false],
  [/^(s|south|süd|sud|sur|zuid)$/, "latitude", true],
  [/^(e|east|ost|est|este|oost)$/, "longitude", false],
  [/^(w|west|ouest|oeste|ovest)$/, "longitude", true],
];

function evenMarks(written: string): string {
  return plainSigns(written)
    .toLowerCase()
    .replace(/[º˚]|deg(rees?)?/g, "°")
    .replace(/[′’‘´`]/g, "'")
    .replace(/[″”“]|''/g, '"');
}

const part = String.raw`\d{1,3}(?:[.,]\d+)?|[.,]\d+`;
const anglePattern = new RegExp(
  String.raw`^([a-zü]+)? ?([+-])? ?(${part})(?:(?: ?[°:] ?| )(${part})(?:(?: ?[':] ?| )(${part}) ?"?| ?')?| ?°)? ?([a-zü]+)?$`,
);

function parseAngle(text: string): Angle | null {
  const [, before, sign, degrees, minutes, seconds, after] = anglePattern.exec(text.trim()) ?? [];
  const word = before ?? after;
  const point = word ? compassPoints.find(([words]) => words.test(word)) : undefined;
  if (!degrees || (before && after) || (word && !point) || (sign === "-" && point && !point[2])) return null;
  const parts = [degrees, minutes, seconds]
    .filter(Boolean)
    .map((number) => number.replace(",", ".").replace(/^\./, "0."));
  if (
    parts.slice(0, -1).some((number) => number.includes(".")) ||
    parts.slice(1).some((number) => Number(number) >= 60)
  )
    return null;
  const size = minutes
    ? formatDegrees(parts.reduce((sum, number, at) => sum + Number(number) / 60 ** at, 0))
    : parts[0].replace(/^0+(?=\d)/, "");
  return { text: (sign === "-" || point?.[2]) && Number(size) > 0 ? `-${size}` : size, axis: point?.[1] };
}

/** Spreadsheets write small numbers, and in one of their formats all numbers, with an exponent. */
function parseExponent(text: string): Angle | null {
  const degrees = /^[+-]?\d([.,]\d+)?e[+-]?\d+$/.test(text) ? Number(text.replace(",", ".")) : NaN;
  return Math.abs(degrees) < 1000 ? { text: formatDegrees(degrees) } : null;
}

export function readCoordinate(written: string, axis: CoordinateAxis): Reading {
  const text = evenMarks(written.slice(0, longestPair + 1));
  const angle = written.length > longestPair ? null : (parseExponent(text) ?? parseAngle(text));
  if (!angle) {
    if (/^o ?\d|[\d°'" ]o$/.test(text))
      return refuse(msg("In “{value}”, O could mean east or west. Write E or W."), written);
    return refuse(msg("“{value}” is not a coordinate. Write it like 52.3759 or 52° 22′ 33″."), written);
  }
  if (angle.axis && angle.axis !== axis) {
    return refuse(
      msg("“{value}” belongs to the other coordinate: latitude is north or south, longitude east or west."),
      written,
    );
  }
  if (Math.abs(Number(angle.text)) <= range[axis]) return { text: angle.text };
  return refuse(msg("“{value}” is out of range: it must lie between −{limit} and {limit}."), written, {
    limit: range[axis],
  });
}

const degrees = String.raw`(-?\d{1,3}(?:\.\d+)?)`;

/** Best first: a link's marker says more than the middle of its view. */
const linkPatterns = [
  String.raw`!3d${degrees}!4d${degrees}`,
  String.raw`[?&#]m?lat=${degrees}&m?(?:lon|lng)=${degrees}`,
  String.raw`[?&](?:q|query|ll|sll|destination|daddr|coordinate|center|cp)=(?:loc:)?${degrees}[,~][ +]?${degrees}`,
  String.raw`^geo:${degrees},${degrees}`,
  String.raw`/(?:place|search)/${degrees},[ +]?${degrees}`,
  String.raw`@${degrees},${degrees}`,
  String.raw`[#&]map=[\d.]+/${degrees}/${degrees}`,
].map((pattern) => new RegExp(pattern));

function anglesInLink(link: string): Angle[] | null {
  const plain = link.replace(/%(2C|7E|20|3A)/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  const found = linkPatterns.map((pattern) => pattern.exec(plain)).find(Boolean);
  return found ? [{ text: found[1] }, { text: found[2] }] : null;
}

/** Tries every place to split the text, and answers only if exactly one reading comes of it. */
function anglesInPair(written: string): Angle[] | null {
  const text = evenMarks(written).replace(/^[([]|[)\]]$/g, "");
  const point = /^point ?\((\S+) (\S+)$/.exec(text);
  const named = point ? `${point[2]};${point[1]}` : latitudeFirst(text);
  if (parseAngle(named)) return null;
  const readings = new Map<string, Angle[]>();
  for (const { index, 0: gap } of named.matchAll(/ ?[;/|,] ?| |(?<=[ns])(?=\d)|(?<=[\d"'°])(?=[ew]\d)/g)) {
    const [first, second] = [parseAngle(named.slice(0, index)), parseAngle(named.slice(index + gap.length))];
    if (!first || !second || !first.axis !== !second.axis || (first.axis && first.axis === second.axis)) continue;
    const pair = first.axis === "longitude" ? [second, first] : [first, second];
    // A comma and a space part the two more surely than anything else does.
    if (/[;/|]|, /.test(gap)) return pair;
    readings.set(`${pair[0].text} ${pair[1].text}`, pair);
  }
  return readings.size === 1 ? [...readings.values()][0] : null;
}

function latitudeFirst(text: string): string {
  const [, firstName, first, second] =
    /^(la|lo|ln)[a-z]*[.:= ]+(.+?)[,; ]+(?:la|lo|ln)[a-z]*[.:= ]+(.+)$/.exec(text) ?? [];
  if (!firstName) return text;
  return firstName === "la" ? `${first};${second}` : `${second};${first}`;
}

/** Both coordinates from a pasted pair or a link to a map; null if the text is neither. */
export function readPosition(written: string): Record<CoordinateAxis, string> | null {
  const text = written.trim();
  const isLink = /^(https?:|geo:|www\.)/i.test(text);
  const angles = isLink ? anglesInLink(text) : text.length <= longestPair && anglesInPair(text);
  if (!angles) return null;
  // A link may give more digits than a coordinate can have.
  const [latitude, longitude] = angles.map((angle) => angle.text.slice(0, 24));
  return Math.abs(Number(latitude)) <= range.latitude && Math.abs(Number(longitude)) <= range.longitude
    ? { latitude, longitude }
    : null;
}
