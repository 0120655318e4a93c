import { Box3, Scene, Vector2, WebGLRenderer } from "three";
import { framedParts } from "../../../shared/geometry";
import { viewerLimits } from "../../../shared/limits";
import type { CameraRig } from "./camera-rig";
import { CloudDrawable } from "./cloud-drawable";
import { boxOf, type Drawable } from "./drawable";
import { selectNodes } from "./level-of-detail";
import type { Overlay } from "./overlays";
import { PointPrimer } from "./point-primer";
import { SceneUniforms } from "./scene-uniforms";
import type { ViewSettings } from "./settings";
import { ShadingPass } from "./shading-pass";

export interface Frame {
  points: number;
  /** Whether a larger budget would have shown more. */
  ranOut: boolean;
}

/** What is on show, and how one frame of it is drawn. */
export class Stage {
  readonly renderer: WebGLRenderer;
  readonly uniforms = new SceneUniforms();
  readonly drawables = new Map<string, Drawable>();
  readonly overlays = new Set<Overlay>();
  readonly #scene = new Scene();
  readonly #shading = new ShadingPass();
  #primer: PointPrimer | null = null;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.renderer = Object.assign(new WebGLRenderer({ canvas, context }), { autoClear: false, sortObjects: false });
  }

  get clouds(): CloudDrawable[] {
    return [...this.drawables.values()].filter((drawable) => drawable instanceof CloudDrawable);
  }

  get extent(): Box3 {
    return this.#visible.reduce((box, { extent }) => box.union(extent), new Box3());
  }

  /** Without any drawable so far from the others that all would shrink to specks. */
  get bulk(): Box3 {
    const boxes = (["model", "cloud"] as const).flatMap((kind) => {
      const parts = this.#visible.flatMap((drawable) => {
        const box = drawable.kind === kind ? drawable.bulk : new Box3();
        const { weight } = drawable;
        const bounds = { min: box.min.toArray(), max: box.max.toArray() };
        return box.isEmpty() ? [] : { box, bounds, weight, elements: kind === "model" ? weight : 1 };
      });
      return framedParts(parts).map(({ box }) => box);
    });
    // A scan that was not placed with the model is set down beside it, so the two kinds are always near each other.
    return boxes.reduce((all, box) => all.union(box), new Box3());
  }

  get #visible(): Drawable[] {
    return [...this.drawables.values()].filter(({ object }) => object.visible);
  }

  expectPoints(): void {
    this.#primer ??= new PointPrimer(this.uniforms);
  }

  draw(rig: CameraRig, settings: ViewSettings, budget: number): Frame {
    const { renderer, clouds } = this;
    const section = settings.section && boxOf(settings.section);
    const camera = rig.camera(section ?? this.extent);
    const previews = clouds.reduce((sum, cloud) => sum + (cloud.object.visible ? cloud.previewPoints : 0), 0);
    const previewBudget = Math.min(previews, 0.7 * budget);
    const trees = clouds.map((cloud) => cloud.tree(rig, camera, section));
    const { nodes, gapPixels } = selectNodes(trees, budget - previewBudget);
    const inMemory = viewerLimits.pointsInMemory / clouds.length;
    const points = clouds.reduce(
      (sum, cloud, i) => sum + cloud.prepare(nodes[i], previewBudget / previews, inMemory),
      0,
    );

    this.#resize(rig);
    const size = renderer.getDrawingBufferSize(new Vector2());
    this.uniforms.update(settings, camera, size, renderer.getPixelRatio(), previews > 0 ? 2 : gapPixels);
    this.#scene.clear();
    for (const { object } of this.drawables.values()) this.#scene.add(object);
    if (this.#primer && this.drawables.size === 0) this.#scene.add(this.#primer.object);
    this.#shading.render(renderer, this.#scene, camera, settings, rig.isFlat ? rig.state.distance : 0);
    for (const overlay of this.overlays) {
      overlay.update?.(rig);
      renderer.render(overlay.object, camera);
    }
    return { points, ranOut: gapPixels > 0 || previewBudget < previews };
  }

  dispose(): void {
    this.#primer?.dispose();
    for (const owned of [...this.drawables.values(), ...this.overlays, this.uniforms, this.#shading, this.renderer])
      owned.dispose();
    // A page has few contexts, and the garbage collector would be slow to give this one back.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  /** Resizing blanks the canvas, so it happens only right before a frame. */
  #resize({ width, height }: CameraRig): void {
    const { renderer } = this;
    if (
      renderer.getSize(new Vector2()).equals(new Vector2(width, height)) &&
      renderer.getPixelRatio() === devicePixelRatio
    )
      return;
    renderer.setDrawingBufferSize(width, height, devicePixelRatio);
  }
}
