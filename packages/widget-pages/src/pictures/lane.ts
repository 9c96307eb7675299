/** Too many pictures are waiting already. */
export class BusyError extends Error {
  override name = 'BusyError';
}

export interface LaneLimits {
  running: number;
  waiting: number;
  /** Of all the files that wait. */
  waitingBytes: number;
}

/** Runs a few jobs at once, and keeps a few more waiting in order. */
export class Lane {
  #running = 0;
  readonly #waiting: { bytes: number; start(): void }[] = [];

  constructor(private readonly limits: LaneLimits) {}

  /** Rejects with a `BusyError` if the queue is full, unless the caller is `patient`. */
  async run<T>(job: () => Promise<T>, bytes: number, patient = false): Promise<T> {
    if (this.#running < this.limits.running) this.#running++;
    else if (patient || this.#hasRoom(bytes))
      await new Promise<void>((start) => this.#waiting.push({ bytes, start }));
    else throw new BusyError('Too many pictures are being prepared just now. Try again shortly.');
    try {
      return await job();
    } finally {
      const next = this.#waiting.shift();
      if (next) next.start();
      else this.#running--;
    }
  }

  #hasRoom(bytes: number): boolean {
    const { waiting, waitingBytes } = this.limits;
    return (
      this.#waiting.length < waiting &&
      this.#waiting.reduce((sum, job) => sum + job.bytes, bytes) <= waitingBytes
    );
  }
}
