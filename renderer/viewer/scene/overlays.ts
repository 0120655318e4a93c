import { DataTexture, LinearFilter, Matrix3, Matrix4, Mesh, MeshBasicMaterial, PlaneGeometry } from "three";
import { SRGBColorSpace, Texture, Vector2, Vector3, Vector4, type Object3D } from "three";
import { coverageStates, type Coverage, type RepresentationSummary } from "../../../shared/cloud";
import type { CameraRig } from "./camera-rig";
import { colourChannels, coverageColours } from "./palettes";
import { disposeQuad, screenQuad, type Quad } from "./screen-quad";

/** Something laid over the shaded picture. */
export interface Overlay {
  readonly object: Object3D;
  update?(rig: CameraRig): void;
  dispose(): void;
}

/** The coverage map, level at `height`. */
export function coverageOverlay({ corner, cellMetres, columns, rows, states }: Coverage, height: number): Overlay {
  const texelOf: Record<number, number[]> = {
    [coverageStates.outside]: [0, 0, 0, 0],
    [coverageStates.gap]: [...colourChannels(coverageColours.gap), 215],
    [coverageStates.thin]: [...colourChannels(coverageColours.thin), 170],
    [coverageStates.scanned]: [...colourChannels(coverageColours.scanned), 40],
  };
  const texels = new Uint8Array(4 * states.length);
  states.forEach((state, cell) => texels.set(texelOf[state], 4 * cell));
  const map = Object.assign(new DataTexture(texels, columns, rows), { colorSpace: SRGBColorSpace, needsUpdate: true });
  const [width, depth] = [columns * cellMetres, rows * cellMetres];
  const object = new Mesh(
    new PlaneGeometry(width, depth),
    new MeshBasicMaterial({ map, transparent: true, depthTest: false }),
  );
  object.position.set(corner[0] + width / 2, corner[1] + depth / 2, height);
  return { object, dispose: () => [map, object.geometry, object.material].forEach((owned) => owned.dispose()) };
}

// From a direction in the camera's frame to a place in the image, counted from its top left, as E57 defines them.
const projections = {
  spherical: "vec2(-atan(d.y, d.x), -atan(d.z, length(d.xy)))",
  cylindrical: "vec2(-atan(d.y, d.x), -d.z / length(d.xy))",
  pinhole: "d.z < 0.0 ? vec2(d.x, -d.y) / -d.z : vec2(1e6)",
};

/** The factors and offsets that lead from a projection's result to shares of the image's width and height. */
function lensOf(image: RepresentationSummary, { width, height }: { width: number; height: number }): Vector4 {
  const [columns, rows] = [image.width || width, image.height || height];
  const [x, y] = [(image.principalPointX ?? columns / 2) / columns, (image.principalPointY ?? rows / 2) / rows];
  const across = (image.pixelWidth || (2 * Math.PI) / columns) * columns;
  const down = (image.pixelHeight || Math.PI / rows) * rows;
  if (image.kind === "spherical") return new Vector4(1 / across, 1 / down, 0.5, 0.5);
  if (image.kind === "cylindrical") return new Vector4(1 / across, (image.radius || 1) / down, 0.5, y);
  const focalLength = image.focalLength || across;
  return new Vector4(focalLength / across, focalLength / down, x, y);
}

/** A photograph or a panorama, seen from where it was taken. It takes the bitmap over. */
export class PhotoOverlay implements Overlay {
  readonly object: Quad;
  readonly #uniforms;

  /** `sceneFromPhoto` is the camera's pose. */
  constructor(
    private readonly bitmap: ImageBitmap,
    private readonly image: RepresentationSummary,
    private readonly sceneFromPhoto: Matrix4,
  ) {
    const texture = Object.assign(new Texture(bitmap), {
      generateMipmaps: false,
      minFilter: LinearFilter,
      needsUpdate: true,
    });
    this.#uniforms = {
      photo: { value: texture },
      lens: { value: lensOf(image, bitmap) },
      photoFromView: { value: new Matrix3() },
      slopes: { value: new Vector2() },
      opacity: { value: 1 },
    };
    const fragmentShader = /* glsl */ `
      uniform sampler2D photo;
      uniform vec4 lens;
      uniform mat3 photoFromView;
      uniform vec2 slopes;
      uniform float opacity;
      varying vec2 screen;
      void main() {
        vec3 d = photoFromView * vec3(screen * slopes, -1.0);
        vec2 at = (${projections[image.kind === "visualReference" ? "pinhole" : image.kind]}) * lens.xy + lens.zw;
        // A bitmap's colours come multiplied by their alpha.
        vec4 texel = texture2D(photo, at);
        bool isOutside = any(greaterThan(abs(at - 0.5), vec2(0.5005)));
        gl_FragColor = vec4(texel.rgb / max(texel.a, 0.004), isOutside ? 0.0 : opacity * texel.a);
      }
    `;
    this.object = screenQuad(fragmentShader, this.#uniforms, true);
  }

  set opacity(share: number) {
    this.#uniforms.opacity.value = share;
  }

  /** Puts the camera where the picture was taken, facing its middle. */
  aim(rig: CameraRig): void {
    const isPinhole = this.image.kind === "pinhole";
    const { x, y } = this.#uniforms.lens.value;
    const slope = 0.55 * Math.max(1 / y, rig.height / rig.width / x);
    const direction = (isPinhole ? new Vector3(0, 0, -1) : new Vector3(1, 0, 0)).transformDirection(
      this.sceneFromPhoto,
    );
    const eye = new Vector3().setFromMatrixPosition(this.sceneFromPhoto);
    rig.standAt(eye, direction, isPinhole ? (Math.atan(slope) * 360) / Math.PI : 80);
  }

  update(rig: CameraRig): void {
    const photoFromView = this.sceneFromPhoto
      .clone()
      .invert()
      .multiply(new Matrix4().makeRotationFromQuaternion(rig.rotation));
    this.#uniforms.photoFromView.value.setFromMatrix4(photoFromView);
    this.#uniforms.slopes.value.set(rig.width, rig.height).multiplyScalar(rig.pixelAt(1) / 2);
  }

  dispose(): void {
    this.#uniforms.photo.value.dispose();
    this.bitmap.close();
    disposeQuad(this.object);
  }
}
