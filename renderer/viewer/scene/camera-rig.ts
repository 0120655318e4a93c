import { type Box3, Euler, MathUtils, OrthographicCamera, PerspectiveCamera, Quaternion, Ray, Vector3 } from "three";

export type Viewpoint = "perspective" | "plan" | "front" | "right" | "back" | "left";

const quarter = Math.PI / 2;
const up = new Vector3(0, 0, 1);
const usualFieldOfView = 45;
const closestMetres = 0.01;
const angles: Record<Viewpoint, [yaw: number, pitch: number]> = {
  perspective: [-0.6, -0.5],
  plan: [0, -quarter],
  front: [0, 0],
  right: [quarter, 0],
  back: [2 * quarter, 0],
  left: [-quarter, 0],
};

export interface CameraState {
  viewpoint: Viewpoint;
  eye: Vector3;
  /** 0 looks along y; it grows to the left. */
  yaw: number;
  pitch: number;
  /** To the plane that panning holds on to and the scale bar measures. Without perspective it sets the zoom. */
  distance: number;
  fieldOfView: number;
}

/** An upright camera. Pixels are CSS pixels from the top left of the view. */
export class CameraRig {
  state: CameraState = {
    viewpoint: "perspective",
    eye: new Vector3(),
    yaw: angles.perspective[0],
    pitch: angles.perspective[1],
    distance: 10,
    fieldOfView: usualFieldOfView,
  };
  width = 1;
  height = 1;
  /** The pixels at the left that the controls hide. */
  covered = 0;
  readonly #perspective = new PerspectiveCamera();
  readonly #orthographic = new OrthographicCamera();

  get isFlat(): boolean {
    return this.state.viewpoint !== "perspective";
  }

  get rotation(): Quaternion {
    return new Quaternion().setFromEuler(new Euler(quarter + this.state.pitch, 0, this.state.yaw, "ZYX"));
  }

  get forward(): Vector3 {
    return new Vector3(0, 0, -1).applyQuaternion(this.rotation);
  }

  get target(): Vector3 {
    return this.forward.multiplyScalar(this.state.distance).add(this.state.eye);
  }

  /** The metres that a pixel spans at a depth. */
  pixelAt(depth: number = this.state.distance): number {
    const { distance, fieldOfView } = this.state;
    return (2 * Math.tan(MathUtils.degToRad(fieldOfView / 2)) * (this.isFlat ? distance : depth)) / this.height;
  }

  /** The point under a pixel, on the plane at `distance`. */
  pointAt(x: number, y: number): Vector3 {
    const offset = new Vector3(x - this.width / 2, this.height / 2 - y, 0).multiplyScalar(this.pixelAt());
    return offset.applyQuaternion(this.rotation).add(this.target);
  }

  /** Without perspective, the ray starts in front of all of `extent`. */
  rayAt(x: number, y: number, extent: Box3): Ray {
    const point = this.pointAt(x, y);
    if (!this.isFlat) return new Ray(this.state.eye.clone(), point.sub(this.state.eye).normalize());
    return new Ray(point.addScaledVector(this.forward, this.#depths(extent)[0] - this.state.distance), this.forward);
  }

  /** To the right of, above and in front of the eye. */
  toView(point: Vector3): Vector3 {
    const seen = point.clone().sub(this.state.eye).applyQuaternion(this.rotation.invert());
    return seen.setZ(-seen.z);
  }

  /** Null behind the camera. */
  project(point: Vector3): [x: number, y: number] | null {
    const { x, y, z } = this.toView(point);
    if (!this.isFlat && z < closestMetres / 2) return null;
    return [this.width / 2 + x / this.pixelAt(z), this.height / 2 - y / this.pixelAt(z)];
  }

  /** The part of a line that lies in front of the camera. */
  projectLine(from: Vector3, to: Vector3): [x1: number, y1: number, x2: number, y2: number] | null {
    const [a, b] = [from, to].map((point) => (this.isFlat ? 1 : this.toView(point).z - closestMetres));
    if (a <= 0 && b <= 0) return null;
    const crossing = (): Vector3 => from.clone().lerp(to, a / (a - b));
    const [start, end] = [this.project(a > 0 ? from : crossing()), this.project(b > 0 ? to : crossing())];
    return start && end && [...start, ...end];
  }

  /** Makes panning and the scale bar true at this point's depth. */
  focusOn(point: Vector3): void {
    if (!this.isFlat) this.state.distance = Math.max(closestMetres, this.toView(point).z);
  }

  /** About the eye itself, this looks around. */
  turn(pivot: Vector3, yaw: number, pitch: number): void {
    const { state } = this;
    const before = this.rotation.invert();
    state.yaw += yaw;
    state.pitch = MathUtils.clamp(state.pitch + pitch, -quarter, quarter);
    state.eye = state.eye.clone().sub(pivot).applyQuaternion(this.rotation.multiply(before)).add(pivot);
  }

  pan(x: number, y: number): void {
    this.state.eye.add(new Vector3(-x, y, 0).multiplyScalar(this.pixelAt()).applyQuaternion(this.rotation));
  }

  /** Keeps what is under the pixel in its place. A factor below 1 goes closer. */
  zoom(x: number, y: number, factor: number): void {
    const distance = MathUtils.clamp(this.state.distance * factor, closestMetres, 1e8);
    this.state.eye.lerp(this.pointAt(x, y), 1 - distance / this.state.distance);
    this.state.distance = distance;
  }

  widen(factor: number): void {
    this.state.fieldOfView = MathUtils.clamp(this.state.fieldOfView * factor, 10, 110);
  }

  fly(right: number, ahead: number, rise: number): void {
    this.state.eye.add(new Vector3(right, 0, -ahead).applyQuaternion(this.rotation)).addScaledVector(up, rise);
  }

  lookFrom(viewpoint: Viewpoint): void {
    const { target } = this;
    const [yaw, pitch] = angles[viewpoint];
    Object.assign(this.state, { viewpoint, yaw, pitch, fieldOfView: usualFieldOfView });
    this.state.eye = target.addScaledVector(this.forward, -this.state.distance);
  }

  standAt(eye: Vector3, { x, y, z }: Vector3, fieldOfView: number): void {
    const [yaw, pitch] = [Math.atan2(-x, y), Math.atan2(z, Math.hypot(x, y))];
    this.state = { viewpoint: "perspective", eye, yaw, pitch, distance: 3, fieldOfView };
  }

  /** Shows the whole box from the present direction, clear of the toolbars. */
  fit(box: Box3): void {
    if (box.isEmpty()) return;
    const slope = Math.tan(MathUtils.degToRad(this.state.fieldOfView / 2)) * 0.9;
    const covered = Math.min(this.covered, this.width / 2);
    this.state.eye = box.getCenter(new Vector3());
    const needed = cornersOf(box).map((corner) => {
      const { x, y, z } = this.toView(corner);
      return (
        Math.max((Math.abs(x) * this.height) / (this.width - covered), Math.abs(y)) / slope - (this.isFlat ? 0 : z)
      );
    });
    this.state.distance = Math.max(10 * closestMetres, ...needed);
    this.state.eye.addScaledVector(this.forward, -this.state.distance);
    this.pan(covered / 2, 0);
    // With perspective the near side looks larger, which leaves the picture off centre and smaller than it need be.
    for (let round = 0; round < 3 && !this.isFlat; round++) {
      const pixels = cornersOf(box).map((corner) => this.project(corner) ?? [0, 0]);
      const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
        [Math.min, Math.max].map((end) => end(...pixels.map((pixel) => pixel[axis]))),
      );
      const [x, y] = [(this.width + covered) / 2, this.height / 2];
      const filled = Math.max((right - left) / (this.width - covered), (bottom - top) / this.height) / 0.92;
      this.pan(x - (left + right) / 2, y - (top + bottom) / 2);
      this.zoom(x, y, Math.sqrt(Math.max(0.5, filled)));
    }
  }

  /** The three.js camera for this state, with its depth range drawn tight around `extent`. */
  camera(extent: Box3): PerspectiveCamera | OrthographicCamera {
    const [nearest, farthest] = this.#depths(extent);
    const [halfWidth, halfHeight] = [this.width, this.height].map((pixels) => (pixels * this.pixelAt()) / 2);
    const near = Math.max(nearest, Math.min(this.state.distance / 50, 0.2), this.state.distance / 2000);
    const camera = this.isFlat
      ? Object.assign(this.#orthographic, { left: -halfWidth, right: halfWidth, top: halfHeight, bottom: -halfHeight })
      : Object.assign(this.#perspective, { fov: this.state.fieldOfView, aspect: this.width / this.height });
    camera.near = this.isFlat ? nearest : near;
    camera.far = Math.max(farthest, camera.near + 1);
    camera.position.copy(this.state.eye);
    camera.quaternion.copy(this.rotation);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    return camera;
  }

  #depths(extent: Box3): [number, number] {
    if (extent.isEmpty()) return [0, 1];
    const depths = cornersOf(extent).map((corner) => this.toView(corner).z);
    return [Math.min(...depths) - 1, Math.max(...depths) + 1];
  }
}

/** Bit 0 of a corner's index chooses x, bit 1 y and bit 2 z. */
export function cornersOf({ min, max }: Box3): Vector3[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].map(
    (i) => new Vector3((i & 1 ? max : min).x, (i & 2 ? max : min).y, (i & 4 ? max : min).z),
  );
}
