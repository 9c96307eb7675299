import { measureOnBothEngines } from '../pages/engines.js';
import { get, run } from '../pages/load.js';
import type { Figures } from '../pages/measures.js';
import type { Rig } from '../pages/site.js';
import { formatRatio, formatTime } from '../report.js';
import { race } from '../timing.js';
import { type Planting, plant } from './plant.js';

/** The shortest of the welcome pages, so that the sidebar counts for much. */
const SLUG = 'history';
const ROUNDS = 40;
const BATCH = { milliseconds: 50 };

/** A view whose nonce the caller chose is not kept, so these come first. */
const VIEWS = { 'Rendered anew': { 'widget-nonce': 'a'.repeat(22) }, 'From the cache': {} };

async function views(rig: Rig, shape: Pick<Planting, 'fanOut' | 'analyze'>): Promise<Figures> {
  const ports: number[] = [];
  for (const count of [100, 10_000]) {
    const db = await rig.createDatabase();
    ports.push((await rig.serve(db, 'users')).port);
    await plant(db, { slug: SLUG, count, ...shape });
  }
  const figures: Figures = {};
  for (const [name, headers] of Object.entries(VIEWS)) {
    const timers = ports.map((port) => () => run(get(port, `/main/${SLUG}`, headers), BATCH));
    const [small = 0, large = 0] = await race(timers, ROUNDS);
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
