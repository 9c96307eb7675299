import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from 'test-rig/postgres';
import { Rig } from '../pages/site.js';
import { formatTime, printTable } from '../report.js';
import { LONGEST_WAIT } from '../stalls/watched-wiki.js';
import { mergeAlone } from './alone.js';
import { type Case, saveCases, undoCases } from './cases.js';
import { gitVersion, mergeWithGit } from './git.js';
import type { Result } from './result.js';
import { mergeServed, type Served } from './served.js';

const ENGINES = ['SQLite', 'PostgreSQL'] as const;

interface Row {
  each: Case;
  git: Result | undefined;
  alone: Result;
  /** For each of the engines. */
  served: Served[];
}

async function measure(cases: Case[], folder: string): Promise<Row[]> {
  const git = gitVersion();
  console.log(git ? `Beside ${git}\n` : 'git is skipped: `git --version` does not run here.\n');
  const rows: Row[] = [];
  for (const each of cases) {
    const byGit = git ? await mergeWithGit(each, folder) : undefined;
    rows.push({ each, git: byGit, alone: await mergeAlone(each), served: [] });
  }

  const postgres = await startPostgres();
  const databases = {
    SQLite: async () => join(folder, 'wiki.db'),
    PostgreSQL: () => postgres.createDatabase(),
  };
  try {
    for (const engine of ENGINES) {
      const rig = new Rig(folder, databases[engine]);
      const results = await mergeServed(rig, cases).finally(() => rig.stop());
      for (const row of rows) row.served.push(results.get(row.each) as Served);
    }
  } finally {
    await postgres.stop();
  }
  return rows;
}

function formatWait(milliseconds: number): string {
  return Number.isFinite(milliseconds) ? formatTime(milliseconds) : 'failed';
}

function print(title: string, request: string, rows: Row[]): void {
  const cell = (result?: Result): string =>
    result ? `${result.outcome}, ${formatTime(result.time)}` : 'skipped';
  const longestSave = (engine: number): number =>
    Math.max(...rows.map(({ served }) => (served[engine] as Served).others.save));
  printTable(
    title,
    [
      'Text',
      '`git merge-file`',
      'Our merge alone',
      ...ENGINES.flatMap((name) => [`${request} on ${name}`, 'Longest wait']),
    ],
    [
      ...rows.map(({ each, git, alone, served }) => [
        each.title,
        cell(git),
        cell(alone),
        ...served.flatMap((result) => [cell(result), formatWait(result.others.read)]),
      ]),
      [
        'Longest small save meanwhile',
        '',
        '',
        ...ENGINES.flatMap((_, at) => ['', formatWait(longestSave(at))]),
      ],
    ],
  );
}

function faultsOf({ each: { title }, alone, served }: Row): string[] {
  const wrong = (where: string, { outcome }: Result): string[] =>
    outcome === 'merged' || outcome === 'conflict' ? [] : [`${where}: ${title}: ${outcome}`];
  return [
    ...wrong('alone', alone),
    ...served.flatMap((result, at) => {
      const [where, { read }] = [`on ${ENGINES[at]}`, result.others];
      const late = read > LONGEST_WAIT ? [`${where}: ${title}: others waited ${formatTime(read)}`] : [];
      return [...wrong(where, result), ...late];
    }),
  ];
}

/** Merges long texts beside git, and fails if the demo wiki gets one wrong or holds up its readers over it. */
export async function benchMerges(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'pickled-bench-'));
  try {
    const rows = await measure([...saveCases(), ...undoCases()], folder);
    print(
      'Two edits of 400,000 characters',
      'Second save',
      rows.filter(({ each }) => !each.isUndo),
    );
    print(
      'The undo of a rewrite, after another',
      'Undo',
      rows.filter(({ each }) => each.isUndo),
    );
    for (const fault of rows.flatMap(faultsOf)) {
      console.error(`Failed ${fault}`);
      process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
