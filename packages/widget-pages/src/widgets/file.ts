import { type Html, type Widget, type WidgetClass, WidgetError } from 'widget-runtime';
import { field } from '../fields/field.js';
import type { FieldKind, FieldValues } from '../fields/kind.js';
import type { ShownFile } from '../fields/kinds/file.js';
import { display, type WithFields, withFields } from '../fields/with-fields.js';
import type { StoredFile } from '../files/stored-file.js';
import { template } from '../template.js';

const card = template('widgets/file');

type FileFields = { file: FieldKind<StoredFile | null, ShownFile | null>; caption: FieldKind<string> };

const Declared: WithFields<FileFields, typeof Widget> = withFields({
  file: field.file({ required: true }),
  caption: field.text({ placeholder: 'Optional' }),
});

function inWords(bytes: number): string {
  if (bytes < 1000) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  const [unit, size] = bytes < 999_500 ? ['kB', bytes / 1e3] : ['MB', bytes / 1e6];
  return `${Number(size.toFixed(size < 10 ? 1 : 0))} ${unit}`;
}

/**
 * An uploaded file of any type. Where a site has this widget, its texts take files too.
 *
 * @example root.append(await setFields(new FileWidget(), { file: new File([bytes], 'plan.pdf') }));
 */
export class FileWidget extends Declared {
  static override type = 'widgets.File';
  static override cssContainer = 'pw-file';
  static description = 'A PDF, a video or any other file';
  static cacheable = true;
  static shownFields = ['caption'];
  /** @internal */
  static 'gives way' = true;

  override render(): Html {
    const { file } = display(this);
    return card.render(this, { url: file?.url, name: file?.name, amount: file && inWords(file.size) });
  }

  /** @internal */
  'files that open'(): unknown[] {
    return [this.file];
  }

  override save(values: Partial<FieldValues<FileFields>>): Html | Promise<Html> {
    if (values.file ?? this.file) return super.save(values);
    const problem = 'Choose a file first.';
    throw new WidgetError(400, `file: ${problem}`, { field: 'file', problems: { file: problem } });
  }
}

/** Whether it is the stock class, or has taken its place. A site's own of the same stored name is neither. */
export function isFileWidget(type: WidgetClass): boolean {
  return type === FileWidget || (type.prototype instanceof FileWidget && type.type === FileWidget.type);
}

/** The most bytes that the site takes in one upload. */
export function uploadLimit({ context }: Widget): number {
  return Reflect.get(context.page, 'upload limit');
}
