import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { document } from '../pages/content.js';
import { type Rig, WIKI } from '../pages/site.js';
import { Client } from './client.js';
import type { Report, Watched } from './watch.js';

const HEAP = '--max-old-space-size=512';
/** In milliseconds. */
export const LONGEST_WAIT = 250;

/** A server of the demo wiki, with a thread that plays its other clients. */
export interface WatchedWiki {
  db: string;
  client: Client;
  nextReport(): Promise<Report>;
  /** Ends the thread. The server ends with its rig. */
  stopWatching(): Promise<unknown>;
}

/** The wiki has `/main/small`, and a page for each of `documents`. */
export async function watchedWiki(
  rig: Rig,
  documents: [name: string, markdown: string][] = [],
): Promise<WatchedWiki> {
  const db = await rig.wikiOf([['small', document('Small', 20)], ...documents]);
  const options = ['--db', db, '--port', '0', '--edit', 'anyone', '--no-rate-limit'];
  const server = await rig.start(HEAP, WIKI, 'serve', ...options);
  const client = new Client(server.port);
  const heading = await client.add(await client.createPage('edited'), 'Heading');
  const workerData: Watched = { ...server, page: '/main/small', heading };
  const watcher = new Worker(new URL('./watch.js', import.meta.url), { workerData });

  const nextReport = async (): Promise<Report> => {
    watcher.postMessage('report');
    return (await once(watcher, 'message'))[0];
  };
  // The first answers of a process are slow, whoever else is asking.
  await nextReport();
  return { db, client, nextReport, stopWatching: () => watcher.terminate() };
}
