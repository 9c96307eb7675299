import { headingAnchor } from 'widget-prose';
import { declareMerge, type Html, html, type Widget } from 'widget-runtime';
import { field } from '../fields/field.js';
import { renderForm } from '../fields/form.js';
import type { FieldKind, Values } from '../fields/kind.js';
import { withStockFields } from '../fields/with-fields.js';
import { ANCHORS, type Anchors, givenAnchors } from '../page/anchors.js';
import {
  anchorsIn,
  FORMER,
  formerAnchors,
  isMadeFrom,
  mergeAnchors,
  type Naming,
} from '../page/former-anchors.js';
import { template } from '../template.js';

const heading = template('widgets/heading');

const levels = field.choice(Object.fromEntries([1, 2, 3, 4, 5, 6].map((each) => [each, `Heading ${each}`])));
const level: FieldKind<number> = {
  ...field.number({ default: 2, min: 1, max: 6, integer: true }),
  control: (value, slot) => levels.control(String(value), slot),
};

const FIELDS = {
  contents: field.text({ default: 'Untitled', label: 'Heading text' }),
  /** 1 to 6, as in HTML. */
  level,
  /** The fragment that links to it. If empty, it is made from the text. */
  anchor: {
    ...field.text({
      max: 500,
      placeholder: 'Made from the text',
      check: (anchor) => /\s/.test(anchor) && 'An anchor has no spaces.',
    }),
    merge: undefined,
  } as FieldKind<string>,
};

/** Followed by a former anchor, the argument of a save that drops it. */
const FORGET = 'forget#';

function namingOf(widget: Widget | undefined): Naming {
  if (!(widget instanceof Heading)) return { id: undefined, former: [] };
  const { id, isChosen, former } = widget[ANCHORS]();
  const isNamed = isChosen || !['', FIELDS.contents.initial()].includes(widget.contents.trim());
  return { id: isNamed ? id : undefined, former };
}

/** The version of a heading that links may lead to. */
async function publishedNaming(widget: Heading): Promise<Naming> {
  const { draft, revision } = widget.context;
  if (draft) return namingOf(widget.stateId ? await draft.asPublished(widget.key) : undefined);
  const naming = namingOf(widget);
  return widget.stateId && !revision?.hidden ? naming : { ...naming, id: undefined };
}

export class Heading extends withStockFields(FIELDS, { expected: ['contents'] }) {
  static override type = 'widgets.Heading';
  static override cssContainer = 'header';
  static override cssHover = 'header-over';
  static description = 'A title for what follows';
  static cacheable = true;
  static shownFields = ['contents'];

  /** @internal */
  static 'traces of text' = new Map([[FORMER, isMadeFrom]]);

  static {
    declareMerge(Heading, { fields: { [FORMER]: mergeAnchors } });
  }

  override render(): Html {
    const { id, former } = givenAnchors(this) ?? this[ANCHORS]();
    return heading.render(this, { id, former });
  }

  override renderEdit(): ReturnType<Widget['renderEdit']> {
    const boxes = this[ANCHORS]().former.map((anchor) => [
      FORGET + anchor,
      field.boolean({ label: `Forget the old address #${anchor}` }),
    ]);
    const form = boxes.length > 0 && renderForm(Object.fromEntries(boxes), {}, this, this.namespace);
    return html`${super.renderEdit()}${form}`;
  }

  /** @internal */
  [ANCHORS](): Anchors {
    const id = this.anchor || headingAnchor(this.contents) || this.key;
    const former = anchorsIn(Reflect.get(this, FORMER)).filter((anchor) => anchor !== id);
    return { id, isChosen: Boolean(this.anchor), former };
  }

  /** @internal */
  async 'receive fields'(args: Values, request: Request): Promise<Html> {
    const [last, published] = [namingOf(this), await publishedNaming(this)];
    const receive = Reflect.get(Object.getPrototypeOf(Heading.prototype), 'receive fields');
    const answer = await receive.call(this, args, request);
    const former = formerAnchors(published, last, namingOf(this).id).filter(
      (anchor) => String(args[FORGET + anchor]) !== 'true',
    );
    if (former.join(' ') === anchorsIn(Reflect.get(this, FORMER)).join(' ')) return answer;
    if (former.length > 0) Reflect.set(this, FORMER, former);
    else Reflect.deleteProperty(this, FORMER);
    this.freeze();
    return answer;
  }

  override plainText(): string {
    return this.contents;
  }
}
