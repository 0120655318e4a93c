import { msg } from "../../i18n";
import { isTyped, type IfcModel, type Instance } from "../../ifc";
import { pacer, type Job } from "../../io";
import type { RemainingItem } from "../properties";
import { stylesOf, type Appearance } from "./appearance";
import { releaseNeutralType } from "./content-digest";
import { isUsedType } from "./relations";
import { statement, type Statement, type Statements } from "./statements";

/** The first two were read already. The others mean nothing but through what refers to them. */
// prettier-ignore
const passedOver = [
  "IfcProduct", "IfcRelationship", "IfcObjectPlacement", "IfcPlacement", "IfcCartesianPoint", "IfcDirection",
  "IfcDimensionalExponents",
];

/** What is only there to be referred to. Whatever else nothing refers to is taken to say something by itself. */
// prettier-ignore
const definitions = [
  "IfcRepresentationItem", "IfcRepresentation", "IfcRepresentationMap", "IfcProductDefinitionShape", "IfcProfileDef",
  "IfcRepresentationContext", "IfcPropertySetDefinition", "IfcProperty", "IfcPropertyEnumeration", "IfcPhysicalQuantity",
  "IfcMaterial", "IfcMaterialList", "IfcMaterialLayer", "IfcMaterialLayerSet", "IfcMaterialLayerSetUsage",
  "IfcMaterialDefinition", "IfcMaterialUsageDefinition", "IfcPresentationStyle", "IfcPresentationStyleAssignment",
  "IfcColourSpecification", "IfcPreDefinedItem", "IfcSurfaceStyleShading", "IfcCurveStyleFont", "IfcNamedUnit",
  "IfcDerivedUnit", "IfcMeasureWithUnit", "IfcClassification", "IfcPerson", "IfcOrganization",
  "IfcPersonAndOrganization", "IfcApplication", "IfcAddress", "IfcActorRole", "IfcConnectionGeometry",
];

/** The summary has these of a model's one conversion, and they are compared there, within the tolerance. */
// prettier-ignore
const summarised = [
  "Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate", "Scale", "FirstCoordinate",
  "SecondCoordinate", "Height",
];

const isAny = (instance: Instance, entities: string[]): boolean => entities.some((entity) => instance.is(entity));

/** Accounts for every instance that no product has led to, whether or not its entity is known here. */
export class Remainder {
  constructor(
    private readonly model: IfcModel,
    private readonly statements: Statements,
    private readonly appearance: Appearance,
    /** The name of the instance that the summary's map conversion was read from. */
    private readonly summarisedConversion: number | undefined,
  ) {}

  /** To be called once the products and relationships have been read. */
  async read(job: Job): Promise<RemainingItem[]> {
    const { model } = this;
    const { digests } = this.statements;
    // Every export writes these anew, with their people and programs.
    for (const history of model.all("IfcOwnerHistory")) digests.of(history);
    const items: RemainingItem[] = [];
    for (const entity of ["IfcObjectDefinition", "IfcObject", "IfcTypeObject"]) {
      // Before IFC2X3, objects and their types had no common supertype.
      if (entity !== "IfcObjectDefinition" && model.schema.entity("IfcObjectDefinition")) break;
      for (const row of model.rowsOf(entity)) {
        const object = model.at(row);
        if (!object.is("IfcProduct") && !isUsedType(object)) items.push(this.#item(object));
      }
    }
    const keywords = model.usedKeywords.filter((keyword) => {
      const entity = model.entityOf(keyword);
      return !entity || !passedOver.some((name) => model.schema.entity(name)?.includes(entity));
    });
    const rows = model.index.rows(keywords).filter((row) => !digests.isKnown(row));
    const pace = pacer(job, msg("Reading the elements"), 2 * rows.length);
    const referred = new Set<number>();
    for (const [done, row] of rows.entries()) {
      const instance = model.at(row);
      if (!instance.is("IfcRepresentationContext"))
        digests.eachReferred(digests.valuesOf(instance), (other) => referred.add(other.row));
      await pace(done);
    }
    const roots = new Set<number>(rows.filter((row) => !referred.has(row) || this.#isContext(row)));
    for (const [done, row] of [...roots].entries()) {
      digests.of(model.at(row));
      await pace(rows.length + done);
    }
    // Of a circle, every instance is referred to.
    for (const row of rows) if (!digests.isKnown(row) && digests.of(model.at(row))) roots.add(row);
    const repeated = digests.repeatedOutside(roots);
    for (const row of roots) if (!repeated.has(row)) items.push(...this.#itemsOf(model.at(row)));
    return items;
  }

  #isContext(row: number): boolean {
    return this.model.at(row).is("IfcRepresentationContext");
  }

  #itemsOf(root: Instance): RemainingItem[] {
    const { statements, appearance } = this;
    if (root.is("IfcRepresentationContext")) {
      const kind = statement(...["ContextIdentifier", "ContextType", "TargetView"].map((name) => root.text(name)));
      return [{ ...this.#item(root, [kind]), key: kind }];
    }
    if (root.is("IfcPresentationLayerAssignment")) {
      const members = root.refs("AssignedItems").filter(({ row }) => !appearance.covered.has(row));
      const layer = appearance.layer(root);
      return [{ ...this.#item(root, [layer, ...members.map((member) => statements.of(member))]), key: layer }];
    }
    const styledItem = root.is("IfcStyledItem") ? root.ref("Item") : null;
    if (styledItem) {
      const styles = stylesOf(root).map((style) => statements.of(style));
      return [{ ...this.#item(root, styles), key: statement("styles", statements.of(styledItem)), isUnused: false }];
    }
    if (!root.is("IfcCoordinateOperation")) return [this.#item(root)];
    return [{ ...this.#item(root, this.#ofOperation(root)), key: statement("operation") }];
  }

  #ofOperation(operation: Instance): Statement[] {
    const first = operation.value("FirstCoordinate");
    const isAngular = isTyped(first) && first.type === "IFCPLANEANGLEMEASURE";
    const isSummarised =
      operation.id === this.summarisedConversion && !isAngular && this.model.count("IfcCoordinateOperation") === 1;
    return this.statements.attributes(operation).flatMap(([name, value]) => {
      const other = operation.ref(name);
      if (other) return other.is("IfcRepresentationContext") ? [] : this.statements.of(other);
      return isSummarised && summarised.includes(name)
        ? []
        : statement(name, this.statements.digests.ofValue(value, name));
    });
  }

  #item(instance: Instance, statements = [this.statements.of(instance)]): RemainingItem {
    return {
      entity: releaseNeutralType(instance),
      name: instance.text("Name") ?? instance.text("ContextIdentifier") ?? "",
      aspect: "",
      isUnused: isAny(instance, definitions),
      key: this.statements.identity(instance),
      statements,
    };
  }
}
