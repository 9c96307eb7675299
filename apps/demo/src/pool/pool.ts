import { Pool as Lender } from 'tarn';
import { WidgetError } from 'widget-runtime';
import type { Job, Outcome, Setup } from './messages.js';
import { WorkerProcess } from './worker-process.js';

export const POOL_LIMITS = {
  workers: 2,
  /** Requests that wait for a worker. */
  waiting: 500,
  /** The bodies of requests and answers that the server holds for the pool. */
  bytes: 256 * 1024 * 1024,
  waitMs: 60_000,
  workMs: 120_000,
  idleMs: 60_000,
};

export interface RunOptions {
  /** Lets the job take as long as it needs. */
  patient: boolean;
  /** Asked when a worker is free. */
  isWanted(): boolean;
}

function busy(): WidgetError {
  const message = 'The server is busy with other large requests. Try again in a moment.';
  return new WidgetError(503, message, { retryAfter: 5 });
}

/** It makes no promise about a write: a worker can die just after its commit. */
function unfinished(cause: unknown): WidgetError {
  const message = 'The server could not finish this request. It may need more memory or time than there is.';
  return new WidgetError(503, message, {}, { cause });
}

/** The workers that do what would hold up the server. They start on first need, and end when idle. */
export class Pool {
  readonly #workers = new Set<WorkerProcess>();
  readonly #lender: Lender<WorkerProcess>;
  #held = 0;
  #closed = false;

  constructor(
    setup: Setup,
    private readonly limits = POOL_LIMITS,
  ) {
    this.#lender = new Lender({
      min: 0,
      max: limits.workers,
      acquireTimeoutMillis: limits.waitMs,
      idleTimeoutMillis: limits.idleMs,
      propagateCreateError: true,
      create: async () => {
        const worker = new WorkerProcess(setup);
        this.#workers.add(worker);
        worker.ended.then(() => this.#workers.delete(worker));
        return worker;
      },
      validate: (worker) => worker.usable,
      destroy: (worker) => worker.kill(),
    });
  }

  /** Of the workers that are running. */
  get pids(): number[] {
    return [...this.#workers].flatMap(({ pid }) => pid ?? []);
  }

  /** Rejects with 503 if there is no room for the job, or its worker dies. */
  async run(job: Job, options: RunOptions): Promise<Outcome> {
    if (this.#closed || this.#lender.numPendingAcquires() >= this.limits.waiting) throw busy();
    const worker = await this.#lender.acquire().promise.catch((cause) => {
      throw Object.assign(busy(), { cause });
    });
    if (worker.isRetired) {
      // That happened just as it was being lent.
      this.#lender.release(worker);
      return this.run(job, options);
    }
    const deadline = options.patient ? undefined : setTimeout(() => worker.kill(), this.limits.workMs);
    try {
      if (!options.isWanted()) throw new WidgetError(400, 'The client has gone.');
      this.expectRoom();
      return await worker.run(job).catch((cause) => Promise.reject(unfinished(cause)));
    } finally {
      clearTimeout(deadline);
      this.#lender.release(worker);
    }
  }

  /** Counts bytes that the server holds for the pool, or with a negative number that it has let go. */
  hold(bytes: number): void {
    this.#held += bytes;
  }

  /** Throws 503 if more would be held than is allowed. */
  expectRoom(): void {
    if (this.#held > this.limits.bytes) throw busy();
  }

  /** Ends each worker, and so its caches, once it has no job. Every later job goes to a new one. */
  retire(): void {
    for (const worker of this.#workers) worker.retire();
  }

  /** Ends the workers at once. */
  async close(): Promise<void> {
    this.#closed = true;
    const destroyed = this.#lender.destroy();
    for (const worker of this.#workers) worker.kill();
    await destroyed;
    await Promise.all([...this.#workers].map(({ ended }) => ended));
  }
}
