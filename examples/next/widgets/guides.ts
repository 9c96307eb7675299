import { field, withFields } from 'widget-pages';
import { type Html, html, view } from 'widget-runtime';
import type { Guide, SiteDelegate } from '@/site/delegate';

const WORDS_A_MINUTE = 200;

/** Cards for the site's other pages, read from the database each time that they are shown. */
export class Guides extends withFields({ title: field.text({ default: 'Keep reading', max: 80 }) }) {
  static type = 'site.Guides';
  static description = 'The other pages, as they are now';

  /** Also answers `GET WIDGET/list`, as JSON. */
  @view('list')
  list(): Promise<Guide[]> {
    return (this.context.delegate as SiteDelegate).otherGuides();
  }

  async render(): Promise<Html> {
    const guides = await this.list();
    const cards = guides.map(
      ({ path, title, lead, words }) => html`<li>
        <h3><a href="${path}">${title}</a></h3>
        <p>${lead}</p>
        <small>${words} words · ${Math.ceil(words / WORDS_A_MINUTE)} min</small>
      </li>`,
    );
    return html`<section class="guides"><h2>${this.title}</h2><ul>${cards}</ul></section>`;
  }
}
