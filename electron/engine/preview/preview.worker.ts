// Draws large scan files, so that the copying of an export is not held up.
import { parentPort } from "node:worker_threads";
import { unattendedJob } from "../../../shared/io";
import { drawScans, type DrawRequest } from "./draw-scan";

parentPort?.on("message", async (request: DrawRequest) => {
  parentPort?.postMessage(await drawScans(request, unattendedJob()));
});
