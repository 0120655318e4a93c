import { ShaderMaterial, type Texture } from "three";
import { spacingStepsPerOctave, spareBits, spareMask } from "../../../shared/cloud";
import { sectionShader, type SceneUniforms } from "./scene-uniforms";
import { colourModes } from "./settings";

/** Above any point. A shader need not know infinity. */
export const noCut = 1e30;

const vertexShader = /* glsl */ `
  ${sectionShader}
  attribute ivec4 record;
  attribute float modelDistance;
  uniform int colourMode, selectedScan;
  uniform float quantum, pixelsPerMetre, cutDepth, gamma, eyeHeight, cutAbove;
  uniform vec2 distanceScale;
  uniform vec3 pointSizes, ink, paper, selection, withinTolerance, notModelled, upInView;
  uniform vec4 heightFromView;
  uniform sampler2D scans, heightRamp, intensityRamp, distanceRamp;
  flat varying vec4 colourAndSize;

  vec3 ramp(sampler2D stops, float share) {
    float count = float(textureSize(stops, 0).x);
    return textureLod(stops, vec2((clamp(share, 0.0, 1.0) * (count - 1.0) + 0.5) / count, 0.5), 0.0).rgb;
  }

  vec3 colourOf(vec4 stored, vec4 inView, vec3 scanColour) {
    if (colourMode == ${colourModes.indexOf("rgb")}) return pow(stored.rgb, vec3(gamma));
    if (colourMode == ${colourModes.indexOf("intensity")}) return ramp(intensityRamp, pow(stored.a, gamma));
    if (colourMode == ${colourModes.indexOf("height")}) return ramp(heightRamp, dot(heightFromView, inView));
    if (colourMode == ${colourModes.indexOf("scan")}) return scanColour;
    // Not measured yet.
    if (modelDistance < 0.0) return mix(notModelled, paper, 0.7);
    if (modelDistance >= 0.9999 * distanceScale.y) return notModelled;
    // Most points pass, and would be one flat patch without a little of their intensity.
    if (modelDistance <= distanceScale.x) return withinTolerance * (0.72 + 0.36 * stored.a);
    return ramp(distanceRamp, (modelDistance - distanceScale.x) / (distanceScale.y - distanceScale.x));
  }

  void main() {
    ivec3 spare = record.xyz & ${spareMask};
    vec4 inView = modelViewMatrix * vec4(vec3(uvec3(record.xyz) >> ${spareBits}), 1.0);
    vec3 inSection = (sectionFromView * inView).xyz;
    vec4 scan = texelFetch(scans, spare.xy, 0);
    bool isHidden = scan.a == 0.0 || isCutAway(inSection) || eyeHeight + dot(upInView, inView.xyz) > cutAbove;
    gl_Position = isHidden ? vec4(2.0, 2.0, 2.0, 1.0) : projectionMatrix * inView;

    float spacing = spare.z == 0 ? 0.0 : quantum * exp2(float(spare.z) / ${spacingStepsPerOctave}.0);
    float size = clamp(1.25 * spacing * pixelsPerMetre / gl_Position.w, pointSizes.x, pointSizes.y);

    vec3 colour = colourOf(vec4((record.wwww >> ivec4(0, 8, 16, 24)) & 255) / 255.0, inView, scan.rgb);
    if (cutDepth > 0.0) {
      bool isCut = inSection.z > 1.0 - cutDepth;
      size = min(size, (isCut ? 0.22 : 0.45) * pointSizes.y);
      if (colourMode != ${colourModes.indexOf("distance")}) colour = isCut ? ink : mix(colour, paper, 0.55);
    }
    if (spare.x + (spare.y << ${spareBits}) == selectedScan) colour = mix(colour, selection, 0.65);
    gl_PointSize = max(1.0, size * pointSizes.z);
    colourAndSize = vec4(colour, gl_PointSize);
  }
`;

const fragmentShader = /* glsl */ `
  flat varying vec4 colourAndSize;
  void main() {
    if (colourAndSize.a > 3.0 && length(gl_PointCoord - 0.5) > 0.56) discard;
    gl_FragColor = vec4(colourAndSize.rgb, 1.0);
  }
`;

/** `scans` has a texel for each scan number: its colour, and an alpha of 0 if it is hidden. */
export function pointMaterial(shared: SceneUniforms, quantum: number, scans: Texture): ShaderMaterial {
  const uniforms = {
    ...shared.values,
    quantum: { value: quantum },
    scans: { value: scans },
    selectedScan: { value: -1 },
    cutAbove: { value: noCut },
  };
  const material = new ShaderMaterial({ uniforms, vertexShader, fragmentShader });
  Object.assign(material.defaultAttributeValues, { modelDistance: [-1] });
  return material;
}
