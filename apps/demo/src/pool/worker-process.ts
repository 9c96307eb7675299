import { type ChildProcess, fork } from 'node:child_process';
import { getPriority, setPriority } from 'node:os';
import type { Job, Outcome, Report, Setup } from './messages.js';

const ENTRY = new URL('../../dist/cli/worker.js', import.meta.url);
/** So much of a worker's standard error is kept, to say why it died. */
const LAST_WORDS = 4000;

/** Where cores are few, the server goes first. On Linux that holds only within a session, so a worker is not detached. */
function lowerPriority(pid: number): void {
  try {
    setPriority(pid, Math.min(getPriority() + 10, 19));
  } catch {
    // A sandbox may forbid it.
  }
}

/**
 * One worker, which takes one job at a time. It is a process: a thread that passes its heap limit in one
 * large allocation aborts the whole server, as does a crash in native code.
 */
export class WorkerProcess {
  /** Resolves once it is gone, and its locks with it, to the reason. */
  readonly ended: Promise<Error>;
  readonly #child: ChildProcess;
  #retired = false;
  #job: { pieces: Uint8Array[]; resolve(outcome: Outcome): void; reject(reason: Error): void } | undefined;

  constructor(setup: Setup) {
    const child = fork(ENTRY, {
      // It keeps the server's heap limit, but cannot share a debugger's port.
      execArgv: process.execArgv.filter((flag) => !flag.startsWith('--inspect')),
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.#child = child;
    if (child.pid) lowerPriority(child.pid);
    let said = '';
    child.stderr?.setEncoding('utf8').on('data', (text) => {
      said = (said + text).slice(-LAST_WORDS);
    });
    this.ended = new Promise<Error>((resolve) => {
      child.on('error', resolve).on('close', (code, signal) => {
        resolve(new Error(`Worker ${child.pid} ended with ${signal ?? `code ${code}`}. ${said}`.trim()));
      });
    }).then((reason) => {
      this.kill();
      this.#job?.reject(reason);
      return reason;
    });
    child.on('message', (report: Report) => this.#hear(report));
    this.#send(setup);
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  get isRetired(): boolean {
    return this.#retired;
  }

  get usable(): boolean {
    return !this.#retired && this.#child.connected;
  }

  /** Rejects if the worker dies first. */
  async run(job: Job): Promise<Outcome> {
    if (!this.usable) throw await this.ended;
    return new Promise((resolve, reject) => {
      this.#job = { pieces: [], resolve, reject };
      this.#send(job);
    });
  }

  /** Ends it as soon as it has no job. */
  retire(): void {
    this.#retired = true;
    if (!this.#job) this.kill();
  }

  /** All that it has committed is on disk, so it needs no time to finish. */
  kill(): void {
    this.#retired = true;
    this.#child.kill('SIGKILL');
  }

  #send(message: Setup | Job): void {
    // It fails only if the worker is gone, of which `ended` tells more.
    if (this.#child.connected) this.#child.send(message, () => {});
  }

  #hear(report: Report): void {
    const job = this.#job;
    if (!job) return;
    if (report instanceof Uint8Array) return void job.pieces.push(report);
    this.#job = undefined;
    job.resolve(report === 'needs body' ? report : { ...report, body: report.body && job.pieces });
    if (this.#retired) this.kill();
  }
}
