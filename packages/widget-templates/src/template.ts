import { Liquid, type Template as Part } from 'liquidjs';
import { Html, type Widget } from 'widget-runtime';
import { Compiler } from './compile.js';
import { installEscaping } from './escaping.js';
import { disk, type Folder, inMemory, pathOf } from './folder.js';
import { escapeOutput, MarkupContext } from './markup.js';
import { OWNER } from './namespacing.js';
import { CallTag } from './tags/call.js';
import { IncludeTag } from './tags/include.js';
import { LoadTag } from './tags/load.js';
import { CycleTag, EchoTag } from './tags/printing.js';
import { UrlTag } from './tags/url.js';
import { locating, type Sources } from './template-error.js';

const liquid = new Liquid({
  outputEscape: escapeOutput,
  strictFilters: true,
  // Templates are code, and read getters such as `widget.editable`.
  ownPropertyOnly: false,
  // As in Django, the empty string is false.
  jsTruthy: true,
});
installEscaping(liquid);
liquid.registerTag('echo', EchoTag);
liquid.registerTag('cycle', CycleTag);
liquid.registerTag('load', LoadTag);
liquid.registerTag('call', CallTag);
liquid.registerTag('view_url', UrlTag);
liquid.registerTag('ajax_url', UrlTag);
liquid.registerTag('include', IncludeTag);
// These would read files past the namespacing.
for (const tag of ['render', 'layout', 'block']) delete liquid.tags[tag];

/**
 * A compiled Liquid template whose `__` and `___` stand for names that belong to one widget.
 *
 * @example
 * const editor = Template.fromFile(new URL('./edit-heading.html', import.meta.url));
 * editor.render(widget);
 */
export class Template {
  readonly #parts: Part[];
  readonly #sources: Sources;

  private constructor(folder: Folder, compile: (compiler: Compiler) => Part[]) {
    const compiler = new Compiler(liquid, folder);
    this.#parts = compile(compiler);
    this.#sources = compiler.sources;
  }

  /** Reads and compiles a file and its includes now, so that a mistake shows at start-up. */
  static fromFile(file: string | URL): Template {
    return new Template(disk, (compiler) => compiler.file(typeof file === 'string' ? file : pathOf(file)));
  }

  /** `file` is named in errors, and includes are relative to it. */
  static fromSource(source: string, file = 'template'): Template {
    return new Template(disk, (compiler) => compiler.source(source, file));
  }

  /**
   * Compiles the file `name` out of texts by path, among which its includes are found too. Nothing is read
   * from disk, so this is the form for a site that is bundled.
   *
   * @example
   * Template.fromSources({ 'list.html': list, 'row.html': row }, 'list.html');
   */
  static fromSources(sources: Readonly<Record<string, string>>, name: string): Template {
    return new Template(inMemory(sources), (compiler) => compiler.file(name));
  }

  /** Renders with `widget` and `variables` in scope. Without a widget nothing is namespaced. */
  render(widget: Widget | null, variables: Record<string, unknown> = {}): Html {
    const context = new MarkupContext({ widget, ...variables }, liquid.options, { sync: true }, { liquid });
    context.setRegister(OWNER, widget);
    return Html.trusted(locating(this.#sources, () => liquid.renderSync(this.#parts, context)));
  }
}
