import { z } from "zod";
import type { CloudImage, CloudTotals, CloudUpdate, Coverage } from "../cloud";
import { call } from "./call";

const index = z.int().nonnegative();
const sha256 = z.string().regex(/^[0-9a-f]{64}$/);
const vec3 = z.tuple([z.number(), z.number(), z.number()]);
const pose = z.object({
  rotation: z.object({ w: z.number(), x: z.number(), y: z.number(), z: z.number() }),
  translation: vec3,
});
/** The window names each cloud that it opens. */
const cloud = z.object({ cloudId: z.uuid() });
const ownPath = ({ path }: { path: string }): string[] => [path];

export const cloudCalls = {
  /**
   * Returns when the octree is whole; the cloud can be drawn from the first update on. `sha256` is null while the file
   * is still being inspected. It counts only if the file still has this size and time.
   */
  openCloud: call<CloudTotals, CloudUpdate>()(
    cloud.extend({
      path: z.string(),
      bytes: index,
      modified: z.string(),
      sha256: sha256.nullable(),
      paused: z.boolean().optional(),
    }),
    ownPath,
  ),
  /** Starts the build of a cloud that was opened as `paused`, which has sent only its first points. */
  resumeCloud: call<null>()(cloud),
  /** Hands in the digest late. True if the cache has that octree while this one is unfinished: open it again. */
  identifyCloud: call<boolean>()(cloud.extend({ sha256 })),
  /** The node's records. */
  readCloudNode: call<Int32Array>()(cloud.extend({ node: index })),
  /** Of these clouds together, within a box of the plan's frame. Each `pose` leads there. */
  cloudCoverage: call<Coverage>()(
    z.object({ min: vec3, max: vec3, clouds: z.array(cloud.extend({ pose, hiddenScans: z.array(index) })) }),
  ),
  closeCloud: call<null>()(cloud),
  /** The JPEG or PNG of an image's first representation. */
  readCloudImage: call<CloudImage>()(z.object({ path: z.string(), image: index }), ownPath),
};
