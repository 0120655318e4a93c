import { Worker } from "node:worker_threads";
import { phrase, verbatim, type Message } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";
import { workerPath } from "./locations";

/** For a smaller file, starting a thread takes longer than the work. */
export const threadWorthyBytes = 32 * 2 ** 20;

const idleMilliseconds = 10_000;
const idle = new Set<Thread<unknown, unknown>>();

/** A pooled worker that answers each request with one message, in order. */
export class Thread<Request, Reply> {
  readonly #worker: Worker;
  readonly #waiting: { resolve(reply: Reply): void; reject(failure: Failure): void }[] = [];
  #last: Promise<unknown> = Promise.resolve();
  #failure: Failure | null = null;
  #retirement: NodeJS.Timeout | undefined;

  private constructor(private readonly name: string) {
    this.#worker = new Worker(workerPath(name));
    this.#worker.on("message", (reply: Reply) => this.#waiting.shift()?.resolve(reply));
    this.#worker.on("error", (error: Error) => this.#stop(verbatim(error.message)));
    this.#worker.on("exit", (code) => this.#stop(phrase("exit code {code}", { code })));
  }

  static borrow<Request, Reply>(name: string): Thread<Request, Reply> {
    const thread = [...idle].find((candidate) => candidate.name === name) ?? new Thread(name);
    idle.delete(thread);
    clearTimeout(thread.#retirement);
    thread.#worker.ref();
    return thread as Thread<Request, Reply>;
  }

  get backlog(): number {
    return this.#waiting.length;
  }

  ask(request: Request, transfer: ArrayBuffer[] = []): Promise<Reply> {
    const reply = new Promise<Reply>((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#waiting.push({ resolve, reject });
      this.#worker.postMessage(request, transfer);
    });
    // This also keeps a failure from counting as unhandled before its turn to be awaited has come.
    this.#last = reply.catch(() => undefined);
    return reply;
  }

  /** Waits for what is under way, so that the file can be closed afterwards. */
  async giveBack(): Promise<void> {
    await this.#last;
    if (this.#failure) return;
    this.#worker.unref();
    idle.add(this);
    this.#retirement = setTimeout(() => this.terminate(), idleMilliseconds).unref();
  }

  /** Whatever is under way fails. */
  terminate(): void {
    this.#stop(phrase("it was ended"));
    void this.#worker.terminate();
  }

  #stop(cause: Message): void {
    idle.delete(this);
    this.#failure ??= new Failure(
      "engine-stopped",
      phrase("A thread that reads files stopped: {cause}.", { cause }),
      "Try again.",
    );
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}
