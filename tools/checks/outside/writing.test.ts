// Real documents in the editor of the whole page. They are not part of the project: SHARED names their folder.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium, scratchFolder, startScript, watchedTab } from 'test-rig';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { ROOT, run } from '../src/repository.fixture.js';

const { SHARED } = process.env;
const FOLDER = SHARED && join(SHARED, 'documents');
const DOCUMENTS = FOLDER
  ? readdirSync(FOLDER, { recursive: true }).filter((file) => /\/.*\.md$/.test(file))
  : [];
const WIKI = join(ROOT, 'apps/demo/bin/pickled-wiki.js');
const TEXT = '.pw-writer .pw-root > .pw-content > .ProseMirror';
/** The kinds of widget that are one element of the editor each. */
const ELEMENTS = { heading: '.pw-block.header', code: '.pw-block.pw-code' };
const NEW_WORD = 'Zqxjv';

async function serveImported(file) {
  const cwd = scratchFolder();
  const path = (await run(process.execPath, [WIKI, 'import', join(FOLDER, file)], { cwd })).trim();
  const flags = ['--port', '0', '--edit', 'anyone', '--no-rate-limit'];
  return (await startScript([WIKI, 'serve', ...flags], { cwd })) + path;
}

function wordsOf({ kind, contents, items }) {
  // What is typed at the end of a link is no part of it.
  const text =
    kind === 'text' ? contents.replace(/\p{L}*<\/a>|<[^>]*>|&\w+;/gu, ' ') : (contents ?? items[0].text);
  return text.match(/\p{L}{3,}/gu) ?? [];
}

/** How to find a word of each widget of a kind, those with the most varied markup first. */
function targetsOf(blocks, kind, shown) {
  const variety = ({ contents = '' }) => new Set(contents.match(/<\w+| [\w-]+=/g)).size;
  const isTold = (word) => ELEMENTS[kind] || shown.split(word).length === 2;
  return blocks
    .filter((block) => block.kind === kind)
    .map((block, index) => ({ ...block, index, word: wordsOf(block).find(isTold) }))
    .filter(({ word }) => word)
    .sort((one, other) => variety(other) - variety(one));
}

function select(tab, { kind, index, word }) {
  const scope = ELEMENTS[kind] ? tab.locator(`${TEXT} > ${ELEMENTS[kind]}`).nth(index) : tab.locator(TEXT);
  return scope.evaluate((element, wanted) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (!walker.nextNode().data.includes(wanted));
    const [node, start] = [walker.currentNode, walker.currentNode.data.indexOf(wanted)];
    getSelection().setBaseAndExtent(node, start, node, start + wanted.length);
    document.dispatchEvent(new Event('selectionchange'));
  }, word);
}

function expectOnlyWordChanged(old, now, word) {
  // A renamed heading remembers its address.
  const { 'former anchors': _, ...fields } = now.fields;
  expect([now.key, now.type]).toEqual([old.key, old.type]);
  expect(JSON.stringify(fields)).toContain(NEW_WORD);
  expect.soft(JSON.parse(JSON.stringify(fields).replace(NEW_WORD, word))).toEqual(old.fields);
}

describe.runIf(SHARED)('a real document, written as a whole', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  it.each(DOCUMENTS)('changes only where it is typed in: %s', async (file) => {
    const url = await serveImported(file);
    const { tab, faults } = await watchedTab(browser);
    onTestFinished(() => tab.context().close());
    const get = async (path) =>
      (await tab.request.get(`${url}/${path}`, { headers: { accept: 'application/json' } })).json();
    const statusIs = (text) => tab.locator('.pw-writer-status', { hasText: text }).waitFor();
    const publish = async () => {
      await tab.keyboard.press('Control+s');
      await statusIs('Published');
    };
    const calls = [];
    tab.on('request', (request) => request.method() === 'POST' && calls.push(request.url()));

    const [imported, { blocks }] = [await get('json'), await get('page-document')];
    await tab.goto(url);
    await tab.getByRole('button', { name: 'Edit page' }).click();
    await tab.locator(`${TEXT}:focus`).waitFor();
    await tab.keyboard.press('Control+s');
    await tab.getByText('There are no changes to publish.').waitFor();
    expect(calls.filter((call) => !call.includes('/_events'))).toEqual([]);
    expect(await get('_drafts')).toEqual({ drafts: [] });
    expect(await get('json')).toEqual(imported);

    const shown = await tab.locator(TEXT).textContent();
    const targets = ['text', 'heading', 'code', 'list'].flatMap((kind) => {
      const found = targetsOf(blocks, kind, shown);
      expect(found.length > 0, kind).toBe(blocks.some((block) => block.kind === kind));
      return found.slice(0, 1);
    });

    for (const target of targets) {
      await select(tab, target);
      await tab.keyboard.press('ArrowRight');
      await tab.keyboard.press('x');
      await statusIs('Draft saved');
      expect((await get('_drafts')).drafts).toHaveLength(1);
      await tab.keyboard.press('Backspace');
      await publish();
      expect(await get('json'), `a letter typed and deleted in a ${target.kind}`).toEqual(imported);
    }

    for (const target of targets) {
      const before = await get('json');
      await select(tab, target);
      await tab.keyboard.type(NEW_WORD);
      await publish();
      const after = await get('json');
      const others = ({ children }) =>
        children.map((child) => (child.key === target.key ? child.key : child));
      expect([after.revision, after.fields, others(after)]).toEqual([
        before.revision + 1,
        before.fields,
        others(before),
      ]);
      const [old, now] = [before, after].map(({ children }) =>
        children.find(({ key }) => key === target.key),
      );
      expectOnlyWordChanged(old, now, target.word);
    }

    // Every other text has to come through the editor whole, too.
    const before = await get('json');
    const text = await tab.locator(TEXT).textContent();
    const rest = targetsOf(blocks, 'text', text).filter(({ key }) => key !== targets[0].key);
    for (const target of rest) {
      await select(tab, target);
      await tab.keyboard.insertText(NEW_WORD);
    }
    await publish();
    const after = await get('json');
    expect(after.children).toHaveLength(before.children.length);
    for (const [index, old] of before.children.entries()) {
      const target = rest.find(({ key }) => key === old.key);
      if (target) expectOnlyWordChanged(old, after.children[index], target.word);
      else expect(after.children[index]).toEqual(old);
    }
    expect(faults).toEqual([]);
  });
});
