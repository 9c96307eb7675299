import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium, watchedTab } from 'test-rig/chromium';
import { words } from '../pages/content.js';
import { Rig } from '../pages/site.js';
import { formatRatio, formatTime, printTable } from '../report.js';
import { barePageLike, expectTyped, open, prepareTyping, shows, type } from './editors.js';
import { type LongPage, serveLongPage, WIDGETS } from './long-page.js';
import { runsOf, type Tab, type Task, tasksDuring } from './tasks.js';

const ROUNDS = 5;
const KEYS = 40;
/** For what follows a change that has been shown, such as the toolbar's update. */
const SETTLE_MS = 500;

type Pair<T> = [ours: T, bare: T];

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const timesOf = (tasks: Task[]): number[] => tasks.map(({ time }) => time);

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] as number;
}

function compared<T>(title: string, samples: Pair<T>, figure: (sample: T) => number): string[] {
  const [ours, bare] = samples.map(figure) as Pair<number>;
  return [title, formatTime(ours), formatTime(bare), formatRatio(ours / bare)];
}

async function saved(tab: Tab): Promise<void> {
  await shows(tab, '.pw-writer-status', 'Draft saved');
  await sleep(SETTLE_MS);
}

/** Leaves both editors open. */
async function openings([ours, bare]: Pair<Tab>, { url }: LongPage): Promise<Pair<number[]>> {
  const times: Pair<number[]> = [[], []];
  let barePage: string | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    // The same address again would be a reload, which opens the editor by itself.
    await ours.goto('about:blank');
    await ours.goto(url);
    times[0].push(await open(ours, '.pw-edit-page button'));
    barePage ??= await barePageLike(ours);
    await bare.goto('about:blank');
    await bare.setContent(barePage);
    times[1].push(await open(bare, 'button'));
  }
  return times;
}

/** The longest task that follows one key, until that is saved. */
async function pauseOfSave(tab: Tab): Promise<number> {
  const tasks = await tasksDuring(tab, () => type(tab, 's').then(() => saved(tab)));
  return Math.max(...timesOf(runsOf(tasks, 'drawn')[0]?.slice(1) ?? []));
}

/** The longest task while a heading arrives that has been saved in the draft from elsewhere. */
async function pauseOfArrival(tab: Tab, { url, heading }: LongPage): Promise<number> {
  const draft = await tab.locator('.pw-root').getAttribute('data-url');
  const contents = words(4);
  const tasks = await tasksDuring(tab, async () => {
    await tab.request.post(new URL(`${draft}/_${heading}/_ajax/save`, url).href, { data: { contents } });
    await shows(tab, '.ProseMirror h2', contents);
    await sleep(SETTLE_MS);
  });
  return Math.max(...timesOf(tasks));
}

/** The first round warms both editors, and does not count. */
async function typing(tabs: Pair<Tab>): Promise<Pair<Task[][]>> {
  const rounds: Pair<Task[][]> = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    const text = ` ${words(KEYS)}`.slice(0, KEYS - 1).concat('s');
    for (const [side, tab] of tabs.entries()) {
      const tasks = await tasksDuring(tab, () => type(tab, text));
      if (round > 0) rounds[side]?.push(tasks);
      if (side === 0) await saved(tab);
      await expectTyped(tab, text);
    }
  }
  return rounds;
}

async function measure(tabs: Pair<Tab>, page: LongPage, browser: string): Promise<void> {
  const [ours] = tabs;
  const opened = await openings(tabs, page);
  for (const tab of tabs) await prepareTyping(tab);
  const [first, saves, arrivals] = [await pauseOfSave(ours), [] as number[], [] as number[]];
  const rounds = await typing(tabs);
  for (let round = 0; round < ROUNDS; round++) {
    saves.push(await pauseOfSave(ours));
    arrivals.push(await pauseOfArrival(ours, page));
  }

  const perKey = (through?: string) =>
    rounds.map((side) =>
      side.flatMap((tasks) => runsOf(tasks, 'key', through)).map((run) => sum(timesOf(run))),
    ) as Pair<number[]>;
  const [drawn, all] = [perKey('drawn'), perKey()];
  const median = (values: number[]): number => percentile(values, 0.5);
  const high = (values: number[]): number => percentile(values, 0.95);
  printTable(
    `Typing in a page of ${WIDGETS.toLocaleString('en')} widgets, in Chromium ${browser}`,
    ['', 'Ours', 'Bare ProseMirror', 'Ratio'],
    [
      compared('A key until it is drawn: median', drawn, median),
      compared('A key until it is drawn: 95th percentile', drawn, high),
      compared('All from key to key, with autosaves: median', all, median),
      compared('All from key to key, with autosaves: 95th percentile', all, high),
      compared('All from key to key, with autosaves: mean', all, (values) => sum(values) / values.length),
      compared('Opening: median', opened, median),
    ],
  );
  printTable(
    'The longest pause',
    ['Cause', 'Median', 'Worst'],
    Object.entries({
      'The first autosave, which starts the draft': [first],
      'A later autosave': saves,
      "Another person's save": arrivals,
    }).map(([cause, pauses]) => [cause, formatTime(median(pauses)), formatTime(Math.max(...pauses))]),
  );
}

/** Types in the middle of a long page, in the editor of the whole page and in a bare ProseMirror by turns. */
export async function benchTyping(): Promise<void> {
  const browser = await launchChromium();
  const folder = mkdtempSync(join(tmpdir(), 'pickled-bench-'));
  const rig = new Rig(folder, async () => join(folder, 'wiki.db'));
  try {
    const page = await serveLongPage(rig);
    const viewport = { width: 1100, height: 800 };
    const [ours, bare] = [await watchedTab(browser, { viewport }), await watchedTab(browser, { viewport })];
    await measure([ours.tab, bare.tab], page, browser.version());
    const [fault] = [...ours.faults, ...bare.faults];
    if (fault) throw new Error(`An editor has reported: ${fault}`);
  } finally {
    await browser.close();
    await rig.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
