import type { Page, Widget } from 'widget-runtime';
import { Hero } from '@/widgets/hero';
import type { SitePage } from '@/widgets/site-page';
import type { Guide, SiteDelegate } from './delegate';
import { historyLayout } from './history-layout';
import { GUIDES, pathOf } from './paths';
import { currentUser } from './session';
import { getSite } from './site';

function wordsIn(widget: Widget): string[] {
  return [...(widget.plainText().match(/\S+/g) ?? []), ...[...widget].flatMap(wordsIn)];
}

async function readGuide(id: string): Promise<Guide> {
  const root = await (await getSite()).page(id).open();
  const { title = root.title, lead = '' } = [...root].find((child) => child instanceof Hero) ?? {};
  return { path: pathOf(id), title, lead, words: wordsIn(root).length };
}

/** A page as the one who is asking may see it. */
export async function pageFor(id: string): Promise<Page<SitePage>> {
  const user = await currentUser();
  const delegate: SiteDelegate = {
    reverse: () => `/pages/${id}`,
    user,
    canRead: true,
    canEdit: user !== undefined,
    contentOnly: true,
    layout: historyLayout,
    assets: '/assets',
    signIn: '/sign-in',
    otherGuides: () => Promise.all(GUIDES.filter((other) => other !== id).map(readGuide)),
  };
  return (await getSite()).page(id, delegate);
}
