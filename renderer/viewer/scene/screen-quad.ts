import { Mesh, PlaneGeometry, ShaderMaterial, type IUniform } from "three";

export type Quad = Mesh<PlaneGeometry, ShaderMaterial>;

const vertexShader = /* glsl */ `
  varying vec2 screen;
  void main() {
    screen = position.xy;
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }
`;

/** Runs a fragment shader over the whole view. Its `screen` goes from -1 to 1. */
export function screenQuad(fragmentShader: string, uniforms: Record<string, IUniform>, transparent = false): Quad {
  const material = new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms,
    transparent,
    depthTest: false,
    depthWrite: false,
  });
  const quad = new Mesh(new PlaneGeometry(2, 2), material);
  quad.frustumCulled = false;
  return quad;
}

export function disposeQuad(quad: Quad): void {
  quad.geometry.dispose();
  quad.material.dispose();
}
