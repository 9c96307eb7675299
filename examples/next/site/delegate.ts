import type { PageDelegate } from 'widget-pages';

export interface Guide {
  path: string;
  title: string;
  lead: string;
  words: number;
}

/** What the site gives a page, and through it the page's widgets. */
export interface SiteDelegate extends PageDelegate {
  otherGuides(): Promise<Guide[]>;
}
