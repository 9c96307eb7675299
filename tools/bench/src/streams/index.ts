import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { measureOnBothEngines } from '../pages/engines.js';
import { type Rig, residentBytes, type Server } from '../pages/site.js';
import { formatBytes, formatTime } from '../report.js';
import { Listeners } from './listeners.js';

const STREAMS = 1000;
const SAVES = 20;
/** Saves come up to this far apart, so that they keep no step with a server's looks at the database. */
const PAUSE_MS = 200;

const PAGES = { 'one page': 1, 'a page each': STREAMS };

function post({ port }: Server, path: string, form: Record<string, string>, cookie = ''): Promise<Response> {
  const body = new URLSearchParams(form);
  return fetch(`http://127.0.0.1:${port}${path}`, {
    method: 'POST',
    body,
    headers: { cookie },
    redirect: 'manual',
  });
}

/** The server then asks for the session again before each event, which is the dearer case. */
async function signUp(server: Server): Promise<string> {
  const { headers } = await post(server, '/-/sign-up', {
    name: 'Ann',
    email: 'ann@example.com',
    password: randomUUID(),
  });
  return headers.getSetCookie()[0]?.split(';')[0] as string;
}

/** From the sending of a save to its event on each stream of its page. */
async function delays(
  writer: Server,
  cookie: string,
  listeners: Listeners,
  pages: string[],
): Promise<string> {
  const times: number[] = [];
  for (let save = 0; save < SAVES; save++) {
    await sleep(Math.random() * PAUSE_MS);
    const page = pages[save % pages.length] as string;
    const sent = performance.now();
    const answer = await post(writer, `${page}/_ajax/save`, { title: randomUUID() }, cookie);
    if (!answer.ok) throw new Error(`A save failed: ${await answer.text()}`);
    const revision = Number(answer.headers.get('widget-revision'));
    times.push(
      ...(await listeners.arrivals(page, revision, STREAMS / pages.length)).map((time) => time - sent),
    );
  }
  times.sort((a, b) => a - b);
  return [times[times.length >> 1], times.at(-1)].map((time) => formatTime(time as number)).join(' / ');
}

async function measure(rig: Rig, count: number): Promise<Record<string, string>> {
  const names = Array.from({ length: count }, (_, index) => `page-${index}`);
  const pages = names.map((name) => `/main/${name}`);
  const db = await rig.wikiOf(names.map((name) => [name, `# ${name}\n\nSome words.`]));
  const [server, other] = [await rig.serve(db, 'users'), await rig.serve(db, 'users')];
  const cookie = await signUp(other);
  for (const each of [server, other])
    await post(each, `${pages[0]}/_ajax/save`, { title: randomUUID() }, cookie);

  const listeners = new Listeners();
  try {
    const before = await residentBytes(server);
    const targets = Array.from({ length: STREAMS }, (_, index) => pages[index % count] as string);
    await listeners.open(targets.map((page) => ({ port: server.port, page, cookie })));
    await sleep(1000);
    const open = await residentBytes(server);
    const near = await delays(server, cookie, listeners, pages);
    const far = await delays(other, cookie, listeners, pages);
    const after = await residentBytes(server);
    const stopping = performance.now();
    await rig.stop();
    return {
      'Resident memory, without streams': formatBytes(before),
      'With the streams': formatBytes(open),
      'Growth for each stream': formatBytes((open - before) / STREAMS),
      [`After ${2 * SAVES} saves`]: formatBytes(after),
      'Save to event, same process (median / longest)': near,
      'Save to event, another process (median / longest)': far,
      'Stopping both processes, streams open': formatTime(performance.now() - stopping),
    };
  } finally {
    listeners.close();
  }
}

/** Holds many streams of events on the demo wiki, on both engines. */
export function benchStreams(): Promise<void> {
  const measures = Object.entries(PAGES).map(([spread, count]) => [
    `${STREAMS.toLocaleString('en')} streams on ${spread}`,
    (rig: Rig) => measure(rig, count),
  ]);
  return measureOnBothEngines(Object.fromEntries(measures));
}
