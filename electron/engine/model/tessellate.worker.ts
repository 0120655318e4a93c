// web-ifc runs here, because it can hang or abort on a faulty shape, writes to the console, and never gives memory back.
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import { IfcAPI, type FlatMesh, type PlacedGeometry } from "web-ifc";
import { surveyLimits } from "../../../shared/limits";
import { batchElements, type ShapedElement } from "../../../shared/model/batches";
import { spellPlainly } from "../../../shared/model/plain-step";
import type { Product } from "../../../shared/model/products";
import { placedShape, type Colour, type Shape } from "../../../shared/model/shape";
import type { TessellationOrder, TessellationResult } from "./tessellate";

/** Anything more transparent could not be seen or picked. */
const leastAlpha = 0.2;
const circleSegments = 16;

/** web-ifc knows three schemas by a few names each. Shapes hardly differ between releases, so the nearest serves. */
function declareNearestSchema(api: IfcAPI, release: string): void {
  const value = /^IFC2/.test(release) ? "IFC2X3" : /^IFC4X/.test(release) ? "IFC4X3" : "IFC4";
  api.GetHeaderLine = () => ({ arguments: [[{ value }]] });
}

function shapeOf(
  api: IfcAPI,
  model: number,
  placed: PlacedGeometry,
  product: Product,
  metresPerUnit: number,
): Shape | null {
  const geometry = api.GetGeometry(model, placed.geometryExpressID);
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
  geometry.delete();
  const { x, y, z, w } = placed.color;
  const own = [x, y, z, Math.max(leastAlpha, w)].map((share) => Math.round(255 * Math.max(0, Math.min(1, share))));
  const colour = placed.hasColor && !product.isSpace ? (own as Colour) : product.plainColour;
  const matrix = placed.flatTransformation.map((entry) => entry * metresPerUnit);
  return placedShape(vertices, indices, matrix, colour);
}

function shapesOf(api: IfcAPI, model: number, product: Product, metresPerUnit: number): Shape[] {
  const shapes: Shape[] = [];
  const collect = ({ geometries }: FlatMesh): void => {
    for (let i = 0; i < geometries.size(); i++) {
      const shape = shapeOf(api, model, geometries.get(i), product, metresPerUnit);
      if (shape) shapes.push(shape);
    }
  };
  // Left in the file's unit, so that the shapes, the storeys and the map all go by one reading of it.
  api.StreamMeshes(model, [product.id], collect, false);
  return shapes;
}

async function tessellate({
  step,
  release,
  metresPerUnit,
  products,
  current,
}: TessellationOrder): Promise<TessellationResult> {
  const api = new IfcAPI();
  declareNearestSchema(api, release);
  await api.Init(() => createRequire(__filename).resolve("web-ifc/web-ifc-node.wasm"));
  spellPlainly(step);
  const model = api.OpenModel(step, { CIRCLE_SEGMENTS: circleSegments });
  if (model < 0) throw new Error("its header cannot be read");
  const shaped: ShapedElement[] = [];
  let triangles = 0;
  for (const [at, product] of products.entries()) {
    Atomics.store(current, 0, at);
    const shapes = shapesOf(api, model, product, metresPerUnit);
    if (shapes.length > 0) shaped.push({ id: product.id, isSpace: product.isSpace, shapes });
    for (const { indices } of shapes) triangles += indices.length / 3;
    if (triangles > surveyLimits.modelTriangles) return "too-many-triangles";
  }
  Atomics.store(current, 0, products.length);
  return batchElements(shaped);
}

void tessellate(workerData as TessellationOrder).then((result) => {
  const batches = typeof result === "string" ? [] : result.batches;
  const arrays = batches.flatMap(({ kind: _kind, ...arrays }) => Object.values(arrays));
  parentPort?.postMessage(
    result,
    arrays.map(({ buffer }) => buffer as ArrayBuffer),
  );
});
