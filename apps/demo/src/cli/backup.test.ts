import { readdirSync, readFileSync, readlinkSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { link } from 'node:fs/promises';
import { join } from 'node:path';
import { scratchFolder } from 'test-rig';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { contentsOf, freshDatabase } from '../databases.fixture.js';
import { Wiki } from '../wiki/wiki.js';
import { backup } from './maintenance.js';

vi.mock('./terminal.js');
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  return { ...fs, link: vi.fn(fs.link) };
});

describe.each(['with', 'without'])('a backup on a file system %s hard links', (links) => {
  let db: string;
  let folder: string;
  let file: string;

  beforeEach(async () => {
    db = await freshDatabase('sqlite');
    await (await Wiki.open(db)).store.close();
    folder = scratchFolder();
    file = join(folder, 'monday.db');
    vi.mocked(link).mockReset();
    if (links === 'without') vi.mocked(link).mockRejectedValue(Object.assign(new Error(), { code: 'EPERM' }));
  });

  it("is one file, and its owner's alone", async () => {
    await backup(file, { db });
    expect([readdirSync(folder), statSync(file).mode & 0o777]).toEqual([['monday.db'], 0o600]);
    expect(await contentsOf(file)).toEqual(await contentsOf(db));
  });

  it('leaves a file that appears meanwhile', async () => {
    const running = backup(file, { db });
    writeFileSync(file, 'mine');
    await expect(running).rejects.toThrow(/appeared .* never replaces a file/);
    expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['monday.db'], 'mine']);
  });

  it('leaves a link to nowhere, whenever it appears', async () => {
    const running = backup(file, { db });
    symlinkSync('nowhere', file);
    await expect(running).rejects.toThrow(/appeared .* never replaces a file/);
    await expect(backup(file, { db })).rejects.toThrow('exists already');
    expect([readdirSync(folder), readlinkSync(file)]).toEqual([['monday.db'], 'nowhere']);
  });
});
