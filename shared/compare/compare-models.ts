import { msg, phrase, series, type Message, type MessageValue } from "../i18n";
import type { ComparedPart, PropertyComparison } from "./comparison";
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
import { countedEntities, uncomparedContent } from "./model-facts";
import { valuesWithPrefix, type ComparedProduct, type SignificantProperties } from "./properties";

const title = ({ type, name, globalId }: ComparedProduct): string => [type, name, globalId].filter(Boolean).join(" ");

/** The names that records use for what is not called by a name of IFC's or of the model's own. */
const ownNames = new Set([
  msg("class"),
  msg("placement"),
  msg("shape"),
  msg("colours"),
  msg("whole"),
  msg("storey or space"),
  msg("type"),
  msg("material"),
  msg("classification"),
  msg("documents"),
  msg("groups"),
  msg("space boundaries"),
  msg("metres per unit of length"),
  msg("name"),
  msg("site position"),
  msg("site elevation"),
  msg("true north"),
  msg("map origin"),
  msg("map rotation"),
  msg("map scale"),
  msg("map unit"),
  msg("reference system"),
  msg("geodetic datum"),
  msg("vertical datum"),
]);

function nameWording(name: string): MessageValue {
  const ofType = /^type's (.*)/.exec(name)?.[1];
  const wording = (own: string): MessageValue => (ownNames.has(own) ? { text: own } : own);
  return ofType ? phrase("type's {name}", { name: wording(ofType) }) : wording(name);
}

function changeWording(product: ComparedProduct, names: string[]): Message {
  return series([title(product), series(names.map(nameWording), ", ")], ": ");
}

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
  const [changed, enriched]: Message[][] = [[], []];
  for (const [first, second] of pairing.pairs) {
    const { lost, gained } = changes(first, second, near);
    if (lost.length > 0) changed.push(changeWording(first, lost));
    else if (gained.length > 0) enriched.push(changeWording(first, gained));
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
): ComparedPart {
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
      members.map((subject) => ({
        subject: nameWording(subject),
        a: first.get(subject),
        b: second.get(subject),
        equal: equality(subject),
      })),
    );
  };
  // A float's precision would be half a metre in a northing.
  const geographic = (member: string): Equality =>
    /origin|elevation/.test(member) ? near : member.endsWith("position") ? sameDegrees : sameAsFloat;
  const properties = [
    ...compareProducts(a.products, b.products, near),
    ...countedEntities.flatMap(({ name, label }) =>
      compareCounts(name, label, a.file[`count:${name}`], b.file[`count:${name}`]),
    ),
    ...family("unit", "units", msg("Units")),
    ...family("geo", "georeferencing", msg("Georeferencing"), geographic),
    ...family("project", "project", msg("Project")),
  ];
  const held = uncomparedContent.filter(({ name }) => a.file[`uncompared:${name}`]);
  return { properties, notCompared: held.map(({ sentence }) => sentence) };
}
