import * as v from 'valibot';
import { type MenuLink, OneColumnPage, type PageDelegate } from 'widget-pages';
import { type Html, html, labelOf, view, type Widget, type WidgetClass, WidgetError } from 'widget-runtime';
import { template } from '../template.js';
import { listing } from './listing.js';

const disassembly = template('disassembly');

/** How much of a pickle is shown at a time. */
const LINES = 2000;
const CHILDREN = 200;

const skipped = v.pipe(
  v.optional(v.string(), '0'),
  v.regex(/^\d{1,9}$/, 'Expected a number.'),
  v.transform(Number),
);
const PickleQuery = v.object({
  key: v.optional(v.string()),
  download: v.optional(v.string()),
  line: skipped,
  child: skipped,
});

export interface WikiDelegate<Connection = unknown> extends PageDelegate<Connection> {
  /** The link to the wiki's own stylesheet, which an embedded page needs too. */
  stylesheet?: Html;
  /** Is told the weight of work that is about to be done, and throws if the request cannot afford it. */
  afford?(weight: number): void;
}

/** The stock page, with a link beside each widget to the disassembly of its stored state. */
export class WikiPage extends OneColumnPage {
  static typeable = true;
  static 'table of contents' = true;
  /** The results of a search link to them. */
  static 'widget ids' = true;

  override menuLinks(widget: Widget): MenuLink[] {
    const url = this.reverse('pickle', { key: widget.key || undefined });
    return [...super.menuLinks(widget), { label: 'Stored pickle', url }];
  }

  override renderHead(body: Html): Html {
    return html`${super.renderHead(body)}${(this.context.delegate as WikiDelegate).stylesheet}`;
  }

  @view('pickle/:key?', PickleQuery)
  async viewPickle(
    { key, download, line, child }: v.InferOutput<typeof PickleQuery>,
    request: Request,
  ): Promise<Response> {
    const subject = key ? this.find(key) : this;
    if (!subject) throw new WidgetError(404, 'This page has no such widget.');
    const bytes = await this.context.page.read(subject);
    if (download !== undefined) {
      const headers = {
        'content-type': 'application/octet-stream',
        'content-disposition': `attachment; filename="${subject.stateId}.pkl"`,
      };
      return new Response(bytes as Uint8Array<ArrayBuffer>, { headers });
    }
    const label = labelOf(subject.constructor as WidgetClass).toLowerCase();
    const children = [...subject];
    const { lines, more } = listing(bytes, line, LINES);
    const body = disassembly.render(this, {
      subject,
      key,
      label,
      children: children.slice(child, child + CHILDREN).map((each) => ({
        label: labelOf(each.constructor as WidgetClass),
        key: each.key,
      })),
      size: bytes.length,
      listing: lines.join('\n'),
      nextLine: more && line + LINES,
      nextChild: child + CHILDREN < children.length && child + CHILDREN,
    });
    return this.respond(request, { view: 'pickle', title: `Pickle in ${this.title}`, body });
  }
}
