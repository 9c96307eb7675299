import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const OPENED_AT_ONCE = 50;
const PATIENCE_MS = 20_000;

export interface Target {
  port: number;
  page: string;
  cookie: string;
}

/** Streams of events, and when each was told of which revision. */
export class Listeners {
  readonly #responses: IncomingMessage[] = [];
  /** By page and revision, on the clock of `performance.now`. */
  readonly #arrivals = new Map<string, number[]>();

  async open(targets: Target[]): Promise<void> {
    for (let from = 0; from < targets.length; from += OPENED_AT_ONCE)
      await Promise.all(targets.slice(from, from + OPENED_AT_ONCE).map((target) => this.#open(target)));
  }

  /** Rejects unless exactly `count` streams are told. */
  async arrivals(page: string, revision: number, count: number): Promise<number[]> {
    const deadline = performance.now() + PATIENCE_MS;
    const times = (): number[] => this.#arrivals.get(`${page} ${revision}`) ?? [];
    while (times().length < count && performance.now() < deadline) await sleep(10);
    if (times().length === count) return times();
    throw new Error(`${times().length} of ${count} streams were told of revision ${revision} of ${page}.`);
  }

  close(): void {
    for (const response of this.#responses.splice(0)) response.destroy();
  }

  async #open({ port, page, cookie }: Target): Promise<void> {
    const request = get({
      host: '127.0.0.1',
      port,
      path: `${page}/_events`,
      headers: { cookie },
      agent: false,
    });
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    this.#responses.push(response);
    if (response.statusCode !== 200) throw new Error(`A stream was answered with ${response.statusCode}.`);
    let unread = '';
    response.setEncoding('utf8').on('data', (text) => {
      const events = (unread + text).split('\n\n');
      unread = events.pop() as string;
      for (const event of events) {
        const [, number] = /^id: (\d+)\nevent: revision$/m.exec(event) ?? [];
        if (!number) continue;
        const times = this.#arrivals.get(`${page} ${number}`) ?? [];
        this.#arrivals.set(`${page} ${number}`, times);
        times.push(performance.now());
      }
    });
    await once(response, 'data');
    response.on('error', () => {});
  }
}
