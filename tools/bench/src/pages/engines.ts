import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from 'test-rig/postgres';
import { printTable } from '../report.js';
import type { Figures } from './measures.js';
import { Rig } from './site.js';

/** Prints a table for each measure, under its name, with a column for each engine. */
export async function measureOnBothEngines(
  measures: Record<string, (rig: Rig) => Promise<Figures>>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'pickled-bench-'));
  const postgres = await startPostgres();
  const rigs = [
    new Rig(folder, async () => join(folder, `${randomUUID()}.db`)),
    new Rig(folder, () => postgres.createDatabase()),
  ];
  try {
    for (const [title, measure] of Object.entries(measures)) {
      const columns: Figures[] = [];
      for (const rig of rigs) columns.push(await measure(rig).finally(() => rig.stop()));
      const rows = Object.keys(columns[0] ?? {}).map((name) => [
        name,
        ...columns.map((figures) => figures[name] ?? ''),
      ]);
      printTable(title, ['', 'SQLite', 'PostgreSQL'], rows);
    }
  } finally {
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
