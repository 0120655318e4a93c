import { msg } from "../../i18n";
import type { ElementProperties, PropertyGroup } from "../../model";
import { ownPropertySets, propertiesIn, typeOf } from "../extract/properties";
import { Units } from "../extract/units";
import type { Instance } from "../instances/instance";
import { displayName } from "./products";
import { propertyText, valueText } from "./property-text";
import { ancestorsOf } from "./spatial-tree";

type Row = PropertyGroup["properties"][number];

const rowsPerGroup = 1_000;
const deepestNesting = 4;

/** The ways from a material usage or set down to its materials. */
const materialParts = [
  "ForLayerSet",
  "ForProfileSet",
  "MaterialLayers",
  "MaterialProfiles",
  "MaterialConstituents",
  "Materials",
];

export function elementProperties(element: Instance): ElementProperties {
  const units = new Units(element.model);
  const type = typeOf(element);
  const owners = type ? [element, type] : [element];
  const associated = (relationship: string, side: string): Instance[][] =>
    owners.map((owner) => owner.related(relationship, "RelatedObjects", side));
  const materials = associated("IfcRelAssociatesMaterial", "RelatingMaterial").find((list) => list.length > 0) ?? [];
  const classes = associated("IfcRelAssociatesClassification", "RelatingClassification").flat();
  const builtIn = (name: string, properties: Row[]): PropertyGroup => ({ name, builtIn: true, properties });
  const groups = [
    builtIn(msg("Attributes"), attributeRows(element, units)),
    builtIn(msg("Belongs to"), [...(type ? [type] : []), ...ancestorsOf(element)].map(namedRow)),
    builtIn(
      msg("Materials"),
      materials.flatMap((material) => materialRows(material, units, 0)),
    ),
    builtIn(msg("Classification"), classes.map(classRow)),
    ...propertyGroups(owners, units),
  ];
  const filled = groups.filter(({ properties }) => properties.length > 0);
  const kept = filled.map((group) => ({ ...group, properties: group.properties.slice(0, rowsPerGroup) }));
  return { id: element.id, type: element.type, name: displayName(element), groups: kept };
}

function namedRow(instance: Instance): Row {
  return { name: instance.type, value: displayName(instance) ?? `#${instance.id}` };
}

function attributeRows(element: Instance, units: Units): Row[] {
  return (element.entity?.attributes ?? []).flatMap(({ name }) => {
    const measure = /^(Overall(Height|Width)|(Ref)?Elevation.*|RiserHeight|TreadLength)$/.test(name)
      ? "IFCLENGTHMEASURE"
      : "";
    const value = valueText(element.value(name), measure, null, units);
    return value === "" || value === "NOTDEFINED" ? [] : { name, value };
  });
}

function materialRows(material: Instance, units: Units, depth: number): Row[] {
  const parts = depth < deepestNesting ? materialParts.flatMap((name) => material.refs(name).slice(0, 30)) : [];
  if (parts.length > 0) return parts.flatMap((part) => materialRows(part, units, depth + 1));
  const name = material.ref("Material")?.text("Name") ?? material.text("Name");
  const thickness = valueText(material.value("LayerThickness"), "IFCLENGTHMEASURE", null, units);
  if (!name) return [];
  return [thickness ? { name, value: thickness } : { name: material.type, value: name }];
}

function classRow(reference: Instance): Row {
  const code = reference.text("Identification") ?? reference.text("ItemReference");
  const name = reference.ref("ReferencedSource")?.text("Name") ?? reference.type;
  return { name, value: [code, reference.text("Name")].filter(Boolean).join(" ") };
}

/** Sets of one name are merged, and the element's own value stands before its type's. */
function propertyGroups(owners: Instance[], units: Units): PropertyGroup[] {
  const sets = new Map<string, Row[]>();
  for (const set of owners.flatMap(ownPropertySets)) {
    const name = set.text("Name") ?? set.type;
    const earlier = sets.get(name) ?? [];
    const taken = new Set(earlier.map((row) => row.name));
    const rows = propertiesIn(set).flatMap((property) => propertyRows(property, "", units, 0));
    sets.set(name, [...earlier, ...rows.filter((row) => !taken.has(row.name))]);
  }
  const groups = [...sets].map(([name, properties]) => ({ name, builtIn: false, properties }));
  return groups.sort((a, b) => a.name.localeCompare(b.name, "en"));
}

function propertyRows(property: Instance, prefix: string, units: Units, depth: number): Row[] {
  const name = prefix + (property.text("Name") ?? `#${property.id}`);
  const parts = depth < 2 ? [...property.refs("HasProperties"), ...property.refs("HasQuantities")] : [];
  if (parts.length === 0) return [{ name, value: propertyText(property, units) }];
  return parts.slice(0, rowsPerGroup).flatMap((part) => propertyRows(part, `${name} / `, units, depth + 1));
}
