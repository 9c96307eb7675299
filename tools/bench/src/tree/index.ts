import { type Call, Connection } from '../pages/connection.js';
import { measureOnBothEngines } from '../pages/engines.js';
import type { Figures } from '../pages/measures.js';
import type { Rig } from '../pages/site.js';
import { formatRatio, formatTime } from '../report.js';
import { type Planting, plant } from './plant.js';

/** A short one of the welcome pages, so that the sidebar counts for much. */
const SLUG = 'history';
const WARMING = 100;
const ROUNDS = 300;

/** A view whose nonce the caller chose is not kept, so these come first. */
const VIEWS = { 'Rendered anew': { 'widget-nonce': 'a'.repeat(22) }, 'From the cache': {} };

/** What a tenth of each server's answers beat. They take turns, so that a busy spell of the machine hits them alike. */
async function quickTimes(ports: number[], call: Call): Promise<number[]> {
  const servers = await Promise.all(
    ports.map(async (port) => ({ connection: await Connection.open(port), times: [] as number[] })),
  );
  for (let round = -WARMING; round < ROUNDS; round++) {
    for (const { connection, times } of round % 2 ? servers : servers.toReversed()) {
      const start = performance.now();
      await connection.send(call);
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  for (const { connection } of servers) connection.close();
  return servers.map(({ times }) => times.sort((a, b) => a - b)[ROUNDS / 10] as number);
}

async function views(rig: Rig, shape: Pick<Planting, 'fanOut' | 'analyze'>): Promise<Figures> {
  const ports: number[] = [];
  for (const count of [100, 10_000]) {
    const db = await rig.createDatabase();
    ports.push((await rig.serve(db, 'users')).port);
    await plant(db, { slug: SLUG, count, ...shape });
  }
  const figures: Figures = {};
  for (const [name, headers] of Object.entries(VIEWS)) {
    const [small = 0, large = 0] = await quickTimes(ports, { path: `/main/${SLUG}`, headers });
    figures[name] = `${formatRatio(large / small)} of ${formatTime(small)}`;
  }
  return figures;
}

async function sizes(rig: Rig): Promise<Figures> {
  const figures: Figures = {};
  for (const [name, fanOut] of Object.entries({ flat: Infinity, nested: 10 })) {
    for (const analyze of [true, false]) {
      for (const [view, figure] of Object.entries(await views(rig, { fanOut, analyze })))
        figures[`${view}, ${name}${analyze ? '' : ', without statistics'}`] = figure;
      await rig.stop();
    }
  }
  return figures;
}

/** What the size of a space adds to a view with its sidebar. */
export function benchTree(): Promise<void> {
  return measureOnBothEngines({ 'A view with its sidebar, 10,000 pages against 100': sizes });
}
