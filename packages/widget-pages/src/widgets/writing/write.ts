// `POST PAGE/_ajax/write-page`: a save of the whole page, which names only what has changed.
import { diffArrays } from 'diff';
import * as v from 'valibot';
import { type Html, labelOf, type Widget, WidgetError } from 'widget-runtime';
import { imagesIn } from '../../fields/held-files.js';
import { receiveFields } from '../../fields/with-fields.js';
import { classOf, isTypeable } from '../../page/hints.js';
import type { Image } from '../../pictures/images.js';
import { wholeNumber, widgetKey } from '../../schemas.js';
import { Section } from '../section.js';
import { classFor, KINDS, kindOf, versionOf } from './blocks.js';

/** Aligning takes the square of this. Beyond it, every widget counts as moved. */
const MOST_EDITS = 2000;
const MOST_SOURCES = 100;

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
  blocks: v.array(v.union([v.strictTuple([wholeNumber(0), wholeNumber(0)]), Block])),
  /** Earlier widgets that hold pictures which a text now shows. */
  sources: v.optional(v.pipe(v.array(Source), v.maxLength(MOST_SOURCES)), []),
});

type Block = v.InferOutput<typeof Block>;
type Source = v.InferOutput<typeof Source>;

/** What has become of a block. `html` is highlighted code. */
type Written = { key: string; version: string | undefined; html?: Html | undefined } | null;

function recalled(root: Widget, source: Source): Promise<Widget | undefined> {
  return root.context.page
    .recall(root, source)
    .catch((error) =>
      error instanceof WidgetError && [403, 404].includes(error.status) ? undefined : Promise.reject(error),
    );
}

async function widgetFor(root: Widget, { from, kind }: Block): Promise<Widget | undefined> {
  const old = from && !root.find(from.as ?? from.key) && (await recalled(root, from));
  if (old && root.accepts(classOf(old))) return old;
  if (!kind) return undefined;
  const type = classFor(root, kind);
  if (!type) throw new WidgetError(422, 'That type of widget cannot go here.');
  return new type();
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
  pictures: Image[],
  request: Request,
): Promise<Html | undefined> {
  if (!fields || kind === 'divider') return undefined;
  if (!kind || kindOf(classOf(widget)) !== kind)
    throw new WidgetError(400, 'blocks: A widget is not of the kind that is named.', { field: 'blocks' });
  if (widget instanceof Section) lendPictures(widget, fields.contents, pictures);
  const html = await receiveFields(widget, fields, request);
  return kind === 'code' && fields.language ? html : undefined;
}

/** Runs on the revision that the editor began from, so the runtime merges it with all since. */
export async function write(
  root: Widget,
  { title, blocks, sources }: v.InferOutput<typeof Writing>,
  request: Request,
): Promise<Written[]> {
  if (!isTypeable(classOf(root))) throw new WidgetError(404, 'This widget has no handler of that name.');
  const present = [...root];
  const places = placesIn(blocks, present);
  const pictures = present.flatMap((child) => (child instanceof Section ? child.images : []));
  for (const source of sources) {
    const holder = await recalled(root, source);
    if (holder) pictures.push(...imagesIn(holder));
  }
  makeRoom(
    root,
    present,
    places.flatMap(([widget]) => widget ?? []),
  );

  const named: [Widget | undefined, Block][] = [];
  let index = 0;
  for (const [known, block] of places) {
    const widget = known ?? (await widgetFor(root, block as Block));
    if (widget && !widget.parent) root.insert(index, widget);
    if (widget) index++;
    if (block) named.push([widget, block.isAsItWas && widget?.stateId ? {} : block]);
  }
  // That looks at every widget, whereas a text's own freeze costs its path.
  if (places.length !== present.length || places.some(([widget], at) => widget !== present[at]))
    root.freeze();
  const written: Written[] = [];
  for (const [widget, block] of named) {
    const html = widget && (await fill(widget, block, pictures, request));
    written.push(widget ? { key: widget.key, version: versionOf(widget), html } : null);
  }
  if (title !== undefined) await receiveFields(root, { title }, request);
  return written;
}
