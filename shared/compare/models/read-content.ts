import { msg } from "../../i18n";
import { Placements, X, Z, type IfcModel, type IfcSummary, type Instance } from "../../ifc";
import { pacer, type Job } from "../../io";
import type { ComparedProduct, ModelContent } from "../properties";
import { Appearance, grouped, type Named } from "./appearance";
import { aspectName, AspectReader } from "./aspects";
import { ContentDigests, releaseNeutralType } from "./content-digest";
import { Relations } from "./relations";
import { Remainder } from "./remainder";
import { Statements } from "./statements";

/** Attributes of IFC2X3 by their later names. */
const renamed = new Map([
  ["NumberOfRiser", "NumberOfRisers"],
  ["BarRole", "PredefinedType"],
]);

/** Every product of a model, by GlobalId, with all that the model says of it; and all else that the model holds. */
export async function readModelContent(
  model: IfcModel,
  { metresPerUnit, mapConversion }: IfcSummary,
  job: Job,
): Promise<{ products: ComparedProduct[]; content: ModelContent; isPartial: boolean; isRemainderPartial: boolean }> {
  const digests = new ContentDigests(model);
  const statements = new Statements(digests);
  const appearance = new Appearance(statements);
  const relations = new Relations(statements, appearance);
  const placements = new Placements();

  function statementsOf(product: Instance, isPlaced: boolean): string {
    const own = statements.attributes(product).flatMap(([name, value]): Named => {
      const digest = isPlaced && name === "ObjectPlacement" ? null : digests.ofValue(value, name);
      return digest === null ? [] : [[renamed.get(name) ?? aspectName(name), digest.toString(36)]];
    });
    const ofTypes = product
      .related("IfcRelDefinesByType", "RelatedObjects", "RelatingType")
      .flatMap((type) => relations.of(type).map(([name, each]): Named[number] => [`type's ${name}`, each]));
    const shapes = product.ref("Representation")?.refs("Representations") ?? [];
    const byName = grouped([
      ...own,
      ...relations.of(product),
      ...ofTypes,
      ...shapes.flatMap((s) => appearance.ofShape(s)),
    ]);
    return [...byName.keys()]
      .sort()
      .map((name) => `${[...new Set(byName.get(name))].sort().join()} ${name}`)
      .join("\n");
  }

  function readProduct(product: Instance): ComparedProduct {
    const frame = placements.of(product);
    const placement = frame
      ? [...frame.origin.map((n) => n * (metresPerUnit ?? 1)), ...frame.axes[X], ...frame.axes[Z]]
      : [];
    return {
      globalId: product.text("GlobalId") ?? "",
      type: releaseNeutralType(product),
      name: product.text("Name") ?? "",
      placement: placement.map((n) => Number(n.toFixed(8))),
      aspects: "",
      statements: statementsOf(product, frame !== null),
    };
  }

  const pace = pacer(
    job,
    msg("Reading the elements"),
    2 * (model.count("IfcRelationship") + model.count("IfcProduct")),
  );
  const products: ComparedProduct[] = [];
  let done = 0;
  for (const relationship of model.all("IfcRelationship")) {
    relations.take(relationship);
    await pace(++done);
  }
  for (const product of model.all("IfcProduct")) {
    products.push(readProduct(product));
    await pace(++done);
  }
  const { isPartial } = digests;
  const others = await new Remainder(model, statements, appearance, mapConversion?.instance).read(job);

  const aspects = new AspectReader(digests.departsFromEarly ? new ContentDigests(model, true) : digests);
  for (const relationship of model.all("IfcRelationship")) {
    aspects.takeRelationship(relationship);
    await pace(++done);
  }
  for (const [index, row] of model.rowsOf("IfcProduct").entries()) {
    products[index].aspects = aspects.of(model.at(row), products[index].placement.length > 0);
    await pace(++done);
  }
  products.sort((a, b) => (a.globalId < b.globalId ? -1 : a.globalId > b.globalId ? 1 : 0));
  const content = { bundles: statements.bundles, remainder: [...relations.remainder, ...others] };
  return { products, content, isPartial, isRemainderPartial: digests.isPartial && !isPartial };
}
