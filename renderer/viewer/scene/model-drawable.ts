import { Box3, BufferAttribute, BufferGeometry, DataTexture, Group, Matrix4, Mesh, RedFormat, Vector3 } from "three";
import type { ShaderMaterial } from "three";
import { framedElements } from "../../../shared/geometry";
import type { MeshBatch, ModelDescription } from "../../../shared/model";
import { boxOf, matrixOf, place, type Hit, type Drawable, type PickProbe } from "./drawable";
import { elementsPerRow, elementStates, modelMaterial, surfaces, type SurfaceKind } from "./model-material";
import type { SceneUniforms } from "./scene-uniforms";
import type { DrawableSettings, ViewSettings } from "./settings";

/** An element's triangles in one batch, as places in its `indices`. */
interface Run {
  batch: MeshBatch;
  element: number;
  from: number;
  to: number;
}

const snapPixels = 8;

/** A model in a few draw calls. Hiding and selecting change one texel, never the triangles. */
export class ModelDrawable implements Drawable {
  readonly kind = "model";
  readonly object = new Group();
  readonly #states: DataTexture;
  readonly #materials: Record<SurfaceKind, ShaderMaterial>;
  readonly #parts: { kind: MeshBatch["kind"]; surface: Mesh; second: Mesh }[];
  readonly #runs: Run[];
  readonly #boxes: Box3[];
  #shown: DrawableSettings | null = null;
  #showsSpaces = false;
  #framed: Set<number> | null = null;

  constructor(
    private readonly model: ModelDescription,
    batches: MeshBatch[],
    uniforms: SceneUniforms,
  ) {
    const rows = Math.ceil((model.elements.length + 1) / elementsPerRow);
    this.#states = new DataTexture(new Uint8Array(rows * elementsPerRow), elementsPerRow, rows, RedFormat);
    const materials = surfaces.map((surface) => [surface, modelMaterial(uniforms, this.#states, surface)]);
    this.#materials = Object.fromEntries(materials);
    this.#parts = batches.map((batch) => {
      const geometry = geometryOf(batch);
      const [surface, second] = [new Mesh(geometry), new Mesh(geometry)];
      surface.frustumCulled = second.frustumCulled = false;
      this.object.add(surface, second);
      return { kind: batch.kind, surface, second };
    });
    this.#runs = batches.flatMap(runsOf);
    this.#boxes = model.elements.map(({ bounds }) => boxOf(bounds).expandByScalar(0.001));
  }

  /** Of the elements that are shown, so that a fit closes in on those that are isolated, and without stray markers. */
  get bulk(): Box3 {
    const shown = (): ModelDescription["elements"] =>
      this.model.elements.filter(({ id }) => !this.#shown?.hidden.has(id));
    const framed = (this.#framed ??= new Set(framedElements(shown(), this.model.origin).map(({ id }) => id)));
    return this.boxAround((id) => framed.has(id));
  }

  get weight(): number {
    return this.model.elements.length;
  }

  get extent(): Box3 {
    return this.model.bounds ? boxOf(this.model.bounds).applyMatrix4(this.object.matrix) : this.bulk;
  }

  boxAround(includes: (id: number) => boolean): Box3 {
    const box = new Box3();
    this.model.elements.forEach(({ id }, index) => includes(id) && box.union(this.#boxes[index]));
    return box.applyMatrix4(this.object.matrix);
  }

  show(own: DrawableSettings, { seeThroughModels, showSpaces, section }: ViewSettings): void {
    this.object.visible = own.visible;
    place(this.object, matrixOf(own.pose).multiply(new Matrix4().makeTranslation(...this.model.origin)));
    for (const { kind, surface, second } of this.#parts) {
      surface.material = this.#materials[seeThroughModels ? "ghost" : kind === "opaque" ? "opaque" : "transparent"];
      second.material = this.#materials[seeThroughModels ? "alone" : "cut"];
      second.visible = seeThroughModels ? own.selected !== null : kind === "opaque" && section !== null;
    }
    if (
      own.hidden !== this.#shown?.hidden ||
      own.selected !== this.#shown.selected ||
      showSpaces !== this.#showsSpaces
    ) {
      this.#setStates(own, showSpaces);
    }
    if (own.hidden !== this.#shown?.hidden) this.#framed = null;
    [this.#shown, this.#showsSpaces] = [own, showSpaces];
  }

  /** Snaps to a corner near the pointer. */
  pick({ ray: sceneRay, pixelAt, section }: PickProbe): Hit | null {
    const { matrix } = this.object;
    const ray = sceneRay.clone().applyMatrix4(matrix.clone().invert());
    const states = this.#states.image.data as Uint8Array;
    const corners = [new Vector3(), new Vector3(), new Vector3()] as const;
    const isInSection = (point: Vector3): boolean => section?.containsPoint(point.clone().applyMatrix4(matrix)) ?? true;
    const met = new Vector3();
    let best: Hit | null = null;
    for (const { batch, element, from, to } of this.#runs) {
      if (states[element] === elementStates.hidden || !ray.intersectsBox(this.#boxes[element])) continue;
      for (let at = from; at < to; at += 3) {
        corners.forEach((corner, i) => corner.fromArray(batch.positions, 3 * batch.indices[at + i]));
        if (!ray.intersectTriangle(...corners, false, met) || !isInSection(met)) continue;
        // Where an inside and an outside coincide, the inside is that of the element that was cut open, and is drawn.
        const isInside = section !== null && !ray.intersectTriangle(...corners, true, new Vector3());
        const distance = met.distanceTo(ray.origin) - (isInside ? 0.003 : 0);
        if (best && distance >= best.distance) continue;
        const corner = corners.find(
          (point) => ray.distanceToPoint(point) < snapPixels * pixelAt(distance) && isInSection(point),
        );
        const point = new Vector3(...this.model.origin).add(corner ?? met).toArray();
        best = { point, distance, part: this.model.elements[element].id };
      }
    }
    return best;
  }

  dispose(): void {
    for (const { surface } of this.#parts) surface.geometry.dispose();
    for (const owned of [this.#states, ...Object.values(this.#materials)]) owned.dispose();
  }

  #setStates({ hidden, selected }: DrawableSettings, showSpaces: boolean): void {
    const states = this.#states.image.data as Uint8Array;
    for (const { batch, element } of this.#runs) {
      const { id } = this.model.elements[element];
      const isShown = !hidden.has(id) && (showSpaces || batch.kind !== "space" || id === selected);
      states[element] = !isShown
        ? elementStates.hidden
        : id === selected
          ? elementStates.selected
          : elementStates.shown;
    }
    this.#states.needsUpdate = true;
  }
}

function geometryOf({ positions, normals, colours, elementIndices, indices }: MeshBatch): BufferGeometry {
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("normal", new BufferAttribute(normals, 3, true))
    .setAttribute("colour", new BufferAttribute(colours, 4, true))
    .setAttribute("element", new BufferAttribute(elementIndices, 1))
    .setIndex(new BufferAttribute(indices, 1));
}

function runsOf(batch: MeshBatch): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < batch.indices.length; at += 3) {
    const [element, last] = [batch.elementIndices[batch.indices[at]], runs.at(-1)];
    if (last?.element === element) last.to = at + 3;
    else runs.push({ batch, element, from: at, to: at + 3 });
  }
  return runs;
}
