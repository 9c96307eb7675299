import * as v from 'valibot';
import { mergeText } from 'widget-prose';
import { ajax, declareMerge, type Html, view, Widget, WidgetError } from 'widget-runtime';
import { type Image, serveImage, storePicture } from '../pictures/images.js';
import { template } from '../template.js';

const picture = template('widgets/picture');
const editor = template('editors/picture');

/** The widest that each size is shown, in CSS pixels. */
const WIDTHS = { small: 260, medium: 480, full: 760 };

const Fields = v.object({
  file: v.optional(v.blob('Send the picture as a file in a multipart form.')),
  size: v.optional(v.picklist(['small', 'medium', 'full'])),
  caption: v.optional(v.string()),
  alt: v.optional(v.string()),
});

export class Picture extends Widget {
  static override type = 'widgets.Picture';
  static override cssContainer = 'pw-picture';
  static description = 'A photo or a screenshot';
  static cacheable = true;
  static shownFields = ['caption', 'images', 'width', 'height'];

  static {
    declareMerge(Picture, {
      together: [['images', 'width', 'height']],
      fields: { caption: mergeText, alt: mergeText },
    });
  }

  /** From the smallest to the full picture. Empty until one is uploaded. */
  images: Image[] = [];
  width = 0;
  height = 0;
  size: keyof typeof WIDTHS = 'full';
  caption = '';
  alt = '';
  /** A script or an import waits its turn, and may bring any picture. A visitor's upload has limits. */
  #uploaded = false;

  /** Takes a photo or drawing: turns it upright, drops its metadata and makes smaller copies. */
  async setImage(bytes: Uint8Array): Promise<void> {
    Object.assign(this, await storePicture(bytes, { patient: !this.#uploaded }));
  }

  override render(): Html {
    return picture.render(this, this.#sources());
  }

  override renderEdit(): Html {
    return editor.render(this, this.#sources());
  }

  override plainText(): string {
    return [this.caption, this.alt].filter(Boolean).join('\n');
  }

  @ajax('edit')
  edit(): Html {
    return this.renderEdit();
  }

  @ajax('save', Fields)
  async save({ file, ...fields }: v.InferOutput<typeof Fields>): Promise<Html> {
    this.#uploaded = true;
    if (file) await this.setImage(new Uint8Array(await file.arrayBuffer()));
    if (this.images.length === 0) throw new WidgetError(400, 'Choose a picture first.', { field: 'file' });
    Object.assign(this, fields);
    this.freeze();
    return this.render();
  }

  /** @internal */
  @view('image/:id')
  viewImage({ id }: Record<string, unknown>, request: Request): Promise<Response> {
    return serveImage(this, this.images, id, request);
  }

  #sources(): Record<string, unknown> {
    const urls = this.images.map(({ file }) => this.reverse('image', { id: file.id }));
    const srcset = this.images.map(({ width }, index) => `${urls[index]} ${width}w`).join(', ');
    return { src: urls.at(-1), srcset, shown: Math.min(this.width, WIDTHS[this.size]) };
  }
}
