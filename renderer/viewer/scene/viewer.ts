import type { Box3, Vector3 } from "three";
import type { MeshBatch, ModelDescription } from "../../../shared/model";
import { CameraRig } from "./camera-rig";
import { CloudDrawable, type CloudSource } from "./cloud-drawable";
import { Controls } from "./controls";
import { boxOf, type Drawable, type Hit } from "./drawable";
import { FrameLoop } from "./frame-loop";
import { ModelDrawable } from "./model-drawable";
import type { Overlay, PhotoOverlay } from "./overlays";
import { PointBudget } from "./point-budget";
import { cutMetres, type ViewSettings } from "./settings";
import { Stage, type Frame } from "./stage";

export interface Pick extends Hit {
  drawableId: string;
}

export interface ViewerEvents {
  /** The picture now shows the camera as it stands. */
  framed(points: number): void;
  /** The graphics card has finished a frame with points in it. */
  pointsShown(): void;
  clicked(pick: Pick | null): void;
  hovered(pick: Pick | null): void;
  pivoted(pivot: Vector3 | null): void;
  contextLost(lost: boolean): void;
}

const hoverMs = 60;
const longestPauseMs = 1500;

/** The 3D view. The canvas is `aria-busy` until the picture is complete. */
export class Viewer {
  readonly rig = new CameraRig();
  readonly controls: Controls;
  readonly #stage: Stage;
  readonly #loop: FrameLoop;
  readonly #budget = new PointBudget();
  readonly #resizes = new ResizeObserver(([{ contentRect }]) => this.#resize(contentRect));
  #frame: Frame & { budget: number; moving: boolean } = { points: 0, ranOut: false, budget: 0, moving: false };
  #hover = 0;
  #filesOpening = 0;
  #lastFrameMs = 0;
  #pause: number | null = null;
  /** Until the user moves the camera, the view stays fitted as its size changes. */
  #fitted: Box3 | null = null;

  /** Null if this computer has no WebGL 2. */
  static create(settings: ViewSettings, events: ViewerEvents): Viewer | null {
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("webgl2", {
      antialias: false,
      depth: false,
      powerPreference: "high-performance",
    });
    return context && new Viewer(canvas, context, settings, events);
  }

  private constructor(
    readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private settings: ViewSettings,
    private readonly events: ViewerEvents,
  ) {
    this.#stage = new Stage(canvas, context);
    this.#loop = new FrameLoop(context, { draw: (moving) => this.#draw(moving), drawn: (ms) => this.#drawn(ms) });
    this.controls = new Controls(canvas, this.rig, {
      surfaceAt: (x, y) => this.#surfaceAt(x, y),
      moved: () => this.moved(),
      pivoted: events.pivoted,
      clicked: (x, y) => events.clicked(this.#pick(x, y)),
      hovered: (x, y) => {
        window.clearTimeout(this.#hover);
        this.#hover = window.setTimeout(() => events.hovered(this.#pick(x, y)), hoverMs);
      },
    });
    canvas.addEventListener("pointerleave", () => window.clearTimeout(this.#hover));
    // three.js asks for the context back, and uploads everything again from the arrays that the drawables keep.
    canvas.addEventListener("webglcontextlost", this.#contextChanged);
    canvas.addEventListener("webglcontextrestored", this.#contextChanged);
    this.#resizes.observe(canvas);
  }

  get largestTexture(): number {
    return this.#stage.renderer.capabilities.maxTextureSize;
  }

  /** Whether the camera stands where the last fit put it. */
  get isFitted(): boolean {
    return this.#fitted !== null;
  }

  /** What a fit shows without a section, in the scene's frame. */
  get bulk(): Box3 {
    return this.#stage.bulk;
  }

  /** The picture is not complete while a file is being opened, though nothing of it may have come yet. */
  async busyUntil(opened: Promise<void>): Promise<void> {
    this.#filesOpening++;
    this.canvas.ariaBusy = "true";
    await opened.finally(() => {
      this.#filesOpening--;
      this.redraw();
    });
  }

  /** Gets ready for a cloud that is being opened. */
  expectCloud(): void {
    this.#stage.expectPoints();
    this.redraw();
  }

  addCloud(id: string, source: CloudSource): CloudDrawable {
    return this.#add(id, new CloudDrawable(source, this.#stage.uniforms, () => this.#received()));
  }

  addModel(id: string, model: ModelDescription, batches: MeshBatch[]): ModelDrawable {
    return this.#add(id, new ModelDrawable(model, batches, this.#stage.uniforms));
  }

  drawable(id: string): Drawable | undefined {
    return this.#stage.drawables.get(id);
  }

  remove(id: string): void {
    this.drawable(id)?.dispose();
    this.#stage.drawables.delete(id);
    this.redraw();
  }

  /** Shows an overlay until the returned function is called, which disposes of it. */
  lay(overlay: Overlay): () => void {
    this.#stage.overlays.add(overlay);
    this.redraw();
    return () => {
      if (this.#stage.overlays.delete(overlay)) overlay.dispose();
      this.redraw();
    };
  }

  /** As `lay`, seen from where the photograph was taken. The camera returns afterwards, unless a fit has moved it on. */
  visit(photo: PhotoOverlay): () => void {
    const [before, fitted] = [this.rig.state, this.#fitted];
    photo.aim(this.rig);
    this.#fitted = null;
    const remove = this.lay(photo);
    return () => {
      remove();
      if (!this.#fitted) [this.rig.state, this.#fitted] = [before, fitted];
    };
  }

  show(settings: ViewSettings): void {
    const isDragged = settings.section && this.settings.section && settings.section !== this.settings.section;
    this.settings = settings;
    for (const [id, drawable] of this.#stage.drawables)
      if (id in settings.drawables) drawable.show(settings.drawables[id], settings);
    if (isDragged) this.#loop.requestMoving();
    this.redraw();
  }

  fit(box: Box3 = this.settings.section ? boxOf(this.settings.section) : this.bulk): void {
    this.#fitted = box;
    this.rig.fit(box);
    this.redraw();
  }

  /** Tells how many pixels at the left the controls hide. */
  cover(pixels: number): void {
    this.rig.covered = pixels;
    if (this.#fitted) this.fit(this.#fitted);
  }

  /** To be called after changing the rig. */
  moved(): void {
    this.#fitted = null;
    this.#loop.requestMoving();
    this.redraw();
  }

  redraw(): void {
    window.clearTimeout(this.#pause ?? undefined);
    this.#pause = null;
    this.canvas.ariaBusy = "true";
    this.#loop.request();
  }

  /** The present picture as a PNG in base64, no larger than `mostPixels` on either side. */
  snapshot(mostPixels: number): string {
    const { canvas } = this;
    // The canvas can be read only in the task that draws it.
    this.#draw(false);
    const scale = Math.min(1, mostPixels / Math.max(canvas.width, canvas.height));
    const copy = document.createElement("canvas");
    [copy.width, copy.height] = [Math.round(canvas.width * scale), Math.round(canvas.height * scale)];
    const context = copy.getContext("2d") as CanvasRenderingContext2D;
    context.imageSmoothingQuality = "high";
    context.drawImage(canvas, 0, 0, copy.width, copy.height);
    return copy.toDataURL("image/png").split(",")[1];
  }

  dispose(): void {
    window.clearTimeout(this.#hover);
    this.canvas.removeEventListener("webglcontextlost", this.#contextChanged);
    this.#loop.stop();
    this.#resizes.disconnect();
    this.#stage.dispose();
    this.canvas.remove();
  }

  readonly #contextChanged = ({ type }: Event): void => {
    this.events.contextLost(type === "webglcontextlost");
    this.redraw();
  };

  #add<L extends Drawable>(id: string, drawable: L): L {
    this.remove(id);
    this.#stage.drawables.set(id, drawable);
    this.show(this.settings);
    return drawable;
  }

  /** While points keep coming, a slow card gets rests between frames, or drawing would starve the loading. */
  #received(): void {
    if (!this.#isLoading || this.#frame.points === 0) return this.redraw();
    this.canvas.ariaBusy = "true";
    this.#pause ??= window.setTimeout(() => this.redraw(), Math.min(longestPauseMs, 3 * this.#lastFrameMs));
  }

  get #isLoading(): boolean {
    return this.#stage.clouds.some((cloud) => cloud.isLoading);
  }

  #resize({ width, height }: DOMRectReadOnly): void {
    if (width < 1 || height < 1) return;
    Object.assign(this.rig, { width: Math.round(width), height: Math.round(height) });
    if (this.#fitted) this.rig.fit(this.#fitted);
    this.redraw();
  }

  #points(moving: boolean): number {
    return Math.min(this.settings.mostPoints, this.#budget.points(moving));
  }

  #draw(moving: boolean): void {
    if (!this.canvas.isConnected) return;
    const budget = this.#points(moving);
    this.#frame = { ...this.#stage.draw(this.rig, this.settings, budget), budget, moving };
    this.events.framed(this.#frame.points);
  }

  #drawn(milliseconds: number): void {
    if (!this.canvas.isConnected) return;
    const { points, ranOut, budget, moving } = this.#frame;
    this.#lastFrameMs = milliseconds;
    if (points > 0) this.events.pointsShown();
    this.#budget.record(points, milliseconds);
    if (ranOut && !moving && this.#points(false) > 1.5 * budget) this.redraw();
    this.canvas.ariaBusy = String(!this.#loop.isIdle || this.#isLoading || this.#filesOpening > 0);
  }

  #surfaceAt(x: number, y: number): Vector3 | null {
    const pick = this.#pick(x, y);
    const ray = this.rig.rayAt(x, y, this.#stage.extent);
    return pick && ray.at(pick.distance, ray.origin.clone());
  }

  #pick(x: number, y: number): Pick | null {
    const { section, seeThroughModels, asFloorPlan } = this.settings;
    const ray = this.rig.rayAt(x, y, this.#stage.extent);
    const [atEye, perMetre] = [this.rig.pixelAt(0), this.rig.pixelAt(1) - this.rig.pixelAt(0)];
    const probe = {
      ray,
      pixelAt: (distance: number) => atEye + perMetre * distance,
      section: section && boxOf(section),
      depthMetres: asFloorPlan ? cutMetres : Infinity,
    };
    const picks = [...this.#stage.drawables].flatMap(([drawableId, drawable]) => {
      const hit = drawable.object.visible ? drawable.pick(probe) : null;
      // The pointer passes through a see-through model to the points behind it.
      return hit
        ? [{ pick: { ...hit, drawableId }, yields: Number(seeThroughModels && drawable.kind === "model") }]
        : [];
    });
    return picks.sort((a, b) => a.yields - b.yields || a.pick.distance - b.pick.distance)[0]?.pick ?? null;
  }
}
