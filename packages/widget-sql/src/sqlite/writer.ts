import { setTimeout as sleep } from 'node:timers/promises';
import { Turns } from '../turns.js';
import type { Handle } from './handle.js';

/**
 * SQLite keeps no queue for its write lock: others poll, each millisecond, and would never find it free
 * between two transactions of a busy process. So after holding it for a burst, a process rests.
 */
const BURST_MS = 50;
const REST_MS = 3;

/** The process's one writing connection, lent out in order of arrival. */
export class Writer {
  readonly #turns = new Turns(1);
  #used = false;
  #heldMs = 0;
  #takenAt = 0;
  #releasedAt = 0;

  constructor(
    private readonly handle: Handle,
    private readonly timeout: number,
  ) {}

  /** Lends the connection until `release`, after running the statement that begins its transaction. */
  async take(begin?: string): Promise<Handle> {
    await this.#turns.take(performance.now() + this.timeout);
    try {
      if (this.#heldMs > BURST_MS && this.#restedMs < REST_MS) await sleep(REST_MS);
      if (this.#heldMs > BURST_MS || this.#restedMs >= REST_MS) this.#heldMs = 0;
      if (begin) await this.handle.run(begin);
    } catch (error) {
      this.#turns.release();
      throw error;
    }
    this.#used = true;
    this.#takenAt = performance.now();
    return this.handle;
  }

  release(): void {
    this.#releasedAt = performance.now();
    this.#heldMs += this.#releasedAt - this.#takenAt;
    this.#turns.release();
  }

  /**
   * The driver lets go of a file only once its statements are garbage, so the log is moved into the file
   * here. If that cannot be done now, the log stays, and is as safe.
   */
  async close(): Promise<void> {
    if (this.#used) await this.handle.run('pragma wal_checkpoint(truncate)').catch(() => {});
    this.handle.close();
  }

  get #restedMs(): number {
    return performance.now() - this.#releasedAt;
  }
}
