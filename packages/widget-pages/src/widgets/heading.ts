import * as v from 'valibot';
import { headingAnchor } from 'widget-prose';
import { ajax, type Html, Widget } from 'widget-runtime';
import { keptOrChecked, shortText, wholeNumber } from '../schemas.js';
import { template } from '../template.js';

const heading = template('widgets/heading');
const editor = template('editors/heading');

const Fields = v.object({
  contents: v.string(),
  level: v.optional(wholeNumber(1, 6)),
  anchor: v.optional(v.pipe(shortText(500), v.regex(/^\S*$/, 'An anchor has no spaces.'))),
});

export class Heading extends Widget {
  static override type = 'widgets.Heading';
  static override cssContainer = 'header';
  static override cssHover = 'header-over';
  static description = 'A title for what follows';
  static cacheable = true;
  static shownFields = ['contents'];

  contents = 'Untitled';
  /** 1 to 6, as in HTML. */
  level = 2;
  /** The fragment that links to it. If empty, it is made from the text. */
  anchor = '';

  override render(): Html {
    return heading.render(this, { id: this.anchor || headingAnchor(this.contents) || this.key });
  }

  override renderEdit(): Html {
    return editor.render(this);
  }

  override plainText(): string {
    return this.contents;
  }

  @ajax('edit')
  edit(): Html {
    return this.renderEdit();
  }

  @ajax('save', v.object({ ...Fields.entries, anchor: v.optional(v.string()) }))
  save({ contents, level = this.level, anchor }: v.InferOutput<typeof Fields>): Html {
    Object.assign(this, { contents, level, anchor: keptOrChecked(Fields, 'anchor', anchor, this.anchor) });
    this.freeze();
    return this.render();
  }
}
