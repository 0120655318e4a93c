// Measures parcels of packed points.
import { parentPort } from "node:worker_threads";
import { measureParcel, type Parcel } from "../../../shared/e57/validation/parcel";

parentPort?.on("message", async (parcel: Parcel) => {
  const { bytes } = parcel;
  parentPort?.postMessage({ tally: await measureParcel(parcel), bytes }, [bytes.buffer as ArrayBuffer]);
});
