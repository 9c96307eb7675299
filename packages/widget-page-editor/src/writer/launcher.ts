// "Edit page": puts the editor of the whole page in the page's place, and the page back afterwards.
import { patchFrame } from '../editor/patch.js';
import { contentOf, framesIn, keyOf, parse } from '../page/frames.js';
import { runNewScripts } from '../page/inline-scripts.js';
import { toast } from '../page/toast.js';
import { watchPages } from '../page/watch-pages.js';
import { holdingKeys, textOf } from './held-keys.js';
import { type Place, readingIn } from './place.js';
import { below, request, type Served, WRITE_HASH } from './requests.js';
import { Shelf } from './shelf.js';
import type { Writer } from './writer.js';

/** By their articles. */
const writers = new Map<HTMLElement, Writer>();

class Launcher {
  readonly #shelf: Shelf;
  readonly #url: string;
  readonly #opened: string | undefined;
  readonly #button: HTMLElement;
  #isOpening = false;
  /** What was typed for an editor that did not open. */
  #stranded = '';

  constructor(
    private readonly page: HTMLElement,
    private readonly template: HTMLTemplateElement,
  ) {
    this.#shelf = new Shelf(template.dataset);
    this.#url = template.dataset.url as string;
    this.#opened = template.dataset.draft || undefined;
    this.#button = document.importNode(template.content.firstElementChild as HTMLElement, true);
  }

  /** `mayOpen` lets it open by itself. Returns whether it does. */
  start(mayOpen: boolean): boolean {
    const tools = this.page.querySelector('.pw-root > .pw-tools');
    tools?.querySelector('.pw-edit-page')?.remove();
    tools?.prepend(this.#button);
    this.#button.addEventListener('click', () => this.#open());
    // Pointing at it is a good sign that its code will be needed.
    this.#button.addEventListener('pointerenter', () => void import('./writer.js').catch(() => {}), {
      once: true,
    });
    // Further down the page it follows the reader.
    new IntersectionObserver((entries) => {
      const { isIntersecting, boundingClientRect } = entries.at(-1) as IntersectionObserverEntry;
      const isPast = !isIntersecting && boundingClientRect.top < 0;
      this.#button.toggleAttribute(
        'data-floating',
        isPast && document.querySelector('.pw-page') === this.page,
      );
    }).observe(this.#button);

    const { session } = this.#shelf;
    const isAsked = location.hash === WRITE_HASH || this.template.dataset.new !== undefined;
    const opens = mayOpen && Boolean(session || this.#shelf.find() || (isAsked && session === undefined));
    if (opens) this.#open();
    return opens;
  }

  #open(): void {
    if (this.#isOpening) return;
    this.#isOpening = true;
    const reading = readingIn(this.page);
    let writer: Writer | undefined;
    const open = async (): Promise<void> => {
      const [module, served] = await Promise.all([
        import('./writer.js').catch(() => undefined),
        this.#fetch(),
      ]);
      if (!module) toast('The editor could not be loaded. Reload the page and try again.');
      if (!module || !served || !this.page.isConnected) return;
      writer = new module.Writer(served, {
        shelf: this.#shelf,
        opened: this.#opened,
        prepareReturn: (draft, pageUrl) => this.#prepareReturn(writer as Writer, draft, pageUrl),
      });
      writer.article.toggleAttribute('data-untitled', !this.page.querySelector('.pw-page-header'));
      writers.set(writer.article, writer);
      this.page.replaceWith(writer.article);
      writer.start(reading);
    };
    void holdingKeys(open, (entries, mayGoOn) => {
      this.#isOpening = false;
      if (this.#stranded) entries.unshift({ html: '', pasted: this.#stranded });
      this.#stranded = writer ? '' : textOf(entries.splice(0));
      if (writer) writer.type(entries, mayGoOn);
      else this.#button.querySelector('button')?.focus({ preventScroll: true });
    });
  }

  /** From the draft that has unsaved text here, or that "Edit page" started last, while that is open. */
  async #fetch(): Promise<Served | undefined> {
    const shelf = this.#shelf;
    const unsaved = shelf.find()?.draft;
    const remembered = this.#opened
      ? undefined
      : unsaved
        ? below(this.#url, `_drafts/${unsaved}`)
        : shelf.draft;
    let reply = await request<Served>(below(remembered ?? this.#url, 'page-document'));
    if (remembered && reply.failure?.status === 404) {
      if (remembered === shelf.draft) shelf.draft = undefined;
      reply = await request<Served>(below(this.#url, 'page-document'));
    }
    if (reply.failure) toast(`The editor could not be opened. ${reply.failure.message}`);
    return reply.data;
  }

  async #prepareReturn(
    { article }: Writer,
    draft: string | undefined,
    pageUrl: string,
  ): Promise<(place?: Pick<Place, 'key' | 'top'>) => void> {
    const { page } = this;
    // The draft that this address stands for is over.
    if (this.#opened && this.#opened !== draft) return () => location.assign(pageUrl || '/');
    const { data } = await request<{ revision: number; frame: string }>(below(this.#url, 'content'));
    return (place) => {
      const root = page.querySelector('.pw-root') as HTMLElement;
      const titleOf = (): string => root.querySelector('.pw-page-header h1')?.textContent ?? '';
      const title = titleOf();
      const next = parse(data?.frame).firstElementChild as HTMLElement | null;
      // A suggester's frames do not tell their states, and so not what has changed.
      if (next && !next.dataset.state) contentOf(root).replaceWith(contentOf(next));
      else if (next) patchFrame(root, next);
      if (data && page.dataset.revision) page.dataset.revision = String(data.revision);
      if (title) document.title = document.title.replace(title, titleOf);
      article.replaceWith(page);
      void runNewScripts(page);
      const frame = framesIn(root).find((each) => keyOf(each) === place?.key);
      if (frame && place)
        scrollBy({ top: frame.getBoundingClientRect().top - place.top, behavior: 'instant' });
      this.#button.querySelector('button')?.focus({ preventScroll: true });
    };
  }
}

/** Gives each page that can be written as one document its button. */
export function watchWriting(): void {
  const started = new WeakSet<HTMLElement>();
  watchPages((pages) => {
    for (const [article, writer] of writers) {
      if (pages.includes(article)) continue;
      writers.delete(article);
      writer.stop();
    }
    let mayOpen = writers.size === 0;
    for (const page of pages.filter((each) => !started.has(each))) {
      started.add(page);
      // A router has brought back its copy of an editor, which is only markup.
      if (page.matches('.pw-writing') && !writers.has(page)) location.reload();
      const template = page.querySelector<HTMLTemplateElement>(':scope > .pw-write');
      if (template && new Launcher(page, template).start(mayOpen)) mayOpen = false;
    }
  });
}
