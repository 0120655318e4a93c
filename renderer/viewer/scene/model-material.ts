import { BackSide, DoubleSide, ShaderMaterial, type Texture } from "three";
import { sectionShader, type SceneUniforms } from "./scene-uniforms";

export const elementStates = { hidden: 0, shown: 1, selected: 2 } as const;
export const elementsPerRow = 1024;

/**
 * `cut` draws the insides that a section lays open, which makes walls read as solid. A see-through model is a `ghost`,
 * with its selected element drawn `alone`.
 */
export const surfaces = ["opaque", "transparent", "cut", "ghost", "alone"] as const;
export type SurfaceKind = (typeof surfaces)[number];

const vertexShader = /* glsl */ `
  attribute vec4 colour;
  attribute uint element;
  uniform sampler2D states;
  uniform mat4 sectionFromView;
  uniform vec3 selection, ink;
  varying vec3 inSection, facing;
  varying vec4 tint;

  void main() {
    ivec2 texel = ivec2(element % ${elementsPerRow}u, element / ${elementsPerRow}u);
    int state = int(texelFetch(states, texel, 0).r * 255.0 + 0.5);
    vec4 inView = modelViewMatrix * vec4(position, 1.0);
    inSection = (sectionFromView * inView).xyz;
    facing = normalMatrix * normal;
    tint = colour;
    if (state == ${elementStates.selected}) tint = vec4(mix(colour.rgb, selection, 0.8), max(tint.a, 0.6));
    #ifdef GHOST
      // Its own colours would pile up into mud, and tint the points behind.
      tint = vec4(mix(ink, vec3(0.45, 0.6, 0.68), 0.7), 0.05);
    #endif
    #ifdef ALONE
      if (state != ${elementStates.selected}) state = ${elementStates.hidden};
      tint.a = 1.0;
    #endif
    #ifdef CUT
      // A wall's underside lies in the floor's plane, and must win.
      inView.xyz += 0.003 * (isOrthographic ? vec3(0.0, 0.0, 1.0) : -normalize(inView.xyz));
      if (state != ${elementStates.selected}) tint.a = 0.0;
    #endif
    gl_Position = state == ${elementStates.hidden} ? vec4(2.0, 2.0, 2.0, 1.0) : projectionMatrix * inView;
  }
`;

const fragmentShader = /* glsl */ `
  ${sectionShader}
  uniform vec3 upInView, ink, paper;
  uniform float cutDepth;
  varying vec3 inSection, facing;
  varying vec4 tint;

  void main() {
    if (isCutAway(inSection)) discard;
    #ifdef CUT
      gl_FragColor = vec4(tint.a > 0.0 ? tint.rgb : ink, 1.0);
    #else
      vec3 normal = normalize(facing) * (gl_FrontFacing ? 1.0 : -1.0);
      float light = 0.74 + 0.3 * abs(dot(normal, vec3(-0.35, 0.45, 0.82))) + 0.08 * dot(normal, upInView);
      gl_FragColor = vec4(mix(tint.rgb * light, paper, cutDepth > 0.0 ? 0.45 : 0.0), tint.a);
    #endif
  }
`;

/** `states` holds one of `elementStates` for each element. */
export function modelMaterial(shared: SceneUniforms, states: Texture, surface: SurfaceKind): ShaderMaterial {
  const transparent = surface === "transparent" || surface === "ghost";
  return new ShaderMaterial({
    uniforms: { ...shared.values, states: { value: states } },
    defines: { [surface.toUpperCase()]: "" },
    side: surface === "cut" ? BackSide : DoubleSide,
    transparent,
    depthWrite: !transparent,
    forceSinglePass: true,
    vertexShader,
    fragmentShader,
  });
}
