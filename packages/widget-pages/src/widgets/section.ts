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
import type { FieldKind, Values } from '../fields/kind.js';
import { withStockFields } from '../fields/with-fields.js';
import { outOfDraft } from '../page/draft-urls.js';
import { accepted, MOST_ADDED, mergeStoredTexts, renderProse, sanitized } from '../page/rich-text.js';
import { type Image, serveImage } from '../pictures/images.js';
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

function withImageUrls(section: Section, markup: string): string {
  if (section.images.length === 0) return markup;
  const imageId = imageIds(section);
  return mapRichTextUrls(markup, (url, kind) => {
    const id = kind === 'image' && imageId(url);
    return id ? section.reverse('image', { id }) : url;
  });
}

/** Its text, with the addresses that its pictures are served at. */
export function editorForm(section: Section): string {
  return withImageUrls(section, sanitized(section.contents));
}

/** The pictures that a text shows, each once. */
function namedIn(markup: string, images: Image[]): Image[] {
  const named = new Set(markup.match(/(?<=image\/)\w+/g));
  return images.filter(({ file }) => named.delete(file.id));
}

type Sections = ReadonlyMap<string, Pick<Section, 'contents' | 'images'>>;

/** A picture goes wherever its passage does. */
function mergeSections(base: Sections, ours: Sections, theirs: Sections, settle: Settle): Merged<Sections> {
  const textsOf = (sections: Sections): Map<string, string> =>
    new Map([...sections].map(([key, { contents }]) => [key, contents]));
  const { value, conflict } = mergeStoredTexts([textsOf(base), textsOf(ours), textsOf(theirs)], settle);
  const images = [theirs, ours, base].flatMap((sections) =>
    [...sections.values()].flatMap((each) => each.images),
  );
  const merged = [...value].map(([key, contents]) => {
    const unchanged = [theirs.get(key), ours.get(key)].find((each) => each?.contents === contents);
    return [key, unchanged ?? { contents, images: namedIn(contents, images) }] as const;
  });
  return { value: new Map(merged), conflict };
}

const richText = field.richText({ label: 'Text' });

/** Rich text whose pictures are in another field. `save` sanitises it, since a subclass may call that itself. */
const contents: FieldKind<string, Html> = {
  ...richText,
  parse: (input, target) =>
    typeof input === 'string' && !target.fromScript ? input : richText.parse(input, target),
  control: (_value, slot) => richText.control(editorForm(slot.widget as Section), slot),
  display: (_value, widget) => renderProse(widget, editorForm(widget as Section)),
};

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
  static shownFields = ['contents', 'images'];

  static {
    declareMerge(Section, {
      together: [['contents', 'images']],
      flow: { fields: ['contents', 'images'], merge: mergeSections },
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

  override save({ contents = this.contents }: { contents: string }): Html {
    const before = editorForm(this);
    const unchanged = contents === this.contents;
    if (!unchanged && contents.length > MOST_ADDED) {
      const longest = MOST_ADDED + (before ? editedSize(before) : 0);
      if (contents.length > longest) throw refusal(400, `Keep this to ${longest} characters.`);
    }
    const safe = unchanged ? before : accepted(contents, 'contents');
    const imageId = imageIds(this);
    const stored = mapRichTextUrls(safe, (url) =>
      imageId(url) ? `image/${imageId(url)}` : outOfDraft(this, url),
    );
    expectEditable(withImageUrls(this, stored), before);
    this.images = namedIn(stored, this.images);
    return super.save({ contents: stored });
  }

  /** @internal In place of the text, a save may name one box by its place: `{ 'to-do': 0, done: true }`. */
  async 'receive fields'(args: Values, request: Request): Promise<Html> {
    if (args['to-do'] === undefined || args.contents !== undefined || !takesTicks(this)) {
      return Reflect.get(Object.getPrototypeOf(Section.prototype), 'receive fields').call(
        this,
        args,
        request,
      );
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
}
