import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from 'test-rig';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { filesIn, ROOT, read, run, TSC } from './repository.fixture.js';

const PAGES = filesIn('.').filter((file) => file.endsWith('.md') && !/\/(fixtures|welcome)\//.test(file));

const BLOCKS = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(js|ts)\n(.*?)^```$/gms)].map(([, language, code], index) => ({
    name: `${page.replace(/\.md$/, '').replaceAll('/', '-')}-${index + 1}`,
    language,
    code,
  })),
);

/** Inside this package, so that the examples find the libraries. */
const FOLDER = join(import.meta.dirname, '../.scratch');

beforeAll(async () => {
  mkdirSync(FOLDER, { recursive: true });
  for (const { name, language, code } of BLOCKS) writeFileSync(join(FOLDER, `${name}.${language}`), code);
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: ['node'],
    skipLibCheck: true,
  };
  writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  await run(process.execPath, [TSC, '-p', FOLDER]);
});
afterAll(() => rmSync(FOLDER, { recursive: true, force: true }));

it.each(BLOCKS)('$name runs, and prints what its comments say', async ({ name, code }) => {
  const output = await run(process.execPath, [join(FOLDER, `${name}.js`)], {
    cwd: scratchFolder(),
    timeout: 60_000,
  });
  const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map((match) => match[1]);
  const flat = output.replace(/\s+/g, ' ');
  expect(
    promised.filter((line) => !flat.includes(line)),
    output,
  ).toEqual([]);
});

it("the tutorial's poll counts votes that arrive together", async () => {
  const { QuickPoll } = await import(pathToFileURL(join(FOLDER, 'docs-first-widget-2.js')).href);
  const { memoryStore, Site } = await import('widget-runtime');
  const page = new Site({ store: memoryStore(), root: QuickPoll }).page('poll');
  const { root: state } = await page.create(new QuickPoll());
  const vote = (answer) => {
    const init = {
      method: 'POST',
      body: new URLSearchParams({ answer }),
      headers: { 'widget-state': state },
    };
    return page.handle(new Request('http://localhost/poll/_ajax/vote', init));
  };
  await Promise.all(['yes', 'yes', 'no'].map(vote));
  expect(String((await page.open()).render())).toMatch(/Yes \(2\).*No \(1\)/s);
});

it('each note for the next release begins with the packages that it is about', () => {
  const notes = readdirSync(join(ROOT, '.changeset')).filter((file) => file.endsWith('.md'));
  const opening = /^---\n(["'][\w-]+["']: (patch|minor|major)\n)*---\n/;
  expect(notes.filter((file) => !opening.test(read(`.changeset/${file}`)))).toEqual([]);
});

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(PAGES)('%s has no dead link', (page) => {
  const prose = read(page)
    .replace(/^```.*?^```$/gms, '')
    .replace(/`[^`\n]*`/g, '');
  const dead = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});
