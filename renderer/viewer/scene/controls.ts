import type { Vector3 } from "three";
import type { CameraRig } from "./camera-rig";

/** `station` stays in one place and only looks around. */
export type Navigation = "orbit" | "fly" | "station";

export interface ControlsHost {
  /** What is drawn under a pixel, in the scene's frame. */
  surfaceAt(x: number, y: number): Vector3 | null;
  moved(): void;
  /** The point that a drag turns about, while it lasts. */
  pivoted(pivot: Vector3 | null): void;
  clicked(x: number, y: number): void;
  hovered(x: number, y: number): void;
}

const radiansPerPixel = 0.006;
const clickPixels = 4;
const keyPixels = 24;
const arrows: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const zoomKeys: Record<string, number> = { "+": 0.8, "=": 0.8, "-": 1.25 };
/** By position on the keyboard, so that they lie together on every layout. */
const flightKeys: Record<string, [right: number, ahead: number, rise: number]> = {
  KeyW: [0, 1, 0],
  KeyS: [0, -1, 0],
  KeyA: [-1, 0, 0],
  KeyD: [1, 0, 0],
  KeyE: [0, 0, 1],
  KeyQ: [0, 0, -1],
};

interface Drag {
  x: number;
  y: number;
  pans: boolean;
  /** Null until the pointer has moved too far for a click. */
  pivot: Vector3 | null;
}

/** Turns the pointer and the keys into moves of the camera. Its listeners end with the canvas. */
export class Controls {
  navigation: Navigation = "orbit";
  #drag: Drag | null = null;
  #lastWheel = { x: NaN, y: NaN, time: 0 };
  readonly #held = new Set<string>();

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly rig: CameraRig,
    private readonly host: ControlsHost,
  ) {
    canvas.addEventListener("pointerdown", (event) => this.#press(event));
    canvas.addEventListener("pointermove", (event) => this.#move(event));
    canvas.addEventListener("pointerup", (event) => this.#release(event));
    canvas.addEventListener("pointercancel", (event) => this.#release(event));
    canvas.addEventListener("dblclick", ({ offsetX, offsetY }) => this.#approach(offsetX, offsetY));
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("keydown", (event) => this.#key(event));
    canvas.addEventListener("keyup", ({ code }) => this.#held.delete(code));
    canvas.addEventListener("blur", () => this.#held.clear());
  }

  #press({ offsetX, offsetY, button, shiftKey, pointerId }: PointerEvent): void {
    this.canvas.setPointerCapture(pointerId);
    this.#drag = { x: offsetX, y: offsetY, pans: button !== 0 || shiftKey, pivot: null };
  }

  #move({ offsetX, offsetY }: PointerEvent): void {
    const drag = this.#drag;
    if (!drag) return this.host.hovered(offsetX, offsetY);
    const [x, y] = [offsetX - drag.x, offsetY - drag.y];
    if (!drag.pivot) {
      if (Math.hypot(x, y) < clickPixels) return;
      drag.pivot = this.host.surfaceAt(drag.x, drag.y) ?? this.rig.target;
      this.rig.focusOn(drag.pivot);
      if (this.navigation === "orbit" && !drag.pans && !this.rig.isFlat) this.host.pivoted(drag.pivot);
    }
    Object.assign(drag, { x: offsetX, y: offsetY });
    this.#steer(x, y, drag.pans, drag.pivot);
  }

  #release({ type, offsetX, offsetY, button }: PointerEvent): void {
    if (type === "pointerup" && button === 0 && this.#drag?.pivot === null) this.host.clicked(offsetX, offsetY);
    this.#drag = null;
    this.host.pivoted(null);
  }

  #steer(x: number, y: number, pans: boolean, pivot: Vector3): void {
    const { rig, navigation } = this;
    if (rig.isFlat || (pans && navigation !== "station")) rig.pan(x, y);
    else if (navigation === "orbit") rig.turn(pivot, -x * radiansPerPixel, -y * radiansPerPixel);
    else rig.turn(rig.state.eye, x * rig.pixelAt(1), y * rig.pixelAt(1));
    this.host.moved();
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    const { offsetX: x, offsetY: y, deltaY, timeStamp: time } = event;
    const last = this.#lastWheel;
    this.#lastWheel = { x, y, time };
    this.#zoom(
      x,
      y,
      Math.exp(Math.max(-300, Math.min(300, deltaY)) / 600),
      x !== last.x || y !== last.y || time > last.time + 300,
    );
  }

  #zoom(x: number, y: number, factor: number, refocus: boolean): void {
    const { rig, navigation } = this;
    if (navigation === "station") rig.widen(factor);
    else if (navigation === "fly" && !rig.isFlat) rig.fly(0, -Math.log(factor) * this.#speed, 0);
    else {
      const surface = refocus ? this.host.surfaceAt(x, y) : null;
      if (surface) rig.focusOn(surface);
      rig.zoom(x, y, factor);
    }
    this.host.moved();
  }

  /** Brings a point to the middle, at half its distance. */
  #approach(x: number, y: number): void {
    const { rig } = this;
    const surface = this.navigation === "station" ? null : this.host.surfaceAt(x, y);
    if (!surface) return;
    rig.focusOn(surface);
    rig.pan(rig.width / 2 - x, rig.height / 2 - y);
    rig.zoom(rig.width / 2, rig.height / 2, 0.5);
    this.host.moved();
  }

  #key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key, code, shiftKey } = event;
    const [x, y] = [this.rig.width / 2, this.rig.height / 2];
    if (key in arrows) {
      const [right, down] = arrows[key];
      // Shift pans; where the arrows pan anyway, it makes their steps fine enough to aim with.
      const pixels = shiftKey && this.rig.isFlat ? 1 : keyPixels;
      this.#steer(right * pixels, down * pixels, shiftKey, this.rig.target);
      this.host.hovered(x, y);
    } else if (key in zoomKeys) this.#zoom(x, y, zoomKeys[key], !event.repeat);
    else if (key === "Enter") this.host.clicked(x, y);
    else if (code in flightKeys && this.navigation !== "station" && !this.rig.isFlat) this.#takeOff(code);
    else return;
    event.preventDefault();
  }

  /** In metres a second: brisk walking indoors, and faster from afar. */
  get #speed(): number {
    return Math.max(2.5, this.rig.state.distance / 3);
  }

  #takeOff(code: string): void {
    const isFlying = this.#held.size > 0;
    this.#held.add(code);
    const step = (seconds: number): void => {
      const metres = seconds * this.#speed;
      for (const held of this.#held)
        this.rig.fly(...(flightKeys[held].map((v) => v * metres) as [number, number, number]));
      this.host.moved();
      const start = performance.now();
      requestAnimationFrame(() => this.#held.size > 0 && step(Math.min(0.2, (performance.now() - start) / 1000)));
    };
    if (!isFlying) step(0.04);
  }
}
