import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { circlesIn, valueImports } from './floors.fixture.js';
import { PUBLISHED, ROOT } from './repository.fixture.js';

/** From the bottom. */
const RUNTIME_FLOORS = ['state', 'store', 'tree', 'history', 'page', 'drafts', 'live', 'erasure', 'http'];

it.each(PUBLISHED)('$name has no circle of value imports between its folders', async ({ folder }) => {
  const imports = await valueImports(join(ROOT, folder, 'src'));
  expect(imports.length).toBeGreaterThan(0);
  expect(circlesIn(imports)).toEqual({});
});

it("the runtime's folders are its floors, and none imports a value from above", async () => {
  const imports = await valueImports(join(ROOT, 'packages/widget-runtime/src'));
  const folders = imports.flat().flatMap((file) => /^[^/]+(?=\/)/.exec(file) ?? []);
  expect(new Set(folders)).toEqual(new Set(RUNTIME_FLOORS));
  // The files beside the folders lie under them all, except the entry.
  const floorOf = (file) => (file === 'index.ts' ? Infinity : RUNTIME_FLOORS.indexOf(file.split('/')[0]));
  expect(imports.filter(([from, to]) => floorOf(to) > floorOf(from))).toEqual([]);
});

describe('the search for circles', () => {
  function circlesOf(files) {
    const folder = scratchFolder();
    for (const [name, code] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), `${code}\nexport const value = 1;`);
    }
    return valueImports(folder).then(circlesIn);
  }

  const downwards = { 'high/a.ts': "import '../low/a.js';", 'high/b.ts': '', 'low/a.ts': '' };

  it.each([
    "import { value as unused } from '../high/b.js';",
    "import {\n  type A,\n} from '../high/b.js';",
    "export * from '../high/b.js';",
    "export const later = () => import('../high/b.js');",
  ])('finds one that is closed by %j, although no file is in a circle', async (code) => {
    expect((await circlesOf({ ...downwards, 'low/b.ts': code }))['low/']).toEqual([
      'low/b.ts imports high/b.ts',
      'high/a.ts imports low/a.ts',
    ]);
  });

  it('lets types and tests look upwards', async () => {
    const upwards = {
      'low/b.ts': "import type {\n  A,\n} from '../high/b.js';\nexport type { B } from '../high/b.js';",
      'low/b.test.ts': "import '../high/b.js';",
    };
    expect(await circlesOf({ ...downwards, ...upwards })).toEqual({});
  });

  it('follows one through a loose file, inside a folder', async () => {
    const circles = await circlesOf({
      'in/one/a.ts': "import '../two/a.js';",
      'in/one/b.ts': '',
      'in/two/a.ts': "import '../loose.js';",
      'in/loose.ts': "import './one/b.js';",
    });
    expect(Object.keys(circles).sort()).toEqual(['in/one/', 'in/two/']);
  });
});
