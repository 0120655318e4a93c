import { msg, plural, series, type Message } from "../../i18n";
import type { ComparedPart } from "../comparison";
import { compareItems, differenceOfCases, type Equality } from "../metrics";
import type { ComparedProduct, SignificantProperties } from "../properties";
import { isPlacedAlike, likenessOf, matchProducts, relinked } from "./match-products";
import { nameWording } from "./names";
import { areHeld, productKey, unbundled, type Bundles } from "./statements";

const title = ({ type, name, globalId }: ComparedProduct): string => [type, name, globalId].filter(Boolean).join(" ");

function changeWording(product: ComparedProduct, names: string[]): Message {
  return series([title(product), series(names.map(nameWording), ", ")], ": ");
}

/** What is said of a product, as the lines of its `statements` or `aspects`. */
interface Said {
  lines: string;
  bundles: Bundles;
}

function byName({ lines }: Said): Map<string, string> {
  const split = (line: string): [string, string] => [line.slice(line.indexOf(" ") + 1), line.split(" ", 1)[0]];
  return new Map(lines.split("\n").filter(Boolean).map(split));
}

/** The names under which the first says something that the second does not. */
function missing(first: Said, second: Said): string[] {
  if (first.lines === second.lines) return [];
  const others = byName(second);
  const isKept = (name: string, own: string, other = others.get(name)): boolean =>
    own === other || areHeld(own.split(","), first.bundles, unbundled(other?.split(",") ?? [], second.bundles));
  return [...byName(first)].filter(([name, own]) => !isKept(name, own)).map(([name]) => name);
}

export function compareProducts(
  a: SignificantProperties,
  b: SignificantProperties,
  near: Equality,
): ComparedPart & { isRenewed: boolean } {
  const hasStatements = Boolean(a.content && b.content);
  const pairing = matchProducts(a.products, b.products, near, hasStatements);
  const { renewed } = pairing;
  // A link to a product with a new GlobalId leads to what that product is, since twins may have been paired crosswise.
  const newKeys = [0, 1].map(
    (side) => new Map(renewed.map((pair) => [productKey(pair[side].globalId), likenessOf(pair[0])])),
  );
  const said = (product: ComparedProduct, side: number): Said => {
    const bundles: Bundles = [a, b][side].content?.bundles ?? new Map();
    if (!hasStatements) return { lines: product.aspects, bundles: new Map() };
    if (renewed.length === 0) return { lines: product.statements ?? "", bundles };
    return { lines: relinked(product, (key) => newKeys[side].get(key) ?? key), bundles };
  };
  const [changed, enriched]: Message[][] = [[], []];
  for (const [first, second] of pairing.pairs) {
    const [before, after] = [said(first, 0), said(second, 1)];
    const lost = [
      ...(first.type === second.type ? [] : ["class"]),
      ...(isPlacedAlike(first, second, near) ? [] : ["placement"]),
      ...missing(before, after),
    ];
    const gained = lost.length > 0 ? [] : missing(after, before);
    if (lost.length > 0) changed.push(changeWording(first, lost));
    if (gained.length > 0) enriched.push(changeWording(first, gained));
  }
  const notes = [
    ...differenceOfCases(false, msg("{count} with added information."), enriched),
    ...differenceOfCases(
      false,
      msg("{count} with a new GlobalId, matched by type, name and place."),
      renewed.map(([first, second]) => `${title(first)} → ${second.globalId}`),
    ),
  ];
  const properties = compareItems("products", msg("Building elements and spaces"), pairing, title, changed);
  const caveat = plural(
    renewed.length,
    "{count} element has a new GlobalId, and was matched by type, name and place. Links from outside no longer find it.",
    "{count} elements have new GlobalIds, and were matched by type, name and place. Links from outside no longer find them.",
  );
  return {
    properties: properties.map((property) => ({ ...property, differences: [...property.differences, ...notes] })),
    notCompared: renewed.length > 0 ? [caveat] : [],
    isRenewed: renewed.length > 0,
  };
}
