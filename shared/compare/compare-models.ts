import { msg } from "../i18n/message";
import type { PropertyComparison } from "./comparison";
import {
  sameAsFloat,
  compareCounts,
  compareValues,
  compareItems,
  differenceOfCases,
  pairUp,
  withinTolerance,
  type Equality,
} from "./metrics";
import { countedEntities } from "./model-facts";
import { valuesWithPrefix, type ComparedProduct, type SignificantProperties } from "./properties";

const title = ({ type, name, globalId }: ComparedProduct): string => [type, name, globalId].filter(Boolean).join(" ");

/** IFC gives angles to a millionth of a second, which is 3e-10 degrees. */
const sameDegrees: Equality = (a, b) => [a].flat().every((degrees, i) => Math.abs(+degrees - +[b].flat()[i]) < 1e-9);

const digestsOf = ({ aspects }: ComparedProduct): Map<string, string> =>
  new Map(
    aspects
      .split("\n")
      .filter(Boolean)
      .map((line) => [line.slice(line.indexOf(" ") + 1), line]),
  );

/** The names of what a product lost or had changed, and of what it gained. */
function changes(a: ComparedProduct, b: ComparedProduct, near: Equality): { lost: string[]; gained: string[] } {
  const [origin, axes] = [
    (p: ComparedProduct) => p.placement.slice(0, 3),
    (p: ComparedProduct) => p.placement.slice(3),
  ];
  const isPlacedAlike = near(origin(a), origin(b)) && withinTolerance(1e-6)(axes(a), axes(b));
  const lost = [...(a.type === b.type ? [] : ["class"]), ...(isPlacedAlike ? [] : ["placement"])];
  if (a.aspects === b.aspects) return { lost, gained: [] };
  const [before, after] = [digestsOf(a), digestsOf(b)];
  lost.push(...[...before.keys()].filter((name) => after.get(name) !== before.get(name)));
  return { lost, gained: [...after.keys()].filter((name) => !before.has(name)) };
}

function compareProducts(a: ComparedProduct[], b: ComparedProduct[], near: Equality): PropertyComparison[] {
  // Faulty files give one GlobalId to several products, so those that are wholly the same are paired first.
  const pairing = pairUp(a, b, [
    (p) => `${p.globalId} ${p.type} ${p.placement.join()} ${p.aspects}`,
    (p) => p.globalId,
  ]);
  const [changed, enriched]: string[][] = [[], []];
  for (const [first, second] of pairing.pairs) {
    const { lost, gained } = changes(first, second, near);
    if (lost.length > 0) changed.push(`${title(first)}: ${lost.join(", ")}`);
    else if (gained.length > 0) enriched.push(`${title(first)}: ${gained.join(", ")}`);
  }
  return compareItems("products", msg("Building elements and spaces"), pairing, title, changed).map((property) => ({
    ...property,
    differences: [
      ...property.differences,
      ...differenceOfCases(false, msg("{count} with added information."), enriched),
    ],
  }));
}

/** The products come first. The IFC release is not compared: moving to another one is what conversions are for. */
export function compareModels(
  a: SignificantProperties,
  b: SignificantProperties,
  toleranceMetres: number,
): PropertyComparison[] {
  const near = withinTolerance(toleranceMetres);
  const family = (
    prefix: string,
    name: string,
    label: string,
    equality: (member: string) => Equality = () => sameAsFloat,
  ): PropertyComparison[] => {
    const [first, second] = [valuesWithPrefix(a.file, prefix), valuesWithPrefix(b.file, prefix)];
    const members = [...new Set([...first.keys(), ...second.keys()])];
    return compareValues(
      name,
      label,
      members.map((subject) => ({ subject, a: first.get(subject), b: second.get(subject), equal: equality(subject) })),
    );
  };
  // A float's precision would be half a metre in a northing.
  const geographic = (member: string): Equality =>
    /origin|elevation/.test(member) ? near : member.endsWith("position") ? sameDegrees : sameAsFloat;
  return [
    ...compareProducts(a.products, b.products, near),
    ...countedEntities.flatMap(({ name, label }) =>
      compareCounts(name, label, a.file[`count:${name}`], b.file[`count:${name}`]),
    ),
    ...family("unit", "units", msg("Units")),
    ...family("geo", "georeferencing", msg("Georeferencing"), geographic),
    ...family("project", "project", msg("Project")),
  ];
}
