import { existsSync, linkSync, readdirSync, renameSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { scratchFolder } from 'test-rig';
import { beforeEach, expect, test, vi } from 'vitest';
import { open, save } from '../databases.fixture.js';
import { copyStore } from '../index.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, linkSync: vi.fn(fs.linkSync) };
});

let folder: string;
let file: string;

beforeEach(() => {
  folder = scratchFolder();
  file = join(folder, 'site.db');
  const before = process.umask(0);
  return () => process.umask(before);
});

function modesIn(place: string) {
  const mode = (name) => (statSync(join(place, name)).mode & 0o777).toString(8);
  return Object.fromEntries(readdirSync(place).map((name) => [name, mode(name)]));
}

/** The modes in a folder during a migration, when a new file still has a rollback journal, and after it. */
async function modesWhileOpening(location: string, place = folder) {
  let early: unknown;
  await save(await open(location, { schemas: { site: [async () => (early = modesIn(place))] } }), 'a');
  return [early, modesIn(place)];
}

const all = (mode: string) => [
  { 'site.db': mode, 'site.db-journal': mode },
  { 'site.db': mode, 'site.db-shm': mode, 'site.db-wal': mode },
];

test("a new database and the files beside it are their owner's alone", async () => {
  expect(await modesWhileOpening(file)).toEqual(all('600'));
});

test('so is one behind a symbolic link', async () => {
  const link = join(scratchFolder(), 'link.db');
  symlinkSync(file, link);
  expect(await modesWhileOpening(link)).toEqual(all('600'));
});

test('so is one on a file system without hard links', async () => {
  vi.mocked(linkSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('not supported'), { code: 'EPERM' });
  });
  expect(await modesWhileOpening(file)).toEqual(all('600'));
});

test('so is a copy, while it is being made', async () => {
  const source = join(scratchFolder(), 'source.db');
  await open(source);
  let early: unknown;
  await copyStore(source, file, { finish: async () => (early = modesIn(folder)) });
  expect([early, modesIn(folder)]).toEqual([all('600')[0], { 'site.db': '600' }]);
});

test('an existing file keeps its mode', async () => {
  writeFileSync(file, '', { mode: 0o660 });
  expect(await modesWhileOpening(file)).toEqual(all('660'));
});

test('a file that has gone is not made anew by a later connection', async () => {
  const { db } = await open(file);
  await sql`select 1`.execute(db);
  renameSync(file, `${file}.moved`);
  const snapshot = db.transaction().setAccessMode('read only');
  await expect(snapshot.execute(async () => {})).rejects.toMatchObject({ status: 503 });
  expect(existsSync(file)).toBe(false);
});
