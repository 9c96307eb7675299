// `POST PAGE/_ajax/write-page`: a save of the whole page, which names only what has changed.
import { diffArrays } from 'diff';
import * as v from 'valibot';
import { type Html, labelOf, type Widget, WidgetError } from 'widget-runtime';
import { imagesIn } from '../../fields/held-files.js';
import { receiveFields } from '../../fields/with-fields.js';
import type { StoredFile } from '../../files/stored-file.js';
import { classOf, isTypeable } from '../../page/hints.js';
import type { Image } from '../../pictures/images.js';
import { wholeNumber, widgetKey } from '../../schemas.js';
import { lendFiles, ownFiles, recalled } from '../lent-files.js';
import { Section } from '../section.js';
import { classFor, KINDS, kindOf, versionOf } from './blocks.js';
import { viewDocument } from './document-view.js';

/** Aligning takes the square of this. Beyond it, every widget counts as moved. */
const MOST_EDITS = 2000;
const MOST_SOURCES = 100;
const MOST_BLOCKS = 25_000;
/** A copy is a few bytes to ask for. One save may make copies of so many widgets and characters. */
const MOST_COPIED = { widgets: 1000, characters: 500_000 };
/** A widget's freeze looks at all its siblings, so with more than this the page is frozen once for all. */
const MOST_FROZEN_ALONE = 4;

const Source = v.object({ key: widgetKey, revision: wholeNumber(1), as: v.optional(widgetKey) });
const Block = v.object({
  /** One that the page has. */
  key: v.optional(widgetKey),
  /** One that it had. If that cannot be read, it is made afresh of its kind, or else left out. */
  from: v.optional(Source),
  kind: v.optional(v.picklist(KINDS)),
  /** As the widget's own `save` takes them. */
  fields: v.optional(v.record(v.string(), v.unknown())),
  /** Says that the earlier widget has these fields already. */
  isAsItWas: v.optional(v.boolean()),
});

export const Writing = v.object({
  title: v.optional(v.string()),
  /** The page's widgets in order. A pair stands for those from one index up to another, as they are. */
  blocks: v.pipe(
    v.array(v.union([v.strictTuple([wholeNumber(0), wholeNumber(0)]), Block])),
    v.maxLength(MOST_BLOCKS),
  ),
  /** Refuses unless the page has this state, and then sends it as `page-document` would. */
  onto: v.optional(v.object({ state: v.string(), since: wholeNumber(0) })),
  /** Earlier widgets that hold pictures or files which a text now has. */
  sources: v.optional(v.pipe(v.array(Source), v.maxLength(MOST_SOURCES)), []),
});

type Block = v.InferOutput<typeof Block>;
type Source = v.InferOutput<typeof Source>;

/** What the page's widgets hold, or held, that a text may take along. */
interface Holdings {
  pictures: Image[];
  files: StoredFile[];
}

/** What has become of a block. `html` is highlighted code. */
type Written = { key: string; version: string | undefined; html?: Html | undefined } | null;

function withAllInside(widget: Widget): Widget[] {
  return [widget, ...[...widget].flatMap(withAllInside)];
}

/** Gives the widget for a block that the page lacks. */
function supplier(root: Widget): (block: Block) => Promise<Widget | undefined> {
  const copied = { widgets: 0, characters: 0 };
  let keys: Set<string> | undefined;
  const bringBack = async (source: Source): Promise<Widget | undefined> => {
    keys ??= new Set(withAllInside(root).map(({ key }) => key));
    const old = keys.has(source.as ?? source.key) ? undefined : await recalled(root, source);
    if (!old || !root.accepts(classOf(old))) return undefined;
    for (const widget of withAllInside(old)) {
      keys.add(widget.key);
      copied.widgets += source.as ? 1 : 0;
      copied.characters += source.as ? widget.plainText().length : 0;
    }
    if (copied.widgets > MOST_COPIED.widgets || copied.characters > MOST_COPIED.characters) {
      const { widgets, characters } = MOST_COPIED;
      throw new WidgetError(
        422,
        `One save copies at most ${widgets} widgets and ${characters} characters. Undo that paste.`,
      );
    }
    return old;
  };
  return async ({ from, kind }) => {
    const old = from && (await bringBack(from));
    if (old || !kind) return old;
    const type = classFor(root, kind);
    if (!type) throw new WidgetError(422, 'That type of widget cannot go here.');
    return new type();
  };
}

/** Takes out the children that are not wanted, and the fewest that leave the others in order. */
function makeRoom(root: Widget, present: Widget[], wanted: Widget[]): void {
  const parts = diffArrays(present, wanted, { maxEditLength: MOST_EDITS });
  const kept = new Set(wanted);
  const leaving = parts?.flatMap(({ removed, value }) => (removed ? value : [])) ?? present;
  for (const child of leaving) {
    if (!kept.has(child) && !root.accepts(classOf(child))) {
      const label = labelOf(classOf(child)).toLowerCase();
      throw new WidgetError(422, `The ${label} is a fixed part of this page. Undo its deletion.`);
    }
    root.remove(child);
  }
}

/** Each place of the page, with its widget if the page has that already. */
function placesIn(blocks: (Block | [number, number])[], present: Widget[]): [Widget | undefined, Block?][] {
  const byKey = new Map(present.map((child) => [child.key, child]));
  const take = (key: string | undefined): Widget => {
    const child = byKey.get(key ?? '');
    if (child && byKey.delete(child.key)) return child;
    throw new WidgetError(400, 'blocks: A widget is named twice, or is not in the page.', {
      field: 'blocks',
    });
  };
  return blocks.flatMap((block): [Widget | undefined, Block?][] => {
    if (!Array.isArray(block)) return [[block.key === undefined ? undefined : take(block.key), block]];
    const [start, end] = block;
    return Array.from({ length: Math.min(end - start, present.length + 1) }, (_, at) => [
      take(present[start + at]?.key),
    ]);
  });
}

/** A picture goes with its passage from one text to another. */
function lendPictures(section: Section, contents: unknown, pictures: Image[]): void {
  const named = new Set(String(contents).match(/(?<=image\/)[\da-f]{64}/g));
  for (const { file } of section.images) named.delete(file.id);
  const lent = pictures.filter(({ file }) => named.delete(file.id)).map((image) => ({ ...image }));
  section.images = [...section.images, ...lent];
}

async function fill(
  widget: Widget,
  { kind, fields }: Block,
  { pictures, files }: Holdings,
  request: Request,
): Promise<Html | undefined> {
  if (!fields || kind === 'divider') return undefined;
  if (!kind || kindOf(classOf(widget)) !== kind)
    throw new WidgetError(400, 'blocks: A widget is not of the kind that is named.', { field: 'blocks' });
  if (widget instanceof Section) {
    lendPictures(widget, fields.contents, pictures);
    lendFiles(widget, fields.contents, files);
  }
  const html = await receiveFields(widget, fields, request);
  return kind === 'code' && fields.language ? html : undefined;
}

async function unfrozen<Result>(widget: Widget, work: () => Promise<Result>): Promise<Result> {
  Object.defineProperty(widget, 'freeze', { value: () => '', configurable: true });
  return work().finally(() => Reflect.deleteProperty(widget, 'freeze'));
}

/** With Widget-State it runs on the revision that the editor began from, and is merged with all since. */
export async function write(
  root: Widget & { title: string },
  { title, blocks, sources, onto }: v.InferOutput<typeof Writing>,
  request: Request,
): Promise<Written[]> {
  if (!isTypeable(classOf(root))) throw new WidgetError(404, 'This widget has no handler of that name.');
  if (onto && onto.state !== root.stateId)
    throw new WidgetError(409, 'Someone else has just saved.', {
      document: await viewDocument(root, onto.since),
    });
  const present = [...root];
  const places = placesIn(blocks, present);
  const pictures = present.flatMap((child) => (child instanceof Section ? child.images : []));
  const files = present.flatMap(ownFiles);
  for (const source of sources) {
    const holder = await recalled(root, source);
    if (!holder) continue;
    pictures.push(...imagesIn(holder));
    files.push(...ownFiles(holder));
  }
  makeRoom(
    root,
    present,
    places.flatMap(([widget]) => widget ?? []),
  );

  const named: [Widget | undefined, Block][] = [];
  const widgetFor = supplier(root);
  let index = 0;
  for (const [known, block] of places) {
    const widget = known ?? (await widgetFor(block as Block));
    if (widget && !widget.parent) root.insert(index, widget);
    if (widget) index++;
    if (block) named.push([widget, block.isAsItWas && widget?.stateId ? {} : block]);
  }
  const isMany = named.length > MOST_FROZEN_ALONE;
  const highlighted: (Html | undefined)[] = [];
  for (const [widget, block] of named) {
    const work = async (): Promise<Html | undefined> =>
      widget && fill(widget, block, { pictures, files }, request);
    highlighted.push(await (widget && isMany ? unfrozen(widget, work) : work()));
  }
  const isRearranged =
    places.length !== present.length || places.some(([widget], at) => widget !== present[at]);
  if (isMany || isRearranged) root.freeze();
  if (title !== undefined) await receiveFields(root, { title }, request);
  return named.map(([widget], at) =>
    widget ? { key: widget.key, version: versionOf(widget), html: highlighted[at] } : null,
  );
}
