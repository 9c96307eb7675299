import { stockWidgets } from 'widget-pages';
import { Site } from 'widget-runtime';
import { openStore } from 'widget-sql';
import { Faq } from '@/widgets/faq';
import { Guides } from '@/widgets/guides';
import { Hero } from '@/widgets/hero';
import { SitePage } from '@/widgets/site-page';
import { Tab, Tabs } from '@/widgets/tabs';
import { seed } from './seed';

let opening: Promise<Site<SitePage>> | undefined;

async function open(): Promise<Site<SitePage>> {
  const store = await openStore(process.env.DATABASE ?? 'site.db');
  const site = new Site({ store, root: SitePage, widgets: [Hero, Faq, Tabs, Tab, Guides, ...stockWidgets] });
  await seed(site);
  return site;
}

/** Opened by the first request and not on import, so that a build needs no database. */
export function getSite(): Promise<Site<SitePage>> {
  opening ??= open().catch((error) => {
    opening = undefined;
    throw error;
  });
  return opening;
}
