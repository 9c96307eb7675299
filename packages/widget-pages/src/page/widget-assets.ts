import { hash } from 'node:crypto';
import type { Context, Widget, WidgetClass } from 'widget-runtime';
import { Assets } from './assets.js';
import { pageUrl } from './delegate.js';
import { classOf } from './hints.js';

/** A widget's own stylesheet and script. Make it with {@link widgetAssets}. */
export class WidgetAssets {
  /** @internal Each is named by its content, so that equal files count as one. */
  readonly names: readonly string[];
  /** @internal */
  readonly files: Assets;

  /** @internal */
  constructor(texts: Record<string, string>) {
    this.names = Object.keys(texts);
    this.files = new Assets(texts);
  }
}

/**
 * Two pages in one document name a module by two URLs. A module cannot return early, so the second waits for
 * ever. The guard shares the first line, which keeps the line numbers of errors true.
 */
function runningOnce(id: string, module: string): string {
  const mark = `globalThis[Symbol.for('pickled-widgets.${id}')]`;
  return `if (${mark}) await { then() {} }; ${mark} = true; ${module}`;
}

/**
 * The text of a stylesheet and of a module. A page loads them once, if it has a widget whose class, or an
 * ancestor of it, holds them as `static assets`.
 *
 * @example static assets = widgetAssets({ css: '.quote { font-style: italic }' });
 */
export function widgetAssets(sources: { css?: string; js?: string }): WidgetAssets {
  const given = Object.entries(sources).filter(([, text]) => text !== undefined);
  for (const [kind, text] of given) {
    if (!['css', 'js'].includes(kind) || typeof text !== 'string' || /^[\w./:-]+\.(css|m?js)$/.test(text)) {
      throw new TypeError('widgetAssets takes { css, js }, each the text of a file and not its address.');
    }
  }
  return new WidgetAssets(
    Object.fromEntries(
      given.map(([kind, text]) => {
        const id = hash('sha256', text).slice(0, 16);
        return [`${id}.${kind}`, kind === 'js' ? runningOnce(id, text) : text];
      }),
    ),
  );
}

/** Those of ancestors first. A static of that name which is something else is the class's own business. */
function assetsOf(type: WidgetClass | null): WidgetAssets[] {
  if (!type) return [];
  const own = Object.getOwnPropertyDescriptor(type, 'assets')?.value;
  return [...assetsOf(Object.getPrototypeOf(type)), ...(own instanceof WidgetAssets ? [own] : [])];
}

const sitesWithAssets = new WeakMap<Context, boolean>();

function collect(widget: Widget, types: Set<WidgetClass>): Set<WidgetClass> {
  types.add(classOf(widget));
  for (const child of widget) collect(child, types);
  return types;
}

/** The URLs that a widget and those inside it need, with spaces between, as `data-assets` has them. */
export function assetUrls(widget: Widget): string {
  const { context } = widget;
  if (!sitesWithAssets.has(context))
    sitesWithAssets.set(context, context.page.widgets.flatMap(assetsOf).length > 0);
  if (!sitesWithAssets.get(context)) return '';
  const urls = [...collect(widget, new Set())]
    .flatMap(assetsOf)
    .flatMap(({ names, files }) => names.map((name) => files.url(pageUrl(widget, 'assets'), name)));
  return [...new Set(urls)].join(' ');
}

/** A start tag that this package has made. Text cannot hold one, and sanitised text has no such attribute. */
const CARRIER = /<div class="pw-(?:widget|change-body)[^<>]* data-assets="([^"]*)"/g;

/** The stylesheets and modules that some markup needs, each once. */
export function assetsIn(markup: string): { styles: string[]; modules: string[] } {
  const carriers = markup.includes(' data-assets="') ? [...markup.matchAll(CARRIER)] : [];
  const urls = carriers.flatMap(([, list = '']) =>
    list.replaceAll('&#39;', "'").replaceAll('&amp;', '&').split(' '),
  );
  const byName = new Map<string, string>();
  for (const url of urls) {
    const name = url.slice(url.lastIndexOf('/'));
    if (!byName.has(name)) byName.set(name, url);
  }
  const ending = (end: RegExp): string[] => [...byName.values()].filter((url) => end.test(url));
  return { styles: ending(/\.css\?\w+=\w+$/), modules: ending(/\.js\?\w+=\w+$/) };
}

/** The files of the site's widgets that include one of this name. */
export function filesWith(name: string, { page }: Context): Assets | undefined {
  return page.widgets.flatMap(assetsOf).find(({ names }) => names.includes(name))?.files;
}
