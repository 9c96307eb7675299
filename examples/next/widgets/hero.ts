import { display, field, withFields } from 'widget-pages';
import { type Html, html } from 'widget-runtime';

export class Hero extends withFields({
  title: field.text({ required: true, max: 80 }),
  lead: field.text({ multiline: true }),
  photo: field.picture(),
}) {
  static type = 'site.Hero';

  render(): Html {
    const { title, lead, photo } = display(this);
    return html`<header class="hero"><div><h1>${title}</h1><p>${lead}</p></div>${photo}</header>`;
  }
}
