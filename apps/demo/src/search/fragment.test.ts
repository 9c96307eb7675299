import { describeInBrowsers } from 'test-rig';
import { beforeAll, expect, it } from 'vitest';
import { Code, Heading } from 'widget-pages';
import { times } from '../client.fixture.js';
import { suiteSite } from '../site.fixture.js';
import { resultLinks, searchUrl, storePage } from './search.fixture.js';

const FILLER = times(40, (index) => `<p>Filler number ${index} goes on.</p>`).join('');
const heading = (contents: string) => Object.assign(new Heading(), { contents });
const PASSAGES = [
  '<p>A well-known Crème-brûlée, salt &amp; <b>pep</b>per (100%) is served.</p>',
  '<details><summary>More</summary><p>The folded gherkin lies here.</p></details>',
  '<ul><li>Storage</li><li>of jars</li></ul>',
  '<table><tr><td>left cell</td><td>right cell</td></tr></table>',
  '<p>我们今天在厨房里做泡菜和米饭。然后休息，再吃饭。</p>',
  '<p>See <img src="/-/assets/icon.svg" alt="a described picture"> okra grows in the sun.</p>',
];

const site = suiteSite('sqlite');

beforeAll(() =>
  storePage(site, 'Long Manual', [
    heading('Storage'),
    `<p>This manual is on education.</p>${FILLER}${PASSAGES.join(FILLER)}${FILLER}`,
    heading('Fermenting'),
    FILLER,
    'The cat sat.',
    heading('Code'),
    Object.assign(new Code(), {
      contents: `${'pass\n'.repeat(80)}  x  =  os.walk(a-b)\n${'pass\n'.repeat(80)}`,
    }),
    heading('End'),
    FILLER,
  ]),
);

it('prefers the heading that is a phrase to a list of contents that names it', async () => {
  const contents = '<ul><li>Brine strength</li><li>Jar sizes</li></ul>';
  const wanted = heading('Brine strength');
  await storePage(site, 'Listed', [contents, wanted]);
  expect(resultLinks(await site.guest.read(searchUrl('"brine strength"')))).toEqual([
    `/main/listed#_${wanted.key}`,
  ]);
});

it('opens the top for a match in the title', async () => {
  expect(resultLinks(await site.guest.read(searchUrl('manual')))).toEqual(['/main/long-manual']);
});

describeInBrowsers('a result opens at the match', (open) => {
  it.each([
    ['brulee', 'Crème-brûlée'],
    ['"salt pepper"', 'Crème-brûlée'],
    ['gherk', 'folded gherkin'],
    ['storage', 'of jars'],
    ['"storage of jars"', 'of jars'],
    ['"cell right"', 'right cell'],
    ['泡菜', '泡菜'],
    ['okra', 'okra'],
    ['fermenting', 'Fermenting'],
    ['long cat', 'The cat'],
    ['walk', 'os.walk'],
  ])('for %s', async (query, passage) => {
    const tab = await open({ viewport: { width: 1440, height: 600 } });
    await tab.goto(site.origin + searchUrl(query));
    await tab.click('.title');
    await tab.waitFor('.pw-root');
    const isInSight = (wanted: string) => {
      const walker = document.createTreeWalker(
        document.querySelector('.pw-children') as Node,
        NodeFilter.SHOW_TEXT,
      );
      while (!(walker.nextNode() as Text).data.includes(wanted));
      const [node, range] = [walker.currentNode as Text, new Range()];
      range.setStart(node, node.data.indexOf(wanted));
      range.setEnd(node, range.startOffset + 1);
      const { top, bottom } = range.getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight && node.parentElement?.checkVisibility();
    };
    await expect.poll(() => tab.evaluate(isInSight, passage), { timeout: 10_000 }).toBe(true);
  });
});
