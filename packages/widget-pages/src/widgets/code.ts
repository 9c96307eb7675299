import highlighter from 'highlight.js/lib/common';
import * as v from 'valibot';
import { ajax, type Html, Widget } from 'widget-runtime';
import { keptOrChecked, shortText } from '../schemas.js';
import { template } from '../template.js';
import { highlight } from './highlight.js';

const code = template('widgets/code');
const editor = template('editors/code');

const Fields = v.object({ contents: v.string(), language: v.optional(v.pipe(shortText(50), v.trim())) });

export class Code extends Widget {
  static override type = 'widgets.Code';
  static override cssContainer = 'pw-code';
  static description = 'Highlighted source code';
  static cacheable = true;
  static shownFields = ['contents'];

  contents = '';
  /** A name that highlight.js knows. Any other is kept, and the code is shown plain. */
  language = '';

  override render(): Html {
    return code.render(this, { code: highlight(this.contents, this.language) });
  }

  override renderEdit(): Html {
    return editor.render(this, { languages: highlighter.listLanguages() });
  }

  override plainText(): string {
    return this.contents;
  }

  @ajax('edit')
  edit(): Html {
    return this.renderEdit();
  }

  @ajax('save', v.object({ ...Fields.entries, language: v.optional(v.string()) }))
  save({ contents, language }: v.InferOutput<typeof Fields>): Html {
    Object.assign(this, { contents, language: keptOrChecked(Fields, 'language', language, this.language) });
    this.freeze();
    return this.render();
  }
}
