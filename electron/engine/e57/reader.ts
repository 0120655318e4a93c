import path from "node:path";
import type { CloudReader } from "../io";

export const e57Reader: CloudReader = {
  inspect: async (file, options, job) => (await import("./inspect-e57")).inspectE57(file, options, job),
  async openPoints(file, job) {
    const [{ openE57 }, { e57PointSource }] = await Promise.all([
      import("./open-e57"),
      import("../../../shared/e57/point-source"),
    ]);
    return e57PointSource(await openE57(file, job), path.basename(file.path), file.size);
  },
  comparison: {
    kind: "e57",
    read: async (inspection, plans, job) =>
      (await import("./read-properties")).readScanProperties(inspection, plans, job),
  },
};
