import { msg, phrase } from "../../i18n";
import type { ComparedPart, PropertyComparison } from "../comparison";
import { compareCounts, compareValues, sameAsFloat, withinTolerance, type Equality } from "../metrics";
import { valuesWithPrefix, type SignificantProperties } from "../properties";
import { compareProducts } from "./compare-products";
import { compareRemainder } from "./compare-remainder";
import { countedEntities } from "./model-facts";
import { nameWording } from "./names";

/** IFC gives angles to a millionth of a second, which is 3e-10 degrees. */
const sameDegrees: Equality = (a, b) => [a].flat().every((degrees, i) => Math.abs(+degrees - +[b].flat()[i]) < 1e-9);

/** IFC2X3 of IFC2X3_TC1. */
const releaseOf = ({ file }: SignificantProperties): string | undefined =>
  /^IFC\d(X\d?)?/i.exec(String(file.schema))?.[0].toUpperCase();

/** The products come first. The IFC release is not compared: moving to another one is what conversions are for. */
export function compareModels(
  a: SignificantProperties,
  b: SignificantProperties,
  toleranceMetres: number,
): ComparedPart {
  const near = withinTolerance(toleranceMetres);
  const products = compareProducts(a, b, near);
  const remainder = a.content && b.content && compareRemainder(a.content, b.content, releaseOf(a) === releaseOf(b));
  // An early record does not say where the world lies. The project's GlobalId is renewed with those of its products.
  const isComparable = (member: string): boolean =>
    member.startsWith("world ") ? remainder !== undefined : member !== "GlobalId" || !products.isRenewed;
  const family = (
    prefix: string,
    name: string,
    label: string,
    equality: (member: string) => Equality = () => sameAsFloat,
  ): PropertyComparison[] => {
    const [first, second] = [valuesWithPrefix(a.file, prefix), valuesWithPrefix(b.file, prefix)];
    const members = [...new Set([...first.keys(), ...second.keys()])].filter(isComparable);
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
    ...products.properties,
    ...countedEntities.flatMap(({ name, label }) =>
      compareCounts(name, label, a.file[`count:${name}`], b.file[`count:${name}`]),
    ),
    ...family("unit", "units", msg("Units")),
    ...family("geo", "georeferencing", msg("Georeferencing"), geographic),
    ...family("project", "project", msg("Project")),
    ...(remainder?.properties ?? []),
  ];
  const notCompared = [...products.notCompared, ...(remainder?.notCompared ?? [])];
  if (a.file.unreadableInstances)
    notCompared.push(phrase("Instances that are complex or cannot be read were not compared in full."));
  return { properties, notCompared };
}
