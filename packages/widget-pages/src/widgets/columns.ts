import * as v from 'valibot';
import { ajax, declareMerge, type Html, type Widget } from 'widget-runtime';
import { Container } from '../page/container.js';
import { classOf } from '../page/hints.js';
import { wholeNumber } from '../schemas.js';
import { template } from '../template.js';

const editor = template('editors/columns');

/** One column of {@link Columns}. */
export class Column extends Container {
  static override type = 'widgets.Column';
  static override cssContainer = 'pw-column';
  static insertable = false;
}

/** Two to four columns side by side, which stack on a narrow screen. */
export class Columns extends Container {
  static override type = 'widgets.Columns';
  static override cssContainer = 'pw-columns';
  static description = 'Widgets side by side';

  static {
    declareMerge(Columns, { parts: Column });
  }

  constructor() {
    super();
    this.append(new Column());
    this.append(new Column());
  }

  override accepts(): boolean {
    return false;
  }

  override renderEdit(): Html {
    return editor.render(this, { count: this.#columns().length });
  }

  @ajax('edit')
  edit(): Html {
    return this.renderEdit();
  }

  /** What a dropped column held goes to the end of the last one that stays. */
  @ajax('save', v.object({ count: wholeNumber(2, 4) }))
  save({ count }: { count: number }): Html | string {
    const columns = this.#columns();
    for (const stray of [...this].filter((child) => !columns.includes(child))) columns.at(-1)?.append(stray);
    while (columns.length < count) columns.push(this.append(new Column()));
    for (const dropped of columns.splice(count)) {
      for (const child of dropped) (columns.at(-1) as Widget).append(child);
      this.remove(dropped);
    }
    this.freeze();
    return this.render();
  }

  /** A stored page may have a widget beside its columns that belongs in one. */
  #columns(): Widget[] {
    const column = [...this].find((child) => child instanceof Column);
    return [...this].filter((child) => child instanceof Column || !column?.accepts(classOf(child)));
  }
}
