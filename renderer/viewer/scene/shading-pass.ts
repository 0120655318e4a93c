import { DepthTexture, Vector2, Vector3, WebGLRenderTarget } from "three";
import type { Object3D, OrthographicCamera, PerspectiveCamera, WebGLRenderer } from "three";
import { shaderColour } from "./palettes";
import { disposeQuad, screenQuad } from "./screen-quad";
import type { ViewSettings } from "./settings";

// Eye-dome lighting darkens a pixel by how far it lies behind its neighbours. It needs no normals, which scans lack.
const fragmentShader = /* glsl */ `
  uniform sampler2D colours, depths;
  uniform vec3 sky, ground;
  uniform vec2 range, reach;
  // The distance at which a camera with perspective would show the same; 0 with perspective.
  uniform float flatDistance, strength;
  varying vec2 screen;

  float relativeDepth(float stored) {
    if (flatDistance > 0.0) return stored * (range.y - range.x) / flatDistance;
    return -log(1.0 - stored * (1.0 - range.x / range.y));
  }

  void main() {
    vec2 at = screen * 0.5 + 0.5;
    vec4 drawn = texture2D(colours, at);
    float stored = texture2D(depths, at).r;
    if (strength > 0.0 && stored < 1.0) {
      float own = relativeDepth(stored);
      float behind = 0.0;
      for (int i = 0; i < 4; i++) {
        vec2 towards = i < 2 ? vec2(float(2 * i - 1), 0.0) : vec2(0.0, float(2 * i - 5));
        float other = texture2D(depths, at + towards * reach).r;
        behind += other < 1.0 ? clamp(own - relativeDepth(other), 0.0, 0.012) : 0.004;
      }
      drawn.rgb *= exp(-behind * strength);
    }
    gl_FragColor = vec4(drawn.rgb + (1.0 - drawn.a) * mix(ground, sky, at.y), 1.0);
  }
`;

/** Draws the scene off screen, then shades it and lays it over the background. */
export class ShadingPass {
  readonly #target = new WebGLRenderTarget(1, 1, { depthTexture: new DepthTexture(1, 1) });
  readonly #uniforms = {
    colours: { value: this.#target.texture },
    depths: { value: this.#target.depthTexture },
    sky: { value: new Vector3() },
    ground: { value: new Vector3() },
    range: { value: new Vector2() },
    reach: { value: new Vector2() },
    flatDistance: { value: 0 },
    strength: { value: 0 },
  };
  readonly #quad = screenQuad(fragmentShader, this.#uniforms);

  render(
    renderer: WebGLRenderer,
    scene: Object3D,
    camera: PerspectiveCamera | OrthographicCamera,
    { colours, eyeDome, asFloorPlan }: ViewSettings,
    flatDistance: number,
  ): void {
    const size = renderer.getDrawingBufferSize(new Vector2());
    const uniforms = this.#uniforms;
    uniforms.sky.value = shaderColour(colours.sky);
    uniforms.ground.value = shaderColour(flatDistance > 0 ? colours.sky : colours.ground);
    uniforms.range.value.set(camera.near, camera.far);
    uniforms.reach.value.setScalar(Math.max(1, Math.round(renderer.getPixelRatio()))).divide(size);
    uniforms.flatDistance.value = flatDistance;
    uniforms.strength.value = !eyeDome ? 0 : asFloorPlan ? 14 : 32;
    this.#target.setSize(size.x, size.y);
    renderer.setRenderTarget(this.#target);
    renderer.setClearColor(0, 0);
    renderer.clear();
    renderer.render(scene, camera);
    renderer.setRenderTarget(null);
    renderer.render(this.#quad, camera);
  }

  dispose(): void {
    this.#target.dispose();
    disposeQuad(this.#quad);
  }
}
