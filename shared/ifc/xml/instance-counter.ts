import { ifcLimits } from "../../limits";
import { blankSummary, cutToLimits, entityTotals } from "../extract/blank-summary";
import { Candidates } from "../extract/candidates";
import { nameDoubt } from "../extract/doubts";
import { describeHeader } from "../extract/header";
import { offerHeader } from "../extract/provenance";
import { offerPositions, toDegrees } from "../extract/site";
import { countKinds } from "../extract/technical";
import { WebLinks } from "../extract/web-links";
import type { IfcLog } from "../findings";
import { TypeKind } from "../schema/express-type";
import type { EntityDefinition, Schema } from "../schema/schema";
import type { IfcSummary } from "../summary";

/** The texts of an instance or of the header, by attribute. */
type Fields = Map<string, string[]>;

interface OpenElement {
  /** The instance that the element is or lies in, and that one's attribute that it is or lies in. */
  entity: EntityDefinition | null;
  fields: Fields | null;
  attribute: string | null;
  text: string;
  /** Only the type of the attribute that it is named after says that the element is an instance. */
  isImplied?: boolean;
}

/** The entities whose own texts the summary needs. */
const keptEntities = ["IfcProject", "IfcSite", "IfcBuilding"];
const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/**
 * Counts the instances among the elements of both ifcXML dialects. In IFC2X3's an instance is always an element named
 * after its entity. In IFC4's it may also be named after the attribute that holds it, with or without an xsi:type.
 */
export class XmlInstanceCounter {
  readonly #openElements: OpenElement[] = [];
  readonly #counts = new Map<EntityDefinition, number>();
  readonly #header: Fields = new Map();
  readonly #kept = new Map(keptEntities.map((name): [string, Fields[]] => [name, []]));
  readonly #webLinks = new WebLinks();

  constructor(private readonly schema: Schema) {}

  get depth(): number {
    return this.#openElements.length;
  }

  open(qualifiedName: string, qualified: Record<string, string>): void {
    const name = localName(qualifiedName);
    const parent = this.#openElements.at(-1);
    const attributes = new Map(Object.entries(qualified).map(([key, value]) => [localName(key), value]));
    const entity = this.#entityOf(name, attributes, parent);
    const element: OpenElement = {
      entity: parent?.entity ?? null,
      fields: parent?.fields ?? null,
      attribute: parent?.attribute ?? name,
      text: "",
    };
    if (this.depth === 1 && /^(iso_10303_28_)?header$/.test(name))
      Object.assign(element, { fields: this.#header, attribute: null });
    else if (entity) {
      // Some writers wrap an instance in its attribute's element even in IFC4. The wrapper was then no instance.
      if (parent?.isImplied && parent.entity && this.schema.entity(name)) this.#retract(parent, parent.entity);
      element.isImplied = attributes.size === 0 && !this.schema.entity(name);
      const isReference = attributes.has("ref") || attributes.has("href") || attributes.get("nil") === "true";
      Object.assign(element, { entity, fields: isReference ? null : this.#count(entity), attribute: null });
      if (!isReference)
        for (const [key, value] of attributes) if (/^(id$|[A-Z])/.test(key)) this.#note(element, key, value);
    }
    this.#openElements.push(element);
  }

  text(text: string): void {
    const element = this.#openElements.at(-1);
    if (element && element.text.length <= ifcLimits.summaryText) element.text += text;
  }

  close(): void {
    const element = this.#openElements.pop();
    if (element?.attribute) this.#note(element, element.attribute, element.text);
  }

  summarise(schema: string | null, partial: boolean, log: IfcLog): IfcSummary {
    const field = (name: string): string[] => this.#header.get(name) ?? [];
    const header = describeHeader({
      description: field("documentation"),
      implementationLevel: [],
      name: field("name"),
      timeStamp: field("time_stamp"),
      authors: field("author"),
      organizations: field("organization"),
      preprocessor: field("preprocessor_version"),
      originatingSystem: field("originating_system"),
      authorization: field("authorization"),
      schemas: schema ? [schema] : [],
    });
    const [projects, sites, buildings] = keptEntities.map((name) => this.#kept.get(name) ?? []);
    const text = (fields: Fields | undefined, attribute: string): string | null => fields?.get(attribute)?.[0] ?? null;
    const numbers = (fields: Fields, attribute: string): number[] =>
      (fields.get(attribute) ?? []).flatMap((item) => item.split(/\s+/).map(Number)).filter(Number.isFinite);
    // An id need not hold a number. Most are "i" and the instance's name in the STEP file.
    const id = (fields: Fields): number => Number(/\d{1,15}/.exec(text(fields, "id") ?? "")?.[0] ?? 0);
    const angles = sites.map((site) => ({
      latitude: numbers(site, "RefLatitude"),
      longitude: numbers(site, "RefLongitude"),
      origin: { instance: id(site), where: "IfcSite" },
    }));

    const candidates = new Candidates(log, { has: () => log.has("ifcxml-encoding") });
    for (const [type, fields, attribute] of [
      ["IfcBuilding", buildings[0], "Name"],
      ["IfcProject", projects[0], "LongName"],
      ["IfcProject", projects[0], "Name"],
    ] as const) {
      candidates.offerJudged(
        "asset.name",
        text(fields, attribute),
        { instance: null, where: `${type}.${attribute}` },
        nameDoubt,
        "ifc-placeholder-name",
      );
    }
    offerPositions(angles, null, candidates);
    offerHeader(header, candidates, "header");
    this.#webLinks.report(log);
    return cutToLimits({
      ...blankSummary("xml", header),
      ...entityTotals([...this.#counts].map(([entity, count]) => [entity.name, count])),
      checked: { syntax: true, header: false, schema: false, whereRules: false },
      partial,
      projectName: text(projects[0], "Name"),
      projectGlobalId: text(projects[0], "GlobalId"),
      counts: countKinds((type) =>
        [...this.#counts].reduce(
          (sum, [entity, count]) => sum + (this.schema.entity(type)?.includes(entity) ? count : 0),
          0,
        ),
      ),
      webLinks: this.#webLinks.list,
      sites: sites.map((site, i) => ({
        latitude: toDegrees(angles[i].latitude),
        longitude: toDegrees(angles[i].longitude),
        elevation: numbers(site, "RefElevation")[0] ?? null,
        instance: id(site),
        name: text(site, "Name"),
      })),
      buildings: buildings.map((building) => ({ instance: id(building), name: text(building, "Name") })),
      candidates: candidates.list,
    });
  }

  #entityOf(name: string, attributes: Map<string, string>, parent: OpenElement | undefined): EntityDefinition | null {
    const named = this.schema.entity(localName(attributes.get("type") ?? name));
    const owner = parent?.attribute === null ? parent.entity : null;
    if (named || !owner) return named;
    if (this.schema.name.startsWith("IFC2X")) return null;
    const type = owner.attributes[owner.position(name)]?.type;
    if (type) return type.kind === TypeKind.Entity ? this.schema.entity(type.name) : null;
    // The element of an inverse either is the relationship, and then has values of its own, or lists several.
    const hasValues = [...attributes.keys()].some((key) => /^(id|ref|href|[A-Z]\w*)$/.test(key));
    const inverse = hasValues ? owner.inverses.find((candidate) => candidate.name === name) : undefined;
    return inverse ? this.schema.entity(inverse.entity) : null;
  }

  #retract(wrapper: OpenElement, entity: EntityDefinition): void {
    const count = (this.#counts.get(entity) ?? 1) - 1;
    if (count > 0) this.#counts.set(entity, count);
    else this.#counts.delete(entity);
    if (wrapper.fields) this.#kept.get(entity.name)?.pop();
    wrapper.isImplied = false;
  }

  /** Returns where the instance's texts go, if they are kept. */
  #count(entity: EntityDefinition): Fields | null {
    this.#counts.set(entity, (this.#counts.get(entity) ?? 0) + 1);
    const kept = this.#kept.get(entity.name);
    if (!kept || kept.length > ifcLimits.summaryList) return null;
    const fields: Fields = new Map();
    kept.push(fields);
    return fields;
  }

  #note({ entity, fields }: OpenElement, attribute: string, written: string): void {
    const text = written.trim();
    if (!text) return;
    if (entity) this.#webLinks.note(text, entity.name);
    const texts = fields?.get(attribute) ?? [];
    if (texts.length < ifcLimits.summaryList) fields?.set(attribute, [...texts, text]);
  }
}
