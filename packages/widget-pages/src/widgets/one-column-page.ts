import * as v from 'valibot';
import { ajax, Html, html, preferred, view, type Widget, WidgetError } from 'widget-runtime';
import { renderBlame } from '../blame/blame-view.js';
import { checkProgress, renderDraftBar, renderDraftNotice, viewDraftBar } from '../drafts/bar.js';
import { renderDraftList } from '../drafts/list-view.js';
import { renderReview } from '../drafts/review-view.js';
import { field } from '../fields/field.js';
import { type FieldKind, refuse } from '../fields/kind.js';
import { trimmed } from '../fields/kinds/text.js';
import { withStockFields } from '../fields/with-fields.js';
import { renderDiff } from '../history/diff-view.js';
import { listRevisions, renderHistory, renderRevisionBar } from '../history/history-view.js';
import { pageAssets } from '../page/assets.js';
import { Container } from '../page/container.js';
import { delegateOf, getsContentOnly, isSite, type PageDocument, pageUrl } from '../page/delegate.js';
import { documentResponse, liveResponse } from '../page/document.js';
import { allowCaching } from '../page/fragment-cache.js';
import { getsAid, type MenuLink, renderFrame, withoutMenus } from '../page/frame.js';
import { choicesOf } from '../page/hints.js';
import { assetsIn, filesWith } from '../page/widget-assets.js';
import { wholeNumber, widgetKey } from '../schemas.js';
import { template } from '../template.js';
import { renderTableOfContents } from './table-of-contents.js';
import { viewDocument, writingOf } from './writing/document-view.js';
import { Writing, write } from './writing/write.js';

const article = template('article');
const head = template('head');
const header = template('page-header');
const layout = template('layout');

const LISTING_HEADERS = {
  'content-type': 'application/json; charset=utf-8',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  vary: 'accept',
};

const line = trimmed(field.text({ default: 'Untitled', label: 'Page title', max: 300 }));
/** Not `required`, since an empty title that a script has stored is taken back. */
const title: FieldKind<string> = {
  ...line,
  parse: async (input, target) => (await line.parse(input, target)) || refuse('A page needs a title.'),
};
const category = trimmed(field.text({ max: 100, placeholder: 'None' }));

const HistoryQuery = v.object({ before: v.optional(wholeNumber(1)), widget: v.optional(widgetKey) });
const DocumentQuery = v.object({ since: v.optional(wholeNumber(0)) });
const RevisionPair = v.object({ a: wholeNumber(0), b: wholeNumber(1) });

/** For the views that show no record, and so are not closed by the runtime, but are no content either. */
function refuseVisitors(root: Widget): void {
  if (getsContentOnly(root)) throw new WidgetError(404, 'There is nothing at this address.');
}

/** The stylesheets that give some markup our look, or in a site its layout and the look of its tools. */
function lookOf(root: Widget, markup: string): string[] {
  if (!isSite(root)) return ['page.css'];
  const tools = !getsContentOnly(root) && /<[a-z]+ class="pw-(?:tools|view|revision-bar)[" ]/.test(markup);
  return tools ? ['site.css', 'site-editor.css'] : ['site.css'];
}

/** Whether this is a view of the past. A reader's view of today's page gets no script for its one time. */
function isHistory(markup: string): boolean {
  return markup.includes('<div class="pw-view') || markup.includes('<nav class="pw-revision-bar"');
}

/**
 * The root of a page: a title above a column of widgets, with views of its history.
 *
 * @example new Site({ store, root: OneColumnPage, widgets: stockWidgets })
 */
export class OneColumnPage extends withStockFields({ title, category }, { Base: Container }) {
  static override type = 'widgets.OneColumnPage';
  static override label = 'Page';
  static override cssContainer = 'pw-root';
  static insertable = false;

  static {
    // Not a declared member, which a subclass's own of that name would have to match.
    Object.assign(OneColumnPage, { typeable: true });
  }

  override render(): Html {
    const historyUrl = !isSite(this) && !getsContentOnly(this) && pageUrl(this, 'history');
    return html`${header.render(this, { historyUrl })}${this.renderChildren()}`;
  }

  /** With the table of contents before them, if the class asks for one. */
  override renderChildren(): Html {
    const children = super.renderChildren();
    const isAsked = !this.parent && getsAid(this, 'table of contents');
    return isAsked ? html`${renderTableOfContents(this)}${children}` : children;
  }

  override plainText(): string {
    return this.title;
  }

  /** The entries in the menu beside a widget of this page. They may not depend on the viewer. */
  menuLinks(widget: Widget): MenuLink[] {
    if (widget.parent) return [{ label: 'History', url: pageUrl(this, `history?widget=${widget.key}`) }];
    return [
      { label: 'History', url: pageUrl(this, 'history') },
      { label: 'Who wrote what', url: `${this.reverse().replace(/\/$/, '')}/blame` },
    ];
  }

  /** The whole page with its editor, for a host that puts it into a document of its own. */
  renderArticle(): Html {
    const parts = { frame: renderFrame(this), draftBar: renderDraftBar(this), writing: writingOf(this) };
    return article.render(this, { ...parts, delegate: delegateOf(this), choices: choicesOf(this) });
  }

  /** The stylesheets and scripts that `body` needs. A page without scripts gets none. */
  renderHead(body: Html): Html {
    // Not by way of `this`: a subclass adds its part to the result of this very call.
    const later = (finished: Html): Html => OneColumnPage.prototype.renderHead.call(this, finished);
    if (body.finished === false) return Html.from(Promise.resolve(body).then(later));
    const { assets = pageUrl(this, 'assets'), editorScripts } = delegateOf(this);
    const markup = String(body);
    const editing = /<template class="pw-(?:chrome|write)"/.test(markup);
    const reviewing = markup.includes('<template class="pw-draft-parts"');
    const tooled = editing || reviewing || markup.includes('<span class="pw-offer" data-namespace');
    const url = (name: string): string => pageAssets.url(assets, name);
    const { styles, modules } = assetsIn(markup);
    const calling = tooled || /<script|<button[^>]* data-post=/.test(markup);
    return head.render(this, {
      styles: [
        ...[...lookOf(this, markup), ...(editing || reviewing ? ['editor.css'] : [])].map(url),
        ...styles,
      ],
      modules,
      pageScript: calling && url('page.js'),
      timesScript: !calling && isHistory(markup) && url('times.js'),
      editorScript: tooled && url('editor.js'),
      editorScripts: editing ? editorScripts : [],
    });
  }

  /** Answers with `body` in the host's layout. For the views of a subclass. */
  protected async respond(request: Request, parts: Omit<PageDocument, 'head'>): Promise<Response> {
    const delegate = delegateOf(this);
    const { draft } = this.context;
    const lacksNotice = draft && !['', 'draft-review'].includes(parts.view);
    const body = await (lacksNotice ? html`${renderDraftNotice(this)}${parts.body}` : parts.body);
    const title = draft ? `${draft.isPreview ? 'Preview' : 'Draft'}: ${parts.title}` : parts.title;
    const document = { ...parts, title, body, head: await this.renderHead(body) };
    const made = delegate.layout?.(document);
    const whole = (await made) ?? layout.render(null, document);
    const options = { nonce: this.context.nonce, contentSecurityPolicy: delegate.contentSecurityPolicy };
    const live = [parts.body, made].some((part) => part instanceof Html && !part.finished);
    return live ? liveResponse(whole, options) : documentResponse(whole, request, options);
  }

  /** @internal */
  @view('')
  async viewPage(_args: unknown, request: Request): Promise<Response> {
    allowCaching(this);
    await checkProgress(this);
    const bar = this.context.historic && (await renderRevisionBar(this));
    return this.respond(request, { view: '', title: this.title, body: html`${bar}${this.renderArticle()}` });
  }

  /** @internal What the editor fetches to bring an open page up to date. */
  @view('content')
  viewContent(): { revision: number | undefined; frame: Html } {
    refuseVisitors(this);
    allowCaching(this);
    return { revision: this.context.revision?.number, frame: renderFrame(this) };
  }

  /** @internal The page alone and read-only, for a frame in another site. */
  @view('embed')
  async viewEmbed(_args: unknown, request: Request): Promise<Response> {
    const { page, revision, nonce } = this.context;
    const number = getsContentOnly(this) ? undefined : revision?.number;
    const root = withoutMenus((await page.open(number)) as OneColumnPage);
    const body = root.renderArticle();
    const document = layout.render(null, {
      title: this.title,
      head: root.renderHead(body),
      body,
      embedded: true,
    });
    const { contentSecurityPolicy } = delegateOf(this);
    return documentResponse(document, request, { nonce, embeddable: true, contentSecurityPolicy });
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
    refuseVisitors(this);
    const location = pageUrl(this, 'diff', Math.min(a, b), Math.max(a, b));
    return new Response(null, { status: 302, headers: { location } });
  }

  /** @internal */
  @view('diff/:a/:b', RevisionPair)
  async viewDiff({ a, b }: v.InferOutput<typeof RevisionPair>, request: Request): Promise<Response> {
    const body = await renderDiff(this, a, b);
    return this.respond(request, { view: 'diff', title: `Changes to ${this.title}`, body });
  }

  /** @internal No method of a subclass has such a name. */
  @view('blame')
  async 'show who wrote what'(_args: unknown, request: Request): Promise<Response> {
    const body = await renderBlame(this, request.signal);
    return this.respond(request, { view: 'blame', title: `Who wrote ${this.title}`, body });
  }

  /** @internal */
  @view('draft-list')
  async 'list the drafts'(_args: unknown, request: Request): Promise<Response> {
    const body = await renderDraftList(this);
    return this.respond(request, { view: 'draft-list', title: `Drafts of ${this.title}`, body });
  }

  /** @internal What the editor fetches to keep a draft's bar true. */
  @view('draft-bar')
  'show the bar of a draft'(): Promise<object> {
    return viewDraftBar(this);
  }

  /** @internal */
  @view('draft-review')
  async 'review a draft'(_args: unknown, request: Request): Promise<Response> {
    const body = await renderReview(this);
    return this.respond(request, { view: 'draft-review', title: `Review of ${this.title}`, body });
  }

  /** @internal */
  @view('page-document', DocumentQuery)
  'show the page as a document'({ since }: v.InferOutput<typeof DocumentQuery>): Promise<object> {
    return viewDocument(this, since);
  }

  /** @internal */
  @ajax('write-page', Writing)
  'write the page as a document'(args: v.InferOutput<typeof Writing>, request: Request): Promise<unknown> {
    return write(this, args, request);
  }

  /** @internal */
  @view('assets/:name', v.object({ name: v.string() }))
  viewAsset({ name }: { name: string }, request: Request): Response {
    return (filesWith(name, this.context) ?? pageAssets).serve(name, request);
  }
}
