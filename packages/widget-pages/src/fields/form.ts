import { type Html, html, type Widget } from 'widget-runtime';
import { template } from '../template.js';
import { type FieldTable, labelFor, type Values } from './kind.js';

const labelled = template('fields/field');

/** The controls of a table of fields, each with its label and help. Their ids begin with `prefix`. */
export function renderForm(table: FieldTable, values: Values, widget: Widget, prefix: string): Html {
  const fields = Object.entries(table).map(([name, kind]) => {
    const { help, required } = kind;
    const [id, label] = [`${prefix}${name}`, labelFor(name, kind)];
    const description = html`${help ? html` aria-describedby="${id}.help"` : ''}`;
    const attributes = html`id="${id}" name="${name}"${description}${required ? html` required` : ''}`;
    const control = kind.control(values[name], { widget, name, label, id, attributes });
    const takesLabel = String(control).includes(` id="${id}"`);
    return labelled.render(null, { name, id, label, help, required, control, takesLabel });
  });
  return html`<div class="pw-form">${fields}</div>`;
}
