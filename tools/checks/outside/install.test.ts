// Installs the packages as their users do, outside the checkout. Needs the npm registry.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder, startScript } from 'test-rig';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ENTRIES, PUBLISHED, ROOT, read, run, TSC } from '../src/repository.fixture.js';

/** Without what pnpm sets for its scripts, which would steer npm. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|.*proxy|nodedir))|NODE_PATH)/.test(name),
  ),
);
const tarballs = mkdtempSync(join(tmpdir(), 'pickled-tarballs-'));
const tarballOf = (name) =>
  join(
    tarballs,
    readdirSync(tarballs).find((file) => new RegExp(`^${name}-\\d`).test(file)),
  );

beforeAll(async () => {
  for (const { folder } of PUBLISHED)
    await run('pnpm', ['pack', '--pack-destination', tarballs], { cwd: join(ROOT, folder) });
}, 300_000);
afterAll(() => rmSync(tarballs, { recursive: true }));

async function emptyProjectWith(...packages) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  await run('npm', ['install', '--no-audit', '--no-fund', ...packages], { cwd, env });
  return cwd;
}

/** Compiles and runs a program that imports every entry, then uses both commands. */
async function useEverything(cwd, prefix) {
  const program = `
    ${ENTRIES.map(({ specifier }, index) => `export * as entry${index} from '${prefix}${specifier}';`).join('\n')}
    import { writeFileSync } from 'node:fs';
    import { dumps } from '${prefix}pickle-core';
    import { Heading } from '${prefix}widget-pages';
    import { Widget } from '${prefix}widget-runtime';
    // These compile only if the types are there, and are not \`any\`.
    type Exactly<A, B> = 0 extends 1 & A ? never : [A] extends [B] ? true : never;
    export const typed: [Exactly<ReturnType<typeof dumps>, Uint8Array>, Exactly<Heading['key'], string>] = [true, true];
    writeFileSync('a.pkl', dumps({ shared: new Heading() instanceof Widget }));`;
  writeFileSync(join(cwd, 'use.ts'), program);
  await run(process.execPath, [TSC, '--strict', '--module', 'nodenext', '--types', 'node', 'use.ts'], {
    cwd,
  });
  await run(process.execPath, ['use.js'], { cwd, env });
  const bin = (name) => join(cwd, 'node_modules/.bin', name);
  expect(JSON.parse(await run(bin('pickletools'), ['json', 'a.pkl'], { cwd, env }))).toEqual({
    shared: true,
  });

  const origin = await startScript([bin('pickled-wiki'), 'serve', '--port', '0', '--edit', 'anyone'], {
    cwd,
    env,
  });
  const page = `${origin}/main/welcome`;
  const { key } = (await (await fetch(`${page}/json`)).json()).children.find(
    ({ type }) => type === 'widgets.Heading',
  );
  await fetch(`${page}/_${key}/_ajax/save`, {
    method: 'POST',
    body: new URLSearchParams({ contents: 'Installed' }),
  });
  const document = await (await fetch(page)).text();
  expect(document).toContain('>Installed</h2>');
  for (const [, asset] of document.matchAll(/"(\/[^"]+\?v=\w+)"/g))
    expect((await fetch(origin + asset)).status, asset).toBe(200);
}

const NODE_TYPES = `@types/node@${JSON.parse(read('package.json')).devDependencies['@types/node']}`;

it.each(PUBLISHED)('$name passes publint and attw, and packs its README and licence', async ({ name }) => {
  await run('publint', ['run', '--strict', tarballOf(name)]);
  await run('attw', [tarballOf(name)]);
  const files = (await run('tar', ['-tzf', tarballOf(name)])).split('\n');
  expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
  expect(files.filter((file) => /\.(test|fixture)\./.test(file))).toEqual([]);
});

it.each(PUBLISHED.filter(({ folder }) => folder.startsWith('packages/')))(
  '$name installs alone',
  async ({ name }) => {
    const withNeeds = (each) => {
      const needs = Object.entries(PUBLISHED.find((workspace) => workspace.name === each).dependencies ?? {});
      return [
        each,
        ...needs.filter(([, range]) => range.startsWith('workspace:')).flatMap(([need]) => withNeeds(need)),
      ];
    };
    const cwd = await emptyProjectWith(...new Set(withNeeds(name).map(tarballOf)));
    const names = await run(
      process.execPath,
      ['-e', `import('${name}').then((all) => console.log(Object.keys(all).join()))`],
      { cwd, env },
    );
    expect(names.trim().split(',')).toEqual(Object.keys(await import(name)).sort());
  },
);

it('everything works from tarballs', async () => {
  await useEverything(
    await emptyProjectWith(NODE_TYPES, ...PUBLISHED.map(({ name }) => tarballOf(name))),
    '',
  );
});

it('everything works from a git URL', async () => {
  await useEverything(await emptyProjectWith(NODE_TYPES, `git+${pathToFileURL(ROOT)}`), 'pickled-widgets/');
});
