import type { Vec3 } from "./frames";
import { patchAt, type Patch } from "./patch";
import { PointTree } from "./point-tree";
import { spreadPoints } from "./statistics";

/** No scanner's noise spoils a patch that is wider than this. */
const widestNoisyMetres = 0.25;
const thinning = 8;

/** The sampled points of a scan, to be asked what surface lies at a place. */
export class SampledSurface {
  readonly tree: PointTree;
  private thinned: SampledSurface | undefined;

  /** Takes over `xyz` and reorders it. */
  constructor(xyz: Float64Array) {
    this.tree = new PointTree(xyz);
  }

  flatPatchAt(place: Vec3): Patch | null {
    const patch = patchAt(this.tree, place);
    return patch && this.widened(patch, place);
  }

  /** Where points lie closer together than their noise, only a wider patch of thinned points shows the plane. */
  widened(patch: Patch, place: Vec3): Patch | null {
    if (patch.flat) return patch;
    if (patch.radius > widestNoisyMetres) return null;
    this.thinned ??= new SampledSurface(spreadPoints(this.tree.xyz, Math.floor(this.tree.size / thinning)));
    const wide = patchAt(this.thinned.tree, place);
    // Noise stays the same in a wider patch. If the residual grows, the patch bends round an edge.
    return wide && wide.residual < 2 * patch.residual + 1e-6 ? this.thinned.widened(wide, place) : null;
  }
}
