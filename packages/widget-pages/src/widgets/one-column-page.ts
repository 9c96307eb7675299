import * as v from 'valibot';
import {
  ajax,
  type Html,
  html,
  labelOf,
  preferred,
  view,
  type Widget,
  type WidgetClass,
} from 'widget-runtime';
import { renderDiff } from '../history/diff-view.js';
import { listRevisions, renderHistory, renderRevisionBar } from '../history/history-view.js';
import { pageAssets } from '../page/assets.js';
import { Container } from '../page/container.js';
import { delegateOf, type PageDocument, pageUrl } from '../page/delegate.js';
import { documentResponse } from '../page/document.js';
import { allowCaching } from '../page/fragment-cache.js';
import { type MenuLink, renderFrame, withoutMenus } from '../page/frame.js';
import type { ClassHints } from '../page/hints.js';
import { keptOrChecked, shortText, wholeNumber, widgetKey } from '../schemas.js';
import { template } from '../template.js';

const article = template('article');
const editor = template('editors/page');
const head = template('head');
const header = template('page-header');
const layout = template('layout');

const LISTING_HEADERS = {
  'content-type': 'application/json; charset=utf-8',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  vary: 'accept',
};

const PageFields = v.object({
  title: v.optional(v.pipe(shortText(300), v.trim(), v.nonEmpty('A page needs a title.'))),
  category: v.optional(v.pipe(shortText(100), v.trim())),
});
const HistoryQuery = v.object({ before: v.optional(wholeNumber(1)), widget: v.optional(widgetKey) });
const RevisionPair = v.object({ a: wholeNumber(0), b: wholeNumber(1) });

/**
 * The root of a page: a title above a column of widgets, with views of its history.
 *
 * @example new Site({ store, root: OneColumnPage, widgets: stockWidgets })
 */
export class OneColumnPage extends Container {
  static override type = 'widgets.OneColumnPage';
  static override label = 'Page';
  static override cssContainer = 'pw-root';
  static insertable = false;

  title = 'Untitled';
  category = '';

  override render(): Html {
    return html`${header.render(this, { historyUrl: pageUrl(this, 'history') })}${this.renderChildren()}`;
  }

  override renderEdit(): Html {
    return editor.render(this);
  }

  override plainText(): string {
    return this.title;
  }

  /** The entries in the menu beside a widget of this page. They may not depend on the viewer. */
  menuLinks(widget: Widget): MenuLink[] {
    return [
      { label: 'History', url: pageUrl(this, widget.parent ? `history?widget=${widget.key}` : 'history') },
    ];
  }

  /** The whole page with its editor, for a host that puts it into a document of its own. */
  renderArticle(): Html {
    const choices = this.context.page.widgets.map((type: WidgetClass & ClassHints) => ({
      type: type.type,
      label: labelOf(type),
      description: type.description,
    }));
    return article.render(this, { frame: renderFrame(this), delegate: delegateOf(this), choices });
  }

  /** The stylesheets and scripts that `body` needs. A page without scripts gets none. */
  renderHead(body: Html): Html {
    const { assets = pageUrl(this, 'assets'), editorScripts } = delegateOf(this);
    const markup = String(body);
    const editing = markup.includes('<template class="pw-chrome"');
    const url = (name: string): string => pageAssets.url(assets, name);
    return head.render(this, {
      styles: ['page.css', ...(editing ? ['editor.css'] : [])].map(url),
      pageScript: (editing || /<script|<button[^>]* data-post=/.test(markup)) && url('page.js'),
      editorScript: editing && url('editor.js'),
      editorScripts,
    });
  }

  /** Answers with `body` in the host's layout. For the views of a subclass. */
  protected async respond(request: Request, parts: Omit<PageDocument, 'head'>): Promise<Response> {
    const document = { ...parts, head: this.renderHead(parts.body) };
    const whole = (await delegateOf(this).layout?.(document)) ?? layout.render(null, document);
    return documentResponse(whole, request, { nonce: this.context.nonce });
  }

  @ajax('edit')
  edit(): Html {
    return this.renderEdit();
  }

  @ajax('save', v.object({ title: v.optional(v.string()), category: v.optional(v.string()) }))
  save({ title, category }: v.InferOutput<typeof PageFields>): Html {
    Object.assign(this, {
      title: keptOrChecked(PageFields, 'title', title, this.title),
      category: keptOrChecked(PageFields, 'category', category, this.category),
    });
    this.freeze();
    return this.render();
  }

  /** @internal */
  @view('')
  async viewPage(_args: unknown, request: Request): Promise<Response> {
    allowCaching(this);
    const bar = this.context.historic && (await renderRevisionBar(this));
    return this.respond(request, { view: '', title: this.title, body: html`${bar}${this.renderArticle()}` });
  }

  /** @internal What the editor fetches to bring an open page up to date. */
  @view('content')
  viewContent(): { revision: number | undefined; frame: Html } {
    allowCaching(this);
    return { revision: this.context.revision?.number, frame: renderFrame(this) };
  }

  /** @internal The page alone and read-only, for a frame in another site. */
  @view('embed')
  async viewEmbed(_args: unknown, request: Request): Promise<Response> {
    const { page, revision, nonce } = this.context;
    const root = withoutMenus((await page.open(revision?.number)) as OneColumnPage);
    const body = root.renderArticle();
    const document = layout.render(null, {
      title: this.title,
      head: root.renderHead(body),
      body,
      embedded: true,
    });
    return documentResponse(document, request, { nonce, embeddable: true });
  }

  /** @internal */
  @view('history', HistoryQuery)
  async viewHistory(query: v.InferOutput<typeof HistoryQuery>, request: Request): Promise<unknown> {
    const listing = await listRevisions(this, query);
    if (preferred(request, 'accept', ['text/html', 'application/json']) === 'application/json') {
      return Response.json(listing, { headers: LISTING_HEADERS });
    }
    const body = await renderHistory(this, listing, query);
    const response = await this.respond(request, {
      view: 'history',
      title: `History of ${this.title}`,
      body,
    });
    response.headers.append('vary', 'accept');
    return response;
  }

  /** @internal Where the history's form leads. */
  @view('compare', RevisionPair)
  viewComparison({ a, b }: v.InferOutput<typeof RevisionPair>): Response {
    const location = pageUrl(this, 'diff', Math.min(a, b), Math.max(a, b));
    return new Response(null, { status: 302, headers: { location } });
  }

  /** @internal */
  @view('diff/:a/:b', RevisionPair)
  async viewDiff({ a, b }: v.InferOutput<typeof RevisionPair>, request: Request): Promise<Response> {
    const body = await renderDiff(this, a, b);
    return this.respond(request, { view: 'diff', title: `Changes to ${this.title}`, body });
  }

  /** @internal */
  @view('assets/:name', v.object({ name: v.string() }))
  viewAsset({ name }: { name: string }, request: Request): Response {
    return pageAssets.serve(name, request);
  }
}
