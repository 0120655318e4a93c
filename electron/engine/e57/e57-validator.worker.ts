// Measures chunks of packed points.
import { parentPort } from "node:worker_threads";
import { measureChunk, type RecordChunk } from "../../../shared/e57";

parentPort?.on("message", async (chunk: RecordChunk) => {
  const { bytes } = chunk;
  parentPort?.postMessage({ statistics: await measureChunk(chunk), bytes }, [bytes.buffer as ArrayBuffer]);
});
