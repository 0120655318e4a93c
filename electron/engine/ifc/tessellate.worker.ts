// web-ifc runs here, because it can hang or abort on a faulty shape, writes to the console, and never gives memory back.
//
// When web-ifc is upgraded, run read-model.test.ts and handlers.test.ts with the corpus at hand, and check:
// - `declareNearestSchema` below, which overwrites one of its methods;
// - `webIfcWithoutEntities` in scripts/lib/build-node.mjs, which cuts its script down;
// - that `StreamMeshes` with `false` still leaves meshes in the file's unit, and that its matrices still lead into a
//   frame with y up and its vertices still have six numbers each, as `placedShape` assumes;
// - whether it still needs `normaliseStep`, and still holds instance names in 32 bits (`productsOf`).
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import { IfcAPI, type FlatMesh, type IfcGeometry, type PlacedGeometry } from "web-ifc";
import { normaliseStep, type DrawableProduct } from "../../../shared/ifc";
import { batchElements, placedShape, type Colour, type Shape, type ShapedElement } from "../../../shared/model";
import type { TessellationRequest, TessellationResult } from "./tessellate";

/** Anything more transparent could not be seen or picked. */
const leastAlpha = 0.2;
const circleSegments = 16;
/**
 * Triangles can be counted only by making them. Those past this share of the limit are thrown away, and made again
 * once the model is known to fit, so that a refusal costs little memory and a usual model is still made only once.
 */
const shareKeptAtOnce = 0.35;

/**
 * web-ifc knows three schemas by a few names each. Shapes hardly differ between releases, so the nearest serves.
 *
 * This relies on what web-ifc does not promise. After an upgrade, check in its script that `OpenModel` still learns the
 * schema from `this.GetHeaderLine(model, FILE_SCHEMA).arguments[0][0].value`, that nothing else which is called here
 * asks for a header line, and that it still lists these three names. If not, models of rarer releases stop being drawn.
 */
function declareNearestSchema(api: IfcAPI, release: string): void {
  let value = "IFC4";
  if (release.startsWith("IFC2")) value = "IFC2X3";
  if (release.startsWith("IFC4X")) value = "IFC4X3";
  api.GetHeaderLine = () => ({ arguments: [[{ value }]] });
}

/** A mesh in web-ifc's memory, which lasts only for the call that it is handed to. */
type UsePart = (geometry: IfcGeometry, placed: PlacedGeometry) => void;

function forEachPart(api: IfcAPI, model: number, product: DrawableProduct, use: UsePart): void {
  const useAll = ({ geometries }: FlatMesh): void => {
    for (let i = 0; i < geometries.size(); i++) {
      const placed = geometries.get(i);
      const geometry = api.GetGeometry(model, placed.geometryExpressID);
      use(geometry, placed);
      geometry.delete();
    }
  };
  // Left in the file's unit, so that the shapes, the storeys and the map all go by one reading of it.
  api.StreamMeshes(model, [product.id], useAll, false);
}

function shapeOf(
  api: IfcAPI,
  geometry: IfcGeometry,
  placed: PlacedGeometry,
  product: DrawableProduct,
  metresPerUnit: number,
): Shape | null {
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const indices = api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
  const { x, y, z, w } = placed.color;
  const own = [x, y, z, Math.max(leastAlpha, w)].map((share) => Math.round(255 * Math.max(0, Math.min(1, share))));
  const colour = placed.hasColor && !product.isSpace ? (own as Colour) : product.plainColour;
  const matrix = placed.flatTransformation.map((entry) => entry * metresPerUnit);
  return placedShape(vertices, indices, matrix, colour);
}

/** Null if there are too many triangles. */
function shapeProducts(api: IfcAPI, model: number, request: TessellationRequest): ShapedElement[] | null {
  const { products, metresPerUnit, mostTriangles, current, counting } = request;
  const shaped: ShapedElement[] = [];
  /** Returns the product's triangles, and keeps its shapes if they fit into `room`. */
  const make = (at: number, room: number): number => {
    Atomics.store(current, 0, at);
    const product = products[at];
    const shapes: Shape[] = [];
    let count = 0;
    forEachPart(api, model, product, (geometry, placed) => {
      count += geometry.GetIndexDataSize() / 3;
      const shape = count <= room && shapeOf(api, geometry, placed, product, metresPerUnit);
      if (shape) shapes.push(shape);
    });
    if (count <= room && shapes.length > 0) shaped.push({ id: product.id, isSpace: product.isSpace, shapes });
    return count;
  };

  const keptAtOnce = shareKeptAtOnce * mostTriangles;
  let [triangles, finished] = [0, 0];
  for (let at = 0; at < products.length; at++) {
    triangles += make(at, keptAtOnce - triangles);
    if (triangles > mostTriangles) return null;
    if (triangles <= keptAtOnce) finished++;
    else Atomics.store(counting, 0, 1);
  }
  Atomics.store(counting, 0, 0);
  for (let at = finished; at < products.length; at++) make(at, Infinity);
  return shaped;
}

async function tessellate(request: TessellationRequest): Promise<TessellationResult> {
  const { step, release, products, current } = request;
  const api = new IfcAPI();
  declareNearestSchema(api, release);
  await api.Init(() => createRequire(__filename).resolve("web-ifc/web-ifc-node.wasm"));
  normaliseStep(step);
  const model = api.OpenModel(step, { CIRCLE_SEGMENTS: circleSegments });
  if (model < 0) return "unreadable-header";
  const shaped = shapeProducts(api, model, request);
  if (!shaped) return "too-many-triangles";
  Atomics.store(current, 0, products.length);
  return batchElements(shaped);
}

void tessellate(workerData as TessellationRequest).then((result) => {
  const batches = typeof result === "string" ? [] : result.batches;
  const arrays = batches.flatMap(({ kind: _kind, ...arrays }) => Object.values(arrays));
  parentPort?.postMessage(
    result,
    arrays.map(({ buffer }) => buffer as ArrayBuffer),
  );
});
