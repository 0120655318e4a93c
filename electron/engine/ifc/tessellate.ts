import { Worker } from "node:worker_threads";
import { msg, phrase, verbatim, type Message } from "../../../shared/i18n";
import type { DrawableProduct } from "../../../shared/ifc";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { surveyLimits } from "../../../shared/limits";
import type { Meshes } from "../../../shared/model";
import { workerPath } from "../io";
import { tooLargeToDraw } from "./model-size";

export interface ShapeSource {
  /** In shared memory, so that no attempt copies it. The worker rewrites it. */
  step: Uint8Array;
  /** The release of IFC that is nearest to the one declared. */
  release: string;
  metresPerUnit: number;
  products: DrawableProduct[];
}

export interface TessellationRequest extends ShapeSource {
  /** Shared with the worker: the place of the product in hand, or -1 while the text is being read. */
  current: Int32Array;
  /** Shared as well: 1 while triangles are only being counted. */
  counting: Int32Array;
  mostTriangles: number;
}

export type TessellationResult = Meshes | "too-many-triangles" | "unreadable-header";

/** The worker died or hung, at this place among the products. */
interface WorkerCrash {
  at: number;
  cause: Message;
}

const watchEveryMs = 100;
const mostAttempts = 4;

/** A product that stops web-ifc is left out. */
export async function tessellate(path: string, source: ShapeSource, job: Job): Promise<Meshes> {
  let { products } = source;
  for (let attempt = 1; ; attempt++) {
    const outcome = await runWorker({ ...source, products }, job);
    throwIfCancelled(job);
    if (outcome === "too-many-triangles") {
      const limit = surveyLimits.modelTriangles;
      throw tooLargeToDraw(phrase("{path} cannot be drawn: it has more than {limit} triangles.", { path, limit }));
    }
    if ("batches" in outcome) return outcome;
    const culprit: DrawableProduct | undefined = products[outcome.at];
    if (!culprit || attempt === mostAttempts) {
      const { cause } = outcome;
      const message = culprit
        ? phrase("{path} cannot be drawn: web-ifc stopped at #{id} ({cause}).", { path, id: culprit.id, cause })
        : phrase("{path} cannot be drawn: web-ifc stopped ({cause}).", { path, cause });
      throw new Failure(
        "unsupported",
        message,
        "It can still be checked and packed. Its findings may say what is wrong.",
      );
    }
    products = products.filter((product) => product !== culprit);
  }
}

async function runWorker(source: ShapeSource, job: Job): Promise<Meshes | "too-many-triangles" | WorkerCrash> {
  const { step, products } = source;
  const current = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const counting = new Int32Array(new SharedArrayBuffer(4));
  const workerData: TessellationRequest = { ...source, current, counting, mostTriangles: surveyLimits.modelTriangles };
  const worker = new Worker(workerPath("tessellate"), { workerData, stdout: true, stderr: true });
  worker.stdout.resume();
  worker.stderr.resume();
  let watch: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve) => {
      const stop = (cause: Message): void => resolve({ at: Atomics.load(current, 0), cause });
      let [last, idleMs] = [-1, 0];
      watch = setInterval(() => {
        const at = Atomics.load(current, 0);
        idleMs = at === last ? idleMs + watchEveryMs : 0;
        last = at;
        job.report({
          stage: Atomics.load(counting, 0) ? msg("Counting the model's triangles") : msg("Building the model's shapes"),
          done: Math.max(0, at),
          total: products.length,
          unit: "items",
        });
        // Reading the text and batching have no steps to count, so they get a further second for each megabyte.
        const allowedMs = 1000 * surveyLimits.elementSeconds + (products[at] ? 0 : step.length / 1000);
        if (job.signal.aborted || idleMs > allowedMs) stop(phrase("it took too long"));
      }, watchEveryMs);
      worker.once("message", (result: TessellationResult) => {
        if (result === "unreadable-header") stop(phrase("its header cannot be read"));
        else resolve(result);
      });
      worker.on("error", (error: unknown) => stop(causeOf(error)));
      worker.once("exit", () => stop(phrase("it gave no reason")));
    });
  } finally {
    clearInterval(watch);
    await worker.terminate();
  }
}

function causeOf(error: unknown): Message {
  return error instanceof Error ? verbatim(error.message) : phrase("a fault in the shape");
}
