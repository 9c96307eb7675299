import sharp from 'sharp';
import { html } from 'widget-runtime';
import { display, field, withFields } from '../index.js';
import { createPage, make } from '../site.fixture.js';

export class Faq extends withFields({
  title: field.text({ default: 'Questions', max: 20, required: true, help: 'Above the list' }),
  photo: field.picture(),
  items: field.list({ question: field.text({ max: 40 }), answer: field.richText(), icon: field.picture() }),
}) {
  static type = 'site.Faq';

  render() {
    const { title, photo, items } = display(this);
    const rows = items.map(
      ({ question, answer, icon }) => html`<dt>${question}${icon}</dt><dd>${answer}</dd>`,
    );
    return html`<h2>${title}</h2>${photo}<dl>${rows}</dl>`;
  }
}

export class Event extends withFields({
  notes: field.text({ multiline: true }),
  seats: field.number({ min: 1, max: 99, integer: true }),
  price: field.number({ default: null }),
  soldOut: field.boolean(),
  place: field.choice({ in: 'Indoors', out: 'Outdoors' }),
  day: field.date(),
  tickets: field.link(),
  flyer: field.file({ endings: ['.pdf', '.html'], max: 100 }),
  days: field.list(
    { name: field.text(), talks: field.list({ topic: field.text() }, { item: 'talk' }) },
    { item: 'day' },
  ),
}) {
  static type = 'site.Event';

  render() {
    const { notes, tickets, flyer } = display(this);
    return html`<p>${notes}</p><a href="${tickets}">Tickets</a> ${flyer}`;
  }
}

export const row = (question, answer = '') => ({ question, answer, icon: null });

export const png = (width, height = 10) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();

export function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

/** A page with one widget of this class. */
export async function pageWith(type, fields, extras) {
  const widget = make(type, fields);
  const served = await createPage([widget], { widgets: [type], ...extras });
  const path = `/_${widget.key}`;
  const save = (args, headers) =>
    args instanceof FormData
      ? served.post(`${path}/_ajax/save`, args, headers)
      : served.call(`${path}/_ajax/save`, args, headers);
  const stored = async () => (await served.page.open()).find(widget.key);
  return { ...served, widget, path, save, stored };
}
