import fc from 'fast-check';
import { describeWith, findChromium } from 'test-rig';
import { expect, it, vi } from 'vitest';
import { heading, section } from '../site.fixture.js';
import { eventually, withBrowser } from './browser.fixture.js';
import { caretAfter, hasClosed, linesIn, statusIs, TEXT, widgetsOf } from './writing.fixture.js';

const viewerOf = (request) => {
  const name = request.headers.get('x-user') ?? 'Ana';
  return { user: { id: name, name } };
};

/** Each line below the title that has words, after the blocks that it is in. */
const shapeOf = (tab) =>
  tab.locator(TEXT).evaluate((editor) => {
    const path = (element) =>
      element === editor
        ? ''
        : path(element.parentElement) + (element.matches('div') ? '' : `${element.localName} `);
    const textOf = (node) =>
      node.data ?? (node.matches('br') ? ' ' : [...node.childNodes].map(textOf).join(''));
    return [...editor.querySelectorAll('h2, h3, p, pre, hr')]
      .filter((line) => line.textContent.trim() || line.matches('hr'))
      .map((line) => [path(line), textOf(line).replace(/\s+/g, ' ').trim()]);
  });

describeWith(findChromium(), 'two people in one draft', () => {
  const start = withBrowser();

  async function share(children) {
    const served = await start(children, { viewerOf });
    const { tab: ana } = served;
    await ana.getByRole('button', { name: 'Edit page' }).click();
    await ana.getByLabel('Draft options').click();
    await ana.getByRole('button', { name: 'Share with editors' }).click();
    const link = await ana.locator('[data-part="shared"] a').getAttribute('href');
    const ben = await served.open({ extraHTTPHeaders: { 'x-user': 'Ben' } });
    await ben.goto('about:blank');
    await ben.goto(link);
    await ben.locator(`${TEXT}:focus`).waitFor();
    const [draft] = await served.site.page('home').drafts.list();
    return { ...served, ana, ben, draft };
  }

  const bothShow = (tabs, lines) => Promise.all(tabs.map((tab) => eventually(() => linesIn(tab), lines)));

  it("shows each the other's words in one paragraph, and no caret moves", async () => {
    const { ana, ben, draft } = await share([section('<p>Start middle end.</p>')]);
    await Promise.all([caretAfter(ana, 'Start'), caretAfter(ben, 'end.')]);
    const [first, last] = [
      ' one two three four five six seven eight',
      ' Alpha beta gamma delta epsilon zeta eta.',
    ];
    await Promise.all([ana.keyboard.type(first, { delay: 90 }), ben.keyboard.type(last, { delay: 90 })]);
    const text = `Start${first} middle end.${last}`;
    await bothShow([ana, ben], ['Home', text]);
    await eventually(() => widgetsOf(draft.page), [`Section <p>${text}</p>`]);
  });

  it.each([
    [0, 0],
    [300, 0],
    [0, 1300],
  ])('keeps lines apart that both begin alike, %i ms from the server and %i ms apart', async (delay, lag) => {
    const { ana, ben } = await share([section('<ul><li>first</li></ul>')]);
    const lines = [
      [ana, 'We need to book the room', 'Ask Cy about the budget'],
      [ben, 'We need to fix the build', 'Ask Di about the release'],
    ];
    const write = async ([tab, ...own]) => {
      await tab.route('**/write-page', (route) => setTimeout(() => route.continue().catch(() => {}), delay));
      await caretAfter(tab, 'first');
      await tab.waitForTimeout(tab === ben ? lag : 0);
      await tab.keyboard.type(`\n${own.join('\n')}`, { delay: 150 });
    };
    await Promise.all(lines.map(write));
    const expected = ['Home', 'first', ...lines.flatMap(([, ...own]) => own)].sort();
    for (const tab of [ana, ben]) await eventually(async () => (await linesIn(tab)).sort(), expected);
  });

  it('keeps one table when each adds a row', async () => {
    const { ana, ben, draft } = await share([section('<table><tr><td>Who</td><td>What</td></tr></table>')]);
    const addRow = async ([tab, ...cells]) => {
      await caretAfter(tab, 'What');
      for (const cell of cells) {
        await tab.keyboard.press('Tab');
        await tab.keyboard.type(cell, { delay: 250 });
      }
    };
    await Promise.all(
      [
        [ana, 'Ann', 'docs'],
        [ben, 'Bob', 'tests'],
      ].map(addRow),
    );
    const rows = async () =>
      (await draft.page.open())[Symbol.iterator]().next().value.plainText().split('\n').sort();
    await eventually(rows, ['Ann\tdocs', 'Bob\ttests', 'Who\tWhat']);
    expect(await ben.locator('.pw-writer table').count()).toBe(1);
  });

  it('takes the caret along when the other makes its sentence a heading', async () => {
    const { ana, ben } = await share([section('<p>First one. Second one.</p>')]);
    await ben.route('**/write-page', (route) => setTimeout(() => route.continue().catch(() => {}), 600));
    await Promise.all([caretAfter(ana, 'First one. '), caretAfter(ben, 'Second one.')]);
    await Promise.all([
      ben.keyboard.type(' And Ben goes on typing', { delay: 150 }),
      ana.keyboard.type('\n## '),
    ]);
    await bothShow([ana, ben], ['Home', 'First one.', 'Second one. And Ben goes on typing']);
  });

  it('merges what was typed offline by words, and keeps both versions of one', async () => {
    const { ana, ben } = await share([section('<p>The red hat</p>')]);
    await ben.context().setOffline(true);
    for (const [tab, ending] of [
      [ben, 'der'],
      [ana, 'dish'],
    ]) {
      await caretAfter(tab, 'red');
      await tab.keyboard.type(ending);
    }
    await Promise.all([statusIs(ana, 'Draft saved'), statusIs(ben, 'Offline. Kept in this browser.')]);
    await ben.context().setOffline(false);
    await bothShow([ana, ben], ['Home', 'The reddish redder hat']);
  });

  it("undoes one's own typing and not the other's", async () => {
    const { ana, ben, draft } = await share([section('<p>Start.</p>')]);
    await caretAfter(ana, 'Start.');
    await ana.keyboard.type(' Red blue.');
    await bothShow([ben], ['Home', 'Start. Red blue.']);
    await caretAfter(ben, 'Red');
    await ben.keyboard.type(' green');
    await bothShow([ana], ['Home', 'Start. Red green blue.']);
    for (let times = 0; times < 4; times++) await ana.keyboard.press('Control+z');
    await eventually(
      async () => (await widgetsOf(draft.page))[0].replaceAll(' ', ''),
      'Section<p>Start.green</p>',
    );
  });

  it('lets a composition end before it changes that line', async () => {
    const { ana, ben, draft } = await share([section('<p>One two</p><p>Three</p>')]);
    await caretAfter(ana, 'two');
    await ana.keyboard.type(' ');
    const session = await ana.context().newCDPSession(ana);
    const compose = (text) =>
      session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await compose('に');
    await caretAfter(ben, 'Three');
    await ben.keyboard.type(' four');
    await bothShow([ana], ['Home', 'One two に', 'Three four']);
    await compose('にほ');
    await caretAfter(ben, 'One');
    await ben.keyboard.type(' more');
    await eventually(async () => (await widgetsOf(draft.page))[0].includes('One more'), true);
    await compose('にほん');
    await session.send('Input.insertText', { text: '日本' });
    await bothShow([ana, ben], ['Home', 'One more two 日本', 'Three four']);
  });

  it('keeps what is typed in a text that the other has deleted', async () => {
    const { ana, ben } = await share([heading('Plan'), section('<p>Old</p>')]);
    await ben.context().setOffline(true);
    await caretAfter(ben, 'Old');
    await ben.keyboard.type(' but good');
    await caretAfter(ana, 'Old');
    for (let times = 0; times < 4; times++) await ana.keyboard.press('Backspace');
    await statusIs(ana, 'Draft saved');
    await ben.context().setOffline(false);
    await bothShow([ana, ben], ['Home', 'Plan', 'Old but good']);
  });

  it('carries on in a new draft when the other publishes', async () => {
    const { ana, ben, page } = await share([section('<p>Start</p>'), heading('End')]);
    await caretAfter(ana, 'Start');
    await ana.keyboard.type(' here');
    await bothShow([ben], ['Home', 'Start here', 'End']);
    await ana.keyboard.press('Control+s');
    for (const tab of [ana, ben]) await statusIs(tab, 'Published');
    expect(await ben.getByText('cannot be saved').count()).toBe(0);
    await caretAfter(ben, 'End');
    await ben.keyboard.type(' of it');
    await ben.keyboard.press('Control+s');
    await eventually(() => widgetsOf(page), ['Section <p>Start here</p>', 'Heading End of it']);
  });

  it('tells one when the other discards the draft, and lets them leave', async () => {
    const { ana, ben, draft } = await share([section('<p>Start</p>')]);
    await draft.discard();
    await statusIs(ben, 'Not saved');
    await ben.getByRole('button', { name: 'Continue in a new draft' }).waitFor();
    await ana.getByRole('button', { name: 'Close', exact: true }).click();
    await hasClosed(ana);
  });

  /** Waits until both screens say what the draft does, and gives its words. */
  async function settled({ ana, ben, draft }) {
    const wordsOf = (lines) => lines.join(' ').split(/\s+/).filter(Boolean);
    const stored = async () => wordsOf([...(await draft.page.open())].map((widget) => widget.plainText()));
    const agree = async () => {
      expect(wordsOf((await shapeOf(ana)).map(([, text]) => text))).toEqual(await stored());
      expect(await shapeOf(ben)).toEqual(await shapeOf(ana));
    };
    for (const tab of [ana, ben]) await statusIs(tab, 'Draft saved');
    await vi.waitFor(agree, { timeout: 20_000 });
    return stored();
  }

  const SEEDS = process.env.SEEDS?.split(',').map(Number) ?? [1];
  it.each(SEEDS)('ends random typing with both screens equal to the draft, seed %i', async (seed) => {
    const { ana, ben, draft } = await share([
      heading('Plan'),
      section('<p>Alpha beta gamma.</p><ul><li>Delta</li><li>Epsilon</li></ul>'),
      heading('Notes'),
      section('<p>Zeta eta theta.</p>'),
    ]);
    const moves = ['ArrowUp', 'ArrowUp', 'ArrowDown', 'Control+End', 'Enter', 'Enter'];
    const texts = ['\n## ', '\n- ', '\n> ', '\n---', '\n[ ] '];
    const step = fc.record({ kind: fc.nat(moves.length + texts.length + 6), pause: fc.nat(250) });
    const typed = [];
    const write = async (tab, letter) => {
      const steps = fc.sample(step, { seed: seed * 100 + letter.charCodeAt(0), numRuns: 40, unbiased: true });
      await caretAfter(tab, 'gamma.');
      for (const [index, { kind, pause }] of steps.entries()) {
        if (moves[kind]) await tab.keyboard.press(moves[kind]);
        // Words go in at the ends of lines, where they cut none of the other's in two.
        await tab.keyboard.press('End');
        typed.push(`${letter}${index}${letter}`);
        await tab.keyboard.type(`${texts[kind - moves.length] ?? ' '}${letter}${index}${letter}z`, {
          delay: 15,
        });
        await tab.keyboard.press('Backspace');
        await tab.waitForTimeout(pause);
      }
    };
    await Promise.all([write(ana, 'a'), write(ben, 'b')]);

    const text = (await settled({ ana, ben, draft })).join(' ');
    expect([...typed, 'Alpha', 'Epsilon', 'theta'].filter((word) => !text.includes(word))).toEqual([]);
  });

  it.each(SEEDS)(
    'does so too after deleting, selecting and undoing on a slow network, seed %i',
    async (seed) => {
      const shared = await share([
        heading('Plan'),
        section('<p>Alpha beta.</p><ul><li>Gamma</li></ul>'),
        heading('Notes'),
        section('<p>Delta.</p>'),
      ]);
      const presses =
        'Backspace Backspace Control+Backspace Delete Enter Home End ArrowLeft ArrowUp ArrowDown Shift+ArrowLeft Shift+ArrowDown Control+z Control+b Alt+Shift+ArrowUp'.split(
          ' ',
        );
      const texts = ['ab', ' cd', ' ef gh', 'i ', '\n## j', '\n- k', '\n> l', '\n```\nm', '\n---n'];
      const step = fc.record({ kind: fc.nat(presses.length + texts.length - 1), pause: fc.nat(150) });
      const write = async (tab, person) => {
        const steps = fc.sample(step, { seed: seed * 10 + person, numRuns: 90, unbiased: true });
        let requests = 0;
        const slowly = (route) =>
          setTimeout(() => route.continue().catch(() => {}), 2 * steps[requests++ % steps.length].pause);
        await tab.route(/write-page|page-document/, slowly);
        await caretAfter(tab, 'beta');
        for (const { kind, pause } of steps) {
          await (presses[kind]
            ? tab.keyboard.press(presses[kind])
            : tab.keyboard.type(texts[kind - presses.length]));
          await tab.waitForTimeout(pause);
        }
      };
      await Promise.all([write(shared.ana, 1), write(shared.ben, 2)]);
      expect((await settled(shared)).length).toBeGreaterThan(0);
    },
  );
});
