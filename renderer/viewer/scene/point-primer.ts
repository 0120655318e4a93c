import { DataTexture, type Object3D, type ShaderMaterial } from "three";
import { recordWords } from "../../../shared/cloud";
import { PointBlock } from "./point-block";
import { pointMaterial } from "./point-material";
import type { SceneUniforms } from "./scene-uniforms";

/**
 * One hidden point. Drawing it has the shaders for points compiled while the engine still looks for the first real
 * ones, which can take most of a second, and keeps them compiled from one cloud to the next.
 */
export class PointPrimer {
  readonly object: Object3D;
  readonly #scans = new DataTexture(new Uint8Array(4), 1, 1);
  readonly #material: ShaderMaterial;
  readonly #block: PointBlock;

  constructor(uniforms: SceneUniforms) {
    this.#scans.needsUpdate = true;
    this.#material = pointMaterial(uniforms, 1, this.#scans);
    this.#block = new PointBlock({ corner: [0, 0, 0], records: new Int32Array(recordWords) }, 1, this.#material);
    this.object = this.#block.object;
  }

  dispose(): void {
    for (const owned of [this.#block, this.#material, this.#scans]) owned.dispose();
  }
}
