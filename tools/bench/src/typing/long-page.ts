import { words } from '../pages/content.js';
import type { Rig } from '../pages/site.js';
import { Client } from '../stalls/client.js';
import { times } from '../stalls/inputs.js';

export const WIDGETS = 1000;
const POLLS = 10;
const WIDGETS_OF_CHAPTER = 6;
const CHAPTERS = (WIDGETS - POLLS) / WIDGETS_OF_CHAPTER;
/** A paragraph in the middle of the page has this word. */
export const MIDDLE = 'Midway';

function chapter(index: number): string {
  const [name, other] = [words(1), words(1)];
  const code = [
    `// ${words(5)}`,
    `export async function ${name}(${other}s, limit = ${index}) {`,
    `  const found = await ${other}s.find('${words(2)}');`,
    `  if (found.length > limit) throw new Error('${words(3)}');`,
    '  return found;',
    '}',
  ];
  return [
    `## ${words(3)}`,
    `${words(30)} **${words(2)}** ${words(20)}`,
    `${words(20)} ${index === Math.floor(CHAPTERS / 2) ? MIDDLE : words(1)} ${words(20)} \`${name}\` ${words(10)}`,
    `${words(15)} [${words(2)}](https://example.com/${other}) ${words(15)}`,
    `\`\`\`js\n${code.join('\n')}\n\`\`\``,
    `### ${words(2)}`,
    times(4, () => `- ${words(6)}`).join('\n'),
    words(40),
  ].join('\n\n');
}

export interface LongPage {
  url: string;
  /** The key of its first heading. */
  heading: string;
}

/** Serves a manual of `WIDGETS` widgets that anyone may edit. */
export async function serveLongPage(rig: Rig): Promise<LongPage> {
  const db = await rig.wikiOf([['manual', `# Manual\n\n${times(CHAPTERS, chapter).join('\n\n')}\n`]]);
  const { port } = await rig.serve(db, 'anyone');
  const [client, page] = [new Client(port), '/main/manual'];
  const keys = async (): Promise<string[]> =>
    JSON.parse((await client.get(`${page}/json`)).text).children.map(({ key }: { key: string }) => key);
  const imported = await keys();
  for (let count = 0; count < POLLS; count++)
    await client.call(page, 'add', {
      type: 'wiki.Poll',
      before: imported[(count * 16 + 8) * WIDGETS_OF_CHAPTER],
    });
  const { length } = await keys();
  if (length !== WIDGETS) throw new Error(`The page has ${length} widgets instead of ${WIDGETS}.`);
  return { url: `http://127.0.0.1:${port}${page}`, heading: imported[0] as string };
}
