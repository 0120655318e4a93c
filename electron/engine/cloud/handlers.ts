import { CoverageGrid } from "../../../shared/cloud";
import type { cloudCalls, Handlers } from "../../../shared/contract";
import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { openPoints } from "../formats";
import { withSourceFile } from "../io";
import { Cloud } from "./cloud";

const clouds = new Map<string, Cloud>();

function cloudNamed(cloudId: string): Cloud {
  const cloud = clouds.get(cloudId);
  if (!cloud) throw new Failure("engine-stopped", phrase("The point cloud is no longer open."), "Open the view again.");
  return cloud;
}

export const handlers: Handlers<typeof cloudCalls> = {
  openCloud({ cloudId, ...request }, context) {
    const cloud = new Cloud(request);
    clouds.set(cloudId, cloud);
    return cloud.open(context.send, context);
  },
  async resumeCloud({ cloudId }) {
    clouds.get(cloudId)?.resume();
    return null;
  },
  identifyCloud: async ({ cloudId, sha256 }) => cloudNamed(cloudId).identify(sha256),
  readCloudNode: async ({ cloudId, node }) => cloudNamed(cloudId).readNode(node),
  async cloudCoverage({ clouds: sources, ...cut }, context) {
    const grid = new CoverageGrid(cut);
    for (const source of sources) await cloudNamed(source.cloudId).addToCoverage(grid, source, context);
    return grid.finish();
  },
  async closeCloud({ cloudId }) {
    const cloud = clouds.get(cloudId);
    clouds.delete(cloudId);
    await cloud?.close();
    return null;
  },
  readCloudImage: ({ path, image }, context) =>
    withSourceFile(path, async (file) => (await openPoints(file, context)).image(image)),
};
