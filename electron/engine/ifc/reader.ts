import type { ModelReader } from "../io";

export const ifcReader: ModelReader = {
  inspect: async (file, options, job, family) => (await import("./inspect-ifc")).inspectIfc(file, family, options, job),
  readShapes: async (path, job) => (await import("./read-model")).readModelGeometry(path, job),
  async openElements(path, job) {
    const [{ openIfc }, { elementProperties }] = await Promise.all([
      import("./open-ifc"),
      import("../../../shared/ifc/shapes/properties"),
    ]);
    const { model, close } = await openIfc(path, job);
    return {
      propertiesOf(id) {
        const element = model.get(id);
        return element ? elementProperties(element) : null;
      },
      close,
    };
  },
  async isProductClass(name, declared) {
    const { chooseSchema, loadSchema } = await import("../../../shared/ifc/schema/releases");
    const schema = await loadSchema(chooseSchema(declared).release);
    const entity = schema.entity(name);
    return !!entity && !!schema.entity("IfcProduct")?.includes(entity);
  },
  comparison: {
    kind: "ifc",
    read: async (inspection, _plans, job) => (await import("./read-properties")).readModelProperties(inspection, job),
  },
};
