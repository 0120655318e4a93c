// Queries run here because oxigraph cannot be interrupted: ending the thread is the only way to cancel one.
import { parentPort, workerData } from "node:worker_threads";
import { toFailureData, unattendedJob, type Job } from "../../../shared/io";
import type { SparqlReply, SparqlRequest } from "./sparql";
import { SparqlStore } from "./sparql-store";

const reply = (message: SparqlReply): void => parentPort?.postMessage(message);
const store = new SparqlStore(workerData as string);
const job: Job = { ...unattendedJob(), report: (progress) => reply({ progress }) };

parentPort?.on("message", (request: SparqlRequest) => {
  store.query(request, job).then(
    (result) => reply({ result }),
    (error) => reply({ failure: toFailureData(error) }),
  );
});
