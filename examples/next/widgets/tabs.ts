import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Container, field, widgetAssets, withFields } from 'widget-pages';
import { type Html, html, type WidgetClass } from 'widget-runtime';

// Next.js sees these being read, and copies them into its output.
const css = readFileSync(join(process.cwd(), 'widgets/tabs.css'), 'utf8');
const js = readFileSync(join(process.cwd(), 'widgets/tabs-element.js'), 'utf8');

/** One tab, which takes any widgets. Its heading shows where scripts do not run. */
export class Tab extends withFields(
  { title: field.text({ default: 'New tab', required: true }) },
  Container,
) {
  static type = 'site.Tab';
  static cssContainer = 'tab';
  static insertable = false;

  render(): Html {
    return html`<h3>${this.title}</h3>${this.renderChildren()}`;
  }
}

export class Tabs extends withFields({ title: field.text({ max: 80 }) }, Container) {
  static type = 'site.Tabs';
  static description = 'Widgets in panels, one shown at a time';
  static assets = widgetAssets({ css, js });

  accepts(type: WidgetClass): boolean {
    return type === Tab;
  }

  render(): Html {
    const buttons = [...this]
      .filter((child) => child instanceof Tab)
      .map(
        ({ key, namespace, title }) =>
          html`<button role="tab" id="${namespace}tab" value="${key}">${title}</button>`,
      );
    return html`<site-tabs>
      ${this.title !== '' && html`<h2>${this.title}</h2>`}
      <div role="tablist" aria-label="${this.title}">${buttons}</div>
      ${this.renderChildren()}
    </site-tabs>`;
  }
}
