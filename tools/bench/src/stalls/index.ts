import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from 'test-rig/postgres';
import { Rig } from '../pages/site.js';
import { formatBytes, formatTime, printTable } from '../report.js';
import { blameCases } from './blame-cases.js';
import { draftCases } from './draft-cases.js';
import { headings, WIDGETS } from './inputs.js';
import { lightPageCases, longPageCases, widePageCases } from './page-cases.js';
import { allRoutes } from './routes.js';
import { accountCases, browsingCases, teamCases } from './site-cases.js';
import { treeCases } from './tree-cases.js';
import type { Trial } from './trial.js';
import type { Report } from './watch.js';
import { LONGEST_WAIT, watchedWiki } from './watched-wiki.js';
import { fileCases, pictureCases, textCases } from './widget-cases.js';
import { writingCases } from './writing-cases.js';

const CASES = [
  accountCases,
  teamCases,
  lightPageCases,
  textCases,
  pictureCases,
  fileCases,
  widePageCases,
  longPageCases,
  blameCases,
  draftCases,
  browsingCases,
  writingCases,
  treeCases,
];

interface Result extends Report {
  title: string;
  routes: string[];
  statuses: number[];
  expected: number[];
  time: number;
}

/** Runs all cases against one server, and adds to `results` as it goes. Rejects if the server dies. */
async function runCases(rig: Rig, results: Result[]): Promise<void> {
  const { db, client, nextReport, stopWatching } = await watchedWiki(rig, [
    ['wide', headings('Wide', WIDGETS - 3)],
    ...[100, 200, 300, 400, 500].map((count): [string, string] => [
      `of-${count}`,
      headings(`Of ${count}`, count),
    ]),
  ]);

  const measure: Trial['measure'] = async (title, routes, send, expected = [200]) => {
    const start = performance.now();
    const answers = [await send()].flat();
    const time = performance.now() - start;
    // The report also covers whatever prepared the case.
    const report = await nextReport();
    results.push({
      title,
      routes,
      expected,
      time,
      statuses: [...new Set(answers.map(({ status }) => status))],
      ...report,
    });
    return answers.at(-1) as (typeof answers)[number];
  };
  try {
    for (const cases of CASES) await cases({ db, client, measure });
  } finally {
    await stopWatching();
  }
}

function print(engine: string, results: Result[]): void {
  const peak = (name: keyof Report): number => Math.max(...results.map((result) => result[name]));
  const figures = (of: (name: keyof Report) => number): string[] => [
    formatTime(of('read')),
    of('save') > 0 ? formatTime(of('save')) : '',
    formatBytes(of('server')),
    formatBytes(of('total')),
  ];
  printTable(
    `The largest requests, on ${engine}`,
    ['Case', 'Status', 'Time', 'Longest wait', 'Longest small save', 'Peak RSS', 'With workers'],
    [
      ...results.map((result) => [
        result.title,
        result.statuses.join(', '),
        formatTime(result.time),
        ...figures((name) => result[name]),
      ]),
      ['**The worst**', '', '', ...figures(peak)],
    ],
  );
}

function faultsOf(results: Result[], routes: string[]): string[] {
  const covered = new Set(results.flatMap((result) => result.routes));
  return [
    ...results
      .filter(({ read }) => read > LONGEST_WAIT)
      .map(({ title, read }) => `${title}: others waited ${formatTime(read)}`),
    ...results.flatMap(({ title, statuses, expected }) =>
      statuses.filter((status) => !expected.includes(status)).map((status) => `${title}: answered ${status}`),
    ),
    ...routes.filter((route) => !covered.has(route)).map((route) => `no case ran for the route "${route}"`),
  ];
}

/** Sends the largest legal input to every route of the demo wiki, and fails if that holds up other clients. */
export async function benchStalls(): Promise<void> {
  const routes = await allRoutes();
  const folder = mkdtempSync(join(tmpdir(), 'pickled-bench-'));
  const postgres = await startPostgres();
  const rigs = {
    SQLite: new Rig(folder, async () => join(folder, 'wiki.db')),
    PostgreSQL: new Rig(folder, () => postgres.createDatabase()),
  };
  try {
    for (const [engine, rig] of Object.entries(rigs)) {
      const results: Result[] = [];
      const stopped = await runCases(rig, results).then(
        () => [],
        (error) => [`stopped after "${results.at(-1)?.title}": ${error}`],
      );
      await rig.stop();
      print(engine, results);
      for (const fault of [...stopped, ...faultsOf(results, stopped.length > 0 ? [] : routes)]) {
        console.error(`Failed on ${engine}: ${fault}`);
        process.exitCode = 1;
      }
    }
  } finally {
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
