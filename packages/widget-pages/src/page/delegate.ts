import type { Delegate, Html, Widget } from 'widget-runtime';
import type { PolicySources } from './document.js';

/** What a page's view gives the host to wrap in its own layout. */
export interface PageDocument {
  /** The name of the view: '' for the page itself, else `history`, `diff` or one of a subclass. */
  view: string;
  title: string;
  /** The stylesheets and scripts that `body` needs. */
  head: Html;
  body: Html;
}

/** A delegate with the optional extras that the one-column page asks for. */
export interface PageDelegate<Connection = unknown> extends Delegate<Connection> {
  /** Makes a whole HTML document. By default a plain one with the page in its middle. */
  layout?(document: PageDocument): Html | Promise<Html>;
  /** The URL path under which the host serves `pageAssets`. By default each page serves them itself. */
  assets?: string;
  /** URLs of scripts that editors' templates rely on, such as jQuery. Readers do not load them. */
  editorScripts?: readonly string[];
  /** Further sources for the Content-Security-Policy of the page's views: `{ 'frame-src': ['https://…'] }`. */
  contentSecurityPolicy?: PolicySources;
  /** Where someone whose login has expired can sign in. */
  signIn?: string;
  /** Opens a page that is new and empty in its editor, with the caret in it. */
  editsNewPages?: boolean;
  /** A URL that answers `?q=` with `[{ title, url }]`, for the link picker. */
  pageSearch?: string;
  /**
   * Where a link in rich text leads. By default a relative one starts from the page's URL. The result is
   * cached, so let it depend on `href` and the page alone.
   */
  resolveLink?(href: string): string;
  /** The URL paths, as resolved, of linked pages that do not exist. Links to them are marked. */
  missingPages?: ReadonlySet<string>;
}

export function delegateOf(widget: Widget): PageDelegate {
  return widget.context.delegate;
}

/** Whether the page is part of a site with a look of its own. */
export function isSite(widget: Widget): boolean {
  return delegateOf(widget).contentOnly === true;
}

/** Whether the viewer gets the widgets' markup and nothing else. */
export function getsContentOnly(widget: Widget): boolean {
  const { canEdit, canSuggest, canModerate } = delegateOf(widget);
  return widget.context.draft?.isPreview || (isSite(widget) && !canEdit && !canSuggest && !canModerate);
}

/** Whether this is today's page, and its viewer may start a draft of it. It costs no query. */
export function offersDrafts({ context }: Widget): boolean {
  return !context.draft && !context.historic && context.page.drafts.available;
}

/** What the URLs below today's page or draft start with, also for a widget of an old revision. */
export function pageBase(widget: Widget): string {
  return widget.context.delegate.reverse().replace(/\/$/, '');
}

export function pageUrl(widget: Widget, ...segments: (string | number)[]): string {
  return [pageBase(widget), ...segments].join('/');
}
