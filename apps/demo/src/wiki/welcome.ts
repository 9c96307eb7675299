import { readFile } from 'node:fs/promises';
import { Columns, Section } from 'widget-pages';
import { WidgetError } from 'widget-runtime';
import { Poll } from '../widgets/poll.js';
import { WikiPage } from '../widgets/wiki-page.js';
import { type Address, MAIN_SPACE } from './address.js';
import { listSpaces } from './catalog.js';
import type { Wiki } from './wiki.js';

export const WELCOME: Address = { space: MAIN_SPACE, slug: 'welcome' };

const AUTHOR = { id: 'pickled-wiki', name: 'Pickled Wiki' };

/** Each is a Markdown file in `welcome/`. */
const SLUGS = ['welcome', 'editing', 'history', 'under-the-lid'];

/** Adds what Markdown cannot say. */
function addColumns(root: WikiPage): void {
  const [left, right] = root.append(new Columns());
  const contents =
    '<p>These two widgets sit in <strong>columns</strong>. Vote, or point at a widget above and drag it in by its handle.</p>';
  left?.append(Object.assign(new Section(), { contents }));
  right?.append(
    Object.assign(new Poll(), {
      question: 'Which is the best pickle?',
      options: ['Dill', 'Lime', 'Protocol 5'],
    }),
  );
}

/** Writes the welcome pages into a wiki that has never had a page. Several servers may try at once. */
export async function welcome(wiki: Wiki): Promise<void> {
  if ((await listSpaces(wiki.db)).length > 0) return;
  const { SourceDocument } = await import('widget-pages/documents');
  for (const slug of SLUGS) {
    const root = new WikiPage();
    const text = await readFile(new URL(`../../welcome/${slug}.md`, import.meta.url), 'utf8');
    await new SourceDocument(text, 'markdown').applyTo(root);
    root.category = 'Guide';
    if (slug === WELCOME.slug) addColumns(root);
    await wiki.create({ space: MAIN_SPACE, slug }, root, { user: AUTHOR }).catch((error) => {
      if (!(error instanceof WidgetError && error.status === 409)) throw error;
    });
  }
}
