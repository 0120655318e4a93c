export interface FrameHost {
  /** Issues the draw calls. `moving` asks for a quick frame. */
  draw(moving: boolean): void;
  /** The graphics card has finished the frame. */
  drawn(milliseconds: number): void;
}

const restMs = 160;
const pollMs = 3;

/**
 * Draws only on request, and never while the graphics card is still busy with the last frame: requests meanwhile
 * merge into one. Waiting for the card also gives the true time of a frame.
 */
export class FrameLoop {
  #wanted = false;
  #running = false;
  #stopped = false;
  #rest: number | null = null;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly host: FrameHost,
  ) {}

  get isIdle(): boolean {
    return !this.#wanted && this.#rest === null;
  }

  request(): void {
    this.#wanted = true;
    if (this.#running) return;
    this.#running = true;
    requestAnimationFrame(() => void this.#frame());
  }

  /** Asks for a quick frame now, and for a full one when the moving has stopped. */
  requestMoving(): void {
    window.clearTimeout(this.#rest ?? undefined);
    this.#rest = window.setTimeout(() => {
      this.#rest = null;
      this.request();
    }, restMs);
    this.request();
  }

  stop(): void {
    this.#stopped = true;
  }

  async #frame(): Promise<void> {
    this.#wanted = false;
    try {
      if (this.#stopped || this.gl.isContextLost()) return;
      const start = performance.now();
      this.host.draw(this.#rest !== null);
      await this.#finished();
      if (!this.#stopped) this.host.drawn(performance.now() - start);
    } finally {
      this.#running = false;
      if (this.#wanted) this.request();
    }
  }

  async #finished(): Promise<void> {
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) {
      await new Promise((resolve) => setTimeout(resolve, pollMs));
    }
    gl.deleteSync(fence);
  }
}
