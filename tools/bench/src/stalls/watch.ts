// A thread that plays the other clients, so that making and reading large bodies does not delay them.
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import { type Call, Connection } from '../pages/connection.js';

export interface Watched {
  port: number;
  pid: number;
  /** The path of a small page, and of a heading in another. */
  page: string;
  heading: string;
}

/** The worst since the last report. Times are in milliseconds, and Infinity if a request failed. */
export interface Report {
  read: number;
  save: number;
  /** Resident bytes of the server, and of it together with its workers. */
  server: number;
  total: number;
}

const { port, pid, page, heading } = workerData as Watched;
const worst: Report = { read: 0, save: 0, server: 0, total: 0 };
const inFlight = new Set<Promise<unknown>>();

function note(name: keyof Report, value: number): void {
  worst[name] = Math.max(worst[name], value);
}

/** Each on a new connection, as a load balancer's check is. */
async function timed(call: Call): Promise<number> {
  const start = performance.now();
  const connection = await Connection.open(port);
  await connection.send(call).finally(() => connection.close());
  return performance.now() - start;
}

async function repeat(pause: number, step: () => Promise<void>): Promise<never> {
  for (;;) {
    const done = step();
    inFlight.add(done);
    await done;
    inFlight.delete(done);
    await sleep(pause);
  }
}

function poll(name: 'read' | 'save', pause: number, call: () => Call): void {
  repeat(pause, async () => note(name, await timed(call()).catch(() => Infinity)));
}

poll('read', 10, () => ({ path: '/-/health' }));
poll('read', 50, () => ({ path: page }));
// An old revision is not cached whole.
poll('read', 50, () => ({ path: `${page}/r/1` }));
poll('save', 100, () => ({ path: `${heading}/_ajax/save`, body: { contents: `At ${Date.now()}` } }));
repeat(200, sample);

async function sample(): Promise<void> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const bytes = (column: number): number =>
    rows.reduce((sum, row) => (row[column] === pid ? sum + (row[2] as number) * 1024 : sum), 0);
  note('server', bytes(0));
  note('total', bytes(0) + bytes(1));
}

parentPort?.on('message', async () => {
  await Promise.all([...inFlight, sample()]);
  parentPort?.postMessage(worst);
  Object.assign(worst, { read: 0, save: 0, server: 0, total: 0 });
});
