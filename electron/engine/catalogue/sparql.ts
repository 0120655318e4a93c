import { Worker } from "node:worker_threads";
import { phrase } from "../../../shared/i18n";
import { Failure, newQueue, throwIfCancelled, type FailureData, type Job, type Progress } from "../../../shared/io";
import { workerPath } from "../io";

export interface SparqlRequest {
  sparql: string;
  /** For SELECT and ASK. CONSTRUCT and DESCRIBE give Turtle. */
  format: "json" | "xml" | "csv" | "tsv";
}

export interface SparqlResult {
  text: string;
  isGraph: boolean;
  /** Files of the catalogue that could not be read. */
  damaged: string[];
}

export type SparqlReply = { progress: Progress } | { result: SparqlResult } | { failure: FailureData };

/** Answers one query at a time, and keeps the loaded graph between them. */
export class SparqlEndpoint {
  #worker: Worker | null = null;
  readonly #inTurn = newQueue();

  constructor(private readonly catalogue: string) {}

  query(request: SparqlRequest, job: Job): Promise<SparqlResult> {
    return this.#inTurn(() => this.#ask(request, job));
  }

  close(): void {
    void this.#worker?.terminate();
    this.#worker = null;
  }

  async #ask(request: SparqlRequest, job: Job): Promise<SparqlResult> {
    throwIfCancelled(job);
    const worker = (this.#worker ??= new Worker(workerPath("sparql"), { workerData: this.catalogue }));
    let cancel = (): void => undefined;
    try {
      return await new Promise<SparqlResult>((resolve, reject) => {
        cancel = () => reject(new Failure("cancelled", phrase("Cancelled.")));
        job.signal.addEventListener("abort", cancel);
        worker.on("error", reject).on("message", (reply: SparqlReply) => {
          if ("progress" in reply) job.report(reply.progress);
          else if ("result" in reply) resolve(reply.result);
          else reject(Failure.from(reply.failure));
        });
        worker.postMessage(request);
      });
    } catch (error) {
      // Only a refused query leaves the thread idle and its memory sound.
      if (!(error instanceof Failure && error.kind === "invalid")) this.close();
      throw error;
    } finally {
      job.signal.removeEventListener("abort", cancel);
      worker
        .removeAllListeners("message")
        .removeAllListeners("error")
        .on("error", () => undefined);
    }
  }
}
