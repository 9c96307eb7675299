import { editedSize, mapRichTextUrls, richTextToPlain } from 'widget-prose';
import {
  declareMerge,
  type FieldChange,
  type Html,
  html,
  type Merged,
  type Settle,
  view,
  WidgetError,
} from 'widget-runtime';
import { field } from '../fields/field.js';
import { serveHeld } from '../fields/held-files.js';
import type { FieldKind, Values } from '../fields/kind.js';
import { withStockFields } from '../fields/with-fields.js';
import { outOfDraft } from '../page/draft-urls.js';
import { classOf, isTypeable } from '../page/hints.js';
import { accepted, MOST_ADDED, mergeStoredTexts, renderProse, sanitized } from '../page/rich-text.js';
import { type Image, serveImage } from '../pictures/images.js';
import { isFileWidget, uploadLimit } from './file.js';
import { lendFiles, lendFromPage } from './lent-files.js';
import { holdLinked, LINKED, linkedFiles, linkedIn, ownLinks, takeUploads } from './linked-files.js';
import { describeTick, ticked, withPlaces } from './to-dos.js';

/** The runtime's usual limit on a body, less some room for an edit. */
const LARGEST_EDITED = 4_100_000;

function refusal(status: number, problem: string): WidgetError {
  return new WidgetError(status, `contents: ${problem}`, { field: 'contents' });
}

/** Refuses sanitised text that its editor could not send back, unless it is no larger than it was `before`. */
export function expectEditable(markup: string, before = ''): void {
  const size = editedSize(markup);
  if (size <= LARGEST_EDITED || size <= editedSize(before)) return;
  throw refusal(
    413,
    `In the editor this text would have ${size} bytes, and the limit is ${LARGEST_EDITED}. ` +
      'Split it, or look for a table whose rows differ greatly in length.',
  );
}

/** Tells which of a section's pictures a URL leads to. */
function imageIds({ images }: Section): (url: string) => string | undefined {
  const ids = new Set(images.map(({ file }) => file.id));
  return (url) => {
    const id = url.slice(url.lastIndexOf('/') + 1);
    return ids.has(id) && url.endsWith(`image/${id}`) ? id : undefined;
  };
}

function withServedUrls(section: Section, markup: string): string {
  if (section.images.length === 0 && linkedFiles(section).length === 0) return markup;
  const [imageId, ownLink] = [imageIds(section), ownLinks(section)];
  return mapRichTextUrls(markup, (url, kind) => {
    const path = ownLink(url);
    if (path) return `${section.reverse()}/${path}`;
    const id = kind === 'image' && imageId(url);
    return id ? section.reverse('image', { id }) : url;
  });
}

/** Its text, with the addresses that its pictures and files are served at. */
export function editorForm(section: Section): string {
  return withServedUrls(section, sanitized(section.contents));
}

/** The pictures that a text shows, each once. */
function namedIn(markup: string, images: Image[]): Image[] {
  const named = new Set(markup.match(/(?<=image\/)\w+/g));
  return images.filter(({ file }) => named.delete(file.id));
}

type Sections = ReadonlyMap<string, Pick<Section, 'contents' | 'images'>>;

/** A picture or a file goes wherever its passage does. */
function mergeSections(base: Sections, ours: Sections, theirs: Sections, settle: Settle): Merged<Sections> {
  const textsOf = (sections: Sections): Map<string, string> =>
    new Map([...sections].map(([key, { contents }]) => [key, contents]));
  const { value, conflict } = mergeStoredTexts([textsOf(base), textsOf(ours), textsOf(theirs)], settle);
  const all = [theirs, ours, base].flatMap((sections) => [...sections.values()]);
  const [images, files] = [all.flatMap((each) => each.images), all.flatMap(linkedFiles)];
  const merged = [...value].map(([key, contents]) => {
    const sides = [theirs.get(key), ours.get(key)];
    const unchanged = sides.find((each) => each?.contents === contents);
    const linked = linkedIn(contents, files);
    // A merge can empty a field, but not take it away.
    const isListed = linked.length > 0 || sides.some((each) => each && Reflect.get(each, LINKED));
    const text = { contents, images: unchanged?.images ?? namedIn(contents, images) };
    return [key, isListed ? { ...text, [LINKED]: linked } : text] as const;
  });
  return { value: new Map(merged), conflict };
}

/** The most bytes that a file for this text may have, or 0 if it takes none. A subclass has to ask. */
export function fileLimit(section: Section): number {
  const takesFiles = classOf(section) === Section || isTypeable(classOf(section));
  try {
    return takesFiles && section.context.page.widgets.some(isFileWidget) ? uploadLimit(section) : 0;
  } catch {
    // A script may render the editor of one that is in no page yet.
    return 0;
  }
}

const richText = field.richText({ label: 'Text' });

/** Rich text whose pictures are in another field. `save` sanitises it, since a subclass may call that itself. */
const contents: FieldKind<string, Html> = {
  ...richText,
  parse: (input, target) =>
    typeof input === 'string' && !target.fromScript ? input : richText.parse(input, target),
  control(_value, slot) {
    const section = slot.widget as Section;
    const attributes = html`${slot.attributes} data-file-limit="${fileLimit(section)}"`;
    return richText.control(editorForm(section), { ...slot, attributes });
  },
  display: (_value, widget) => renderProse(widget, editorForm(widget as Section)),
};

/** Has a section hold the files that a save's text links to: those sent with it, and those elsewhere in the page. */
async function withFilesHeld(section: Section, args: Values): Promise<Values> {
  if (!fileLimit(section)) return args;
  const { files, rest } = await takeUploads(args);
  lendFiles(section, rest.contents, files);
  await lendFromPage(section, rest.contents);
  return rest;
}

/** A subclass that saves in its own way has not agreed to a save that only ticks a box. */
function takesTicks(section: Section): boolean {
  return (['save', 'receive fields'] as const).every((name) => section[name] === Section.prototype[name]);
}

/** Rich text. It is sanitised when saved, and again when shown in case a script set it. */
export class Section extends withStockFields({ contents }, { expected: ['contents'] }) {
  static override type = 'widgets.Section';
  static override cssContainer = 'pw-section';
  static description = 'Text with links and tables';
  static cacheable = true;
  static shownFields: string[] = ['contents', 'images', LINKED];

  static {
    declareMerge(Section, {
      together: [['contents', 'images', LINKED]],
      flow: { fields: ['contents', 'images', LINKED], merge: mergeSections },
    });
  }

  /** Pictures inside the text, which names them `image/<id>`. */
  images: Image[] = [];

  override render(): Html {
    const markup = renderProse(this, editorForm(this));
    return takesTicks(this) ? withPlaces(markup) : markup;
  }

  override plainText(): string {
    return richTextToPlain(this.contents);
  }

  override outgoingLinks(): string[] {
    const ownLink = ownLinks(this);
    return super.outgoingLinks().filter((url) => !ownLink(url));
  }

  override save({ contents = this.contents }: { contents: string }): Html {
    const before = editorForm(this);
    const unchanged = contents === this.contents;
    if (!unchanged && contents.length > MOST_ADDED) {
      const longest = MOST_ADDED + (before ? editedSize(before) : 0);
      if (contents.length > longest) throw refusal(400, `Keep this to ${longest} characters.`);
    }
    const safe = unchanged ? before : accepted(contents, 'contents');
    const [imageId, ownLink] = [imageIds(this), ownLinks(this)];
    const stored = mapRichTextUrls(safe, (url) =>
      imageId(url) ? `image/${imageId(url)}` : (ownLink(url) ?? outOfDraft(this, url)),
    );
    expectEditable(withServedUrls(this, stored), before);
    this.images = namedIn(stored, this.images);
    holdLinked(this, stored);
    return super.save({ contents: stored });
  }

  /** @internal In place of the text, a save may name one box by its place: `{ 'to-do': 0, done: true }`. */
  async 'receive fields'(args: Values, request: Request): Promise<Html> {
    if (args['to-do'] === undefined || args.contents !== undefined || !takesTicks(this)) {
      const receive = Reflect.get(Object.getPrototypeOf(Section.prototype), 'receive fields');
      return receive.call(this, await withFilesHeld(this, args), request);
    }
    const newest = (await this.context.page.open()).find(this.key);
    const text = newest instanceof Section ? sanitized(newest.contents) : '';
    this.contents = ticked(sanitized(this.contents), args, text);
    this.freeze();
    return html``;
  }

  /** @internal */
  'describe an edit'(changes: FieldChange[]): ReturnType<typeof describeTick> {
    return takesTicks(this) && this.plainText === Section.prototype.plainText
      ? describeTick(changes)
      : undefined;
  }

  /** @internal */
  @view('image/:id')
  viewImage({ id }: Record<string, unknown>, request: Request): Promise<Response> {
    return serveImage(this, this.images, id, request);
  }

  /** @internal */
  'files that open'(): unknown[] {
    return linkedFiles(this);
  }

  /** @internal */
  @view('file/:id')
  'serve a file'({ id }: Record<string, unknown>, request: Request): Promise<Response> {
    return serveHeld(this, id, request);
  }
}
