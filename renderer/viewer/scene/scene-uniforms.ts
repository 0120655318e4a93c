import { Matrix4, Vector2, Vector3, Vector4, type Camera } from "three";
import { boxOf } from "./drawable";
import {
  distanceRamp,
  heightRamp,
  intensityRamp,
  notModelled,
  rampTexture,
  shaderColour,
  withinToleranceColour,
} from "./palettes";
import { colourModes, cutMetres, type ViewSettings } from "./settings";

/** Shaders work in the camera's frame, where all numbers are small. */
export const sectionShader = /* glsl */ `
  uniform bool sectioned;
  uniform mat4 sectionFromView;
  // The section box runs from -1 to 1.
  bool isCutAway(vec3 inSection) { return sectioned && any(greaterThan(abs(inSection), vec3(1.0))); }
`;

/** The values that all drawables draw with. Their materials share these very objects. */
export class SceneUniforms {
  readonly values = {
    sectioned: { value: false },
    sectionFromView: { value: new Matrix4() },
    /** How far down from the section's top, in its own units, points count as cut; 0 unless it is a floor plan. */
    cutDepth: { value: 0 },
    colourMode: { value: 0 },
    gamma: { value: 1 },
    /** The height of the camera in the scene. */
    eyeHeight: { value: 0 },
    heightFromView: { value: new Vector4() },
    upInView: { value: new Vector3() },
    distanceScale: { value: new Vector2() },
    /** Device pixels for a metre at a clip-space w of 1. */
    pixelsPerMetre: { value: 1 },
    /** The least and the most size of a point in device pixels, and the user's factor. */
    pointSizes: { value: new Vector3() },
    ink: { value: new Vector3() },
    paper: { value: new Vector3() },
    selection: { value: new Vector3() },
    withinTolerance: { value: shaderColour(withinToleranceColour) },
    notModelled: { value: shaderColour(notModelled) },
    heightRamp: { value: rampTexture(heightRamp) },
    intensityRamp: { value: rampTexture(intensityRamp) },
    distanceRamp: { value: rampTexture(distanceRamp) },
  };

  update(settings: ViewSettings, camera: Camera, size: Vector2, pixelRatio: number, gapPixels: number): void {
    const { values } = this;
    const { section, colours, distanceScale, heightRange } = settings;
    values.sectioned.value = section !== null;
    values.cutDepth.value = 0;
    if (section) {
      const box = boxOf(section);
      const half = box
        .getSize(new Vector3())
        .divideScalar(2)
        .max(new Vector3(1e-6, 1e-6, 1e-6));
      const sceneFromSection = new Matrix4().makeTranslation(box.getCenter(new Vector3())).scale(half);
      values.sectionFromView.value.copy(sceneFromSection).invert().multiply(camera.matrixWorld);
      if (settings.asFloorPlan) values.cutDepth.value = cutMetres / half.z;
    }
    const e = camera.matrixWorld.elements;
    const heights = Math.max(1e-6, heightRange[1] - heightRange[0]);
    values.heightFromView.value.set(e[2], e[6], e[10], e[14] - heightRange[0]).divideScalar(heights);
    values.upInView.value.set(e[2], e[6], e[10]);
    values.eyeHeight.value = e[14];
    values.gamma.value = 1 / settings.brightness;
    values.colourMode.value = colourModes.indexOf(settings.colourBy);
    values.distanceScale.value.set(distanceScale.toleranceMetres, distanceScale.farthestMetres);
    values.pixelsPerMetre.value = (camera.projectionMatrix.elements[5] * size.y) / 2;
    values.pointSizes.value.set(
      Math.min(6, Math.max(1.7, 1.3 * gapPixels)) * pixelRatio,
      16 * pixelRatio,
      settings.pointSize,
    );
    values.ink.value = shaderColour(colours.ink);
    values.paper.value = shaderColour(colours.sky);
    values.selection.value = shaderColour(colours.selection);
  }

  dispose(): void {
    for (const ramp of [this.values.heightRamp, this.values.intensityRamp, this.values.distanceRamp])
      ramp.value.dispose();
  }
}
