import { expect, test } from "vitest";
import { stepFile } from "../../../scripts/testing/ifc";
import { syncMemorySource } from "../../io/byte-source";
import { unattendedJob } from "../../io/job";
import { newIfcLog } from "../findings";
import { readStep } from "../read-step";
import { chooseSchema, loadSchema } from "../schema/releases";
import { productsOf } from "./products";

const declared = ["IFC2X_FINAL", "IFC2X2_FINAL", "IFC2X3", "IFC4_FINAL", "IFC4", "IFC4X1", "IFC4X3_RC1", "IFC4X3"];

test.each(declared)("no kind of opening in %s is drawn as a thing", async (name) => {
  const schema = await loadSchema(chooseSchema(name).release);
  const isProduct = schema.entity("IfcProduct")!;
  const kinds = schema.entities.filter(
    (entity) => isProduct.includes(entity) && /^IfcWall$|Opening|Voiding|EdgeFeature|EarthworksCut/.test(entity.name),
  );
  const instances = kinds.map(({ name, attributes }, i) => {
    const values = attributes.map((attribute) => (attribute.name === "Representation" ? "#1" : "$"));
    return `#${i + 2}=${name.toUpperCase()}(${values});`;
  });
  const text = stepFile(`#1=IFCPRODUCTDEFINITIONSHAPE($,$,());${instances.join("")}`, { schema: name });
  const { model } = (await readStep(syncMemorySource(Buffer.from(text)), newIfcLog(), unattendedJob()))!;
  expect(kinds.length).toBeGreaterThan(1);
  expect(productsOf(model).products.map(({ id }) => model.get(id)!.type)).toEqual(["IfcWall"]);
});
