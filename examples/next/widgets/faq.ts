import { display, field, withFields } from 'widget-pages';
import { type Html, html } from 'widget-runtime';

export class Faq extends withFields({
  title: field.text({ default: 'Questions', max: 80 }),
  items: field.list({ question: field.text({ required: true }), answer: field.richText() }),
}) {
  static type = 'site.Faq';

  render(): Html {
    const { title, items } = display(this);
    const rows = items.map((row) => html`<details><summary>${row.question}</summary>${row.answer}</details>`);
    return html`<section class="faq"><h2>${title}</h2><div>${rows}</div></section>`;
  }
}
