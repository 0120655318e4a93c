// Draws large scan files, so that the copying of an export is not held up.
import { parentPort } from "node:worker_threads";
import { unattendedJob } from "../../../shared/io";
import type { PreviewSize } from "../../../shared/preview";
import { drawScan } from "./draw-scan";

export interface DrawRequest {
  path: string;
  size: PreviewSize;
}

parentPort?.on("message", async ({ path, size }: DrawRequest) => {
  parentPort?.postMessage(await drawScan(path, size, unattendedJob()));
});
