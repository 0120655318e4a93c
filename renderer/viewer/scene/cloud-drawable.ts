import { type Box3, DataTexture, Frustum, Group, Matrix4, Vector3, type Camera, type ShaderMaterial } from "three";
import {
  rootsOf,
  scanNumbers,
  spareBits,
  unpackNodes,
  type CloudInfo,
  type CloudOutline,
  type OctreeNode,
  type TileRecords,
} from "../../../shared/cloud";
import { faceArea } from "../../../shared/geometry";
import type { CameraRig } from "./camera-rig";
import { boxOf, matrixOf, place, type Hit, type Drawable, type PickProbe } from "./drawable";
import type { Tree } from "./level-of-detail";
import { NodeStore, type MeasureDistances } from "./node-store";
import { colourChannels, scanColour } from "./palettes";
import { PointBlock } from "./point-block";
import { noCut, pointMaterial } from "./point-material";
import type { SceneUniforms } from "./scene-uniforms";
import type { DrawableSettings } from "./settings";

export interface CloudSource {
  info: CloudInfo;
  readNode(node: number): Promise<Int32Array>;
  failed(error: unknown): void;
}

const pickPixels = 7;

/** A point cloud: previews while its octree is being built, and the nodes that the view needs. */
export class CloudDrawable implements Drawable {
  readonly kind = "cloud";
  readonly object = new Group();
  outline: CloudOutline;
  readonly #scans = new DataTexture(new Uint8Array(4 * scanNumbers), 2 ** spareBits, 2 ** spareBits);
  readonly #material: ShaderMaterial;
  readonly #store: NodeStore;
  #nodes: OctreeNode[] = [];
  #roots: number[] = [];
  #previews: PointBlock[] = [];
  #drawn: PointBlock[] = [];
  #build: "running" | "whole" | "broken off" = "running";
  #hidden: ReadonlySet<number> = new Set();

  constructor(
    private readonly source: CloudSource,
    uniforms: SceneUniforms,
    private readonly changed: () => void,
  ) {
    this.outline = source.info.outline;
    this.#material = pointMaterial(uniforms, source.info.quantum, this.#scans);
    const load = async (node: number): Promise<PointBlock> =>
      this.#block({ corner: this.#nodes[node].corner, records: await source.readNode(node) });
    this.#store = new NodeStore({ load, changed, failed: source.failed });
  }

  get bulk(): Box3 {
    const { bounds, squared } = this.outline;
    return boxOf(bounds).applyMatrix4(this.object.matrix.clone().multiply(matrixOf(squared).invert()));
  }

  get weight(): number {
    return faceArea(this.outline.bounds);
  }

  get extent(): Box3 {
    const { bulk } = this;
    if (this.#build !== "whole") return bulk.expandByScalar(bulk.min.distanceTo(bulk.max) * 3);
    return this.#roots.reduce(
      (box, root) => box.union(boxOf(this.#nodes[root].bounds).applyMatrix4(this.object.matrix)),
      bulk,
    );
  }

  get isLoading(): boolean {
    return this.#build === "running" || this.#store.isLoading;
  }

  get previewPoints(): number {
    return this.#previews.reduce((sum, { count }) => sum + count, 0);
  }

  addPreview(points: TileRecords): void {
    this.#previews.push(this.#block(points));
    this.changed();
  }

  addNodes(table: Float64Array): void {
    this.#nodes = this.#nodes.concat(unpackNodes(table));
    this.#roots = rootsOf(this.#nodes);
    this.changed();
  }

  endBuild(outcome: "whole" | "broken off"): void {
    this.#build = outcome;
    this.changed();
  }

  measureWith(measure: MeasureDistances | null): void {
    this.#store.measureWith(measure);
    this.changed();
  }

  show({ visible, pose, hidden, selected, cutAbove, firstColour }: DrawableSettings): void {
    this.object.visible = visible;
    place(this.object, matrixOf(pose));
    this.#hidden = hidden;
    this.#material.uniforms.selectedScan.value = selected ?? -1;
    this.#material.uniforms.cutAbove.value = cutAbove ?? noCut;
    const texels = this.#scans.image.data as Uint8Array;
    for (let scan = 0; scan < Math.min(scanNumbers, this.source.info.scans.length); scan++) {
      texels.set([...colourChannels(scanColour(firstColour + scan)), hidden.has(scan) ? 0 : 255], 4 * scan);
    }
    this.#scans.needsUpdate = true;
  }

  /** The octree as this camera sees it. */
  tree(rig: CameraRig, camera: Camera, section: Box3 | null): Tree {
    const { matrix } = this.object;
    const clipFromFile = new Matrix4()
      .multiplyMatrices(camera.matrixWorldInverse, matrix)
      .premultiply(camera.projectionMatrix);
    const frustum = new Frustum().setFromProjectionMatrix(clipFromFile);
    const eye = rig.state.eye.clone().applyMatrix4(matrix.clone().invert());
    const pixelsPerMetre = ({ bounds, spacingMetres }: OctreeNode): number => {
      const box = boxOf(bounds);
      if (!frustum.intersectsBox(box)) return 0;
      const distance = Math.max(box.distanceToPoint(eye), 4 * spacingMetres);
      return section?.intersectsBox(box.applyMatrix4(matrix)) === false ? 0 : 1 / rig.pixelAt(distance);
    };
    return { nodes: this.#nodes, roots: this.object.visible ? this.#roots : [], pixelsPerMetre };
  }

  /** Sets what the next frame draws, and returns the number of points. */
  prepare(nodes: number[], previewShare: number, mostInMemory: number): number {
    const present = this.#store.want(nodes, mostInMemory);
    // The previews stay until the nodes that replace them are here, so that the picture never thins out.
    if (this.#build === "whole" && !this.isLoading) this.#previews.splice(0).forEach((preview) => preview.dispose());
    for (const preview of this.#previews) preview.drawShare(previewShare);
    this.#drawn = this.object.visible ? [...present, ...this.#previews] : [];
    this.object.clear();
    for (const block of this.#drawn) this.object.add(block.object);
    return this.#drawn.reduce((sum, { drawn }) => sum + drawn, 0);
  }

  /** Of the front surface around the pointer, the point closest to it. */
  pick(probe: PickProbe): Hit | null {
    const { matrix } = this.object;
    const inFile = { ...probe, ray: probe.ray.clone().applyMatrix4(matrix.clone().invert()) };
    const candidates = this.#drawn
      .flatMap((block) => block.near(inFile, pickPixels))
      .filter(({ scan }) => !this.#hidden.has(scan))
      .filter(({ point }) => {
        const inScene = new Vector3(...point).applyMatrix4(matrix);
        return inScene.z <= this.#material.uniforms.cutAbove.value && (probe.section?.containsPoint(inScene) ?? true);
      });
    if (candidates.length === 0) return null;
    const front = candidates.reduce((least, { distance }) => Math.min(least, distance), Infinity);
    const { point, distance, scan } = candidates
      .filter(({ distance }) => distance <= front + Math.min(probe.depthMetres, 4 * pickPixels * probe.pixelAt(front)))
      .reduce((best, next) => (next.offPixels < best.offPixels ? next : best));
    return { point, distance, part: scan };
  }

  dispose(): void {
    for (const owned of [this.#store, this.#material, this.#scans, ...this.#previews]) owned.dispose();
  }

  #block(points: TileRecords): PointBlock {
    return new PointBlock(points, this.source.info.quantum, this.#material);
  }
}
