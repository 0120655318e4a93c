import { expect, test } from "vitest";
import { idsFile, simple, specification, wallApplicability as wall } from "../../../../scripts/testing/ids";
import { requireUsableIds } from "./audit";

const restricted = (tag: string, ...facets: string[]) => {
  const written = facets.map((facet) => facet.replace(/(\w+) (.*)/, '<xs:$1 value="$2"/>'));
  return `<${tag}><xs:restriction>${written.join("")}</xs:restriction></${tag}>`;
};
const entity = (name: string, rest = "") => `<entity>${simple("name", name)}${rest}</entity>`;
const entities = (...names: string[]) =>
  `<entity>${restricted("name", ...names.map((name) => `enumeration ${name}`))}</entity>`;
const attribute = (name: string, value = "") => `<attribute>${simple("name", name)}${value}</attribute>`;
const property = (attributes: string, value = "") =>
  `<property ${attributes}>${simple("propertySet", "Set")}${simple("baseName", "Size")}${value}</property>`;
const named = attribute("Name");
const of = (applicability: string) => specification(applicability, named);
const requiring = (requirement: string) => specification(wall, requirement);

test.each([
  [of(entity("IfcWall")), "'IfcWall' is no entity of IFC4. Write IFCWALL."],
  [of(entity("IFCWAL")), "Write IFCWALL."],
  [of(entity(" IFCWALL ")), "Write IFCWALL."],
  [of(entities("IFCWALL", "IFCSLABB")), "Write IFCSLAB."],
  [of(entity("IFCBUILDINGELEMENT")), "is abstract, and IDS does not match subtypes"],
  [of(entities("IFCDOOR", "IFCSPATIALELEMENT")), "'IFCSPATIALELEMENT' is abstract"],
  [of(entity("IFCROAD")), "Add IFC4X3_ADD2 to ifcVersion"],
  [of(`<entity>${restricted("name", "pattern IfcWall.*")}</entity>`), "No entity of IFC4"],
  [of(entity("IFCMATERIAL", simple("predefinedType", "WOOD"))), "IFCMATERIAL has no predefined type."],
  [of(entity("IFCALIGNMENTCANTSEGMENT", simple("predefinedType", "SINECURV"))).replace("IFC4", "IFC4X3"), "SINECURVE"],
  [of(wall).replace("IFC4", "IFC 4"), "is no version of IFC"],
  [of(wall + attribute("name")), "Write Name."],
  [of(wall + property('cardinality="prohibited"')), "no effect in <applicability>"],
  [of(entity("IFCPERSON") + "<material/>"), "Nothing that it applies to can have a material"],
  [requiring(attribute("FireRating")), "or use a <property>"],
  [requiring(attribute("PredefinedType", simple("value", "Shear"))), "Write SHEAR."],
  [requiring(entity("IFCSLAB")), "can never be the entity 'IFCSLAB'"],
  [requiring(property('dataType="IFCLABLE"')), "Write IFCLABEL."],
  [requiring(property('dataType="IFCVALUE"')), "is no data type"],
  [requiring(property('cardinalty="prohibited"')), "Write cardinality."],
  [requiring(property('dataType="IFCREAL"', restricted("value", "enumeration 1.5", "enumeration 2,5"))), "'2,5'"],
  [requiring(property('dataType="IFCLABEL"', restricted("value", "minInclusive 30"))), "It is a text"],
  [requiring(property("", restricted("value", "minInclusive 3", "maxInclusive 2"))), "Nothing is at least 3"],
  [requiring(property("", restricted("value", "minExclusive PT2H", "maxInclusive PT90M"))), "Nothing is above"],
  [requiring(property("", restricted("value"))), "The restriction is empty"],
  [requiring(property("", simple("value", "a") + simple("value", "b"))), "a <value> too many"],
  [requiring(`<material>${simple("value", "")}</material>`), "can match no name"],
  [requiring(`<partOf relation="IFCRELASSIGNSTOGROUP">${entity("IFCSPACE")}</partOf>`), "Nothing can have"],
  [specification(wall, "", 'minOccurs="1" maxOccurs="1"'), "IDS cannot count instances"],
  [specification(wall, "", 'minOccurs="2"'), "IDS cannot count instances"],
  [specification(wall, "", 'minOccurs="0"'), "nothing can fail it"],
])("a slip is refused with its specification and remedy: %#", async (written, remedy) => {
  const refusal = requireUsableIds(idsFile(of(wall), written.replace("Walls", "Second")));
  await expect(refusal).rejects.toThrow(/^"Second" in rules\.ids cannot be used \(line 3\)/);
  await expect(refusal).rejects.toThrow(remedy);
});

test.each([
  of(entities("IFCBUILDINGELEMENT", "IFCWALL", "IFCROAD")),
  of(entity("IFCAIRTERMINAL", simple("predefinedType", "GRILLE"))).replace("IFC4", "IFC2X3"),
  of(entity("IFCWALL", simple("predefinedType", "Half-timbered"))),
  of(entity("IFCMATERIAL", simple("predefinedType", ""))),
  of(entity("IFCROAD")).replace(' ifcVersion="IFC4"', ""),
  requiring(property('dataType="IFCLOGICAL"', restricted("value", "enumeration true", "enumeration unknown"))),
  requiring(property('dataType="IFCDATE"', restricted("value", "minInclusive 2020-01-01", "maxExclusive 2021-01-01"))),
  requiring(`<partOf relation="IfcRelNests" minOccurs="1" maxOccurs="unbounded">${entity("IFCFURNITURE")}</partOf>`),
])("what a model can meet is taken: %#", async (written) => {
  await expect(requireUsableIds(idsFile(written))).resolves.toBeUndefined();
});
