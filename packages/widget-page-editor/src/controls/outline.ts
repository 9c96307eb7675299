import { isLeaveKey, isTab, leave } from './leave.js';
import { flatten, nest, type Row, STEPS } from './outline-rows.js';

function stepFor({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): string | undefined {
  if (altKey) return { ArrowUp: 'up', ArrowDown: 'down' }[key];
  return ctrlKey || metaKey ? { ']': 'indent', '[': 'outdent' }[key] : undefined;
}

/** Edits the items of a list, which its field holds as JSON, as rows of text. */
class Outline {
  readonly #rows: Row[];
  readonly #elements = new WeakMap<Row, HTMLElement>();
  readonly #list: HTMLElement;
  readonly #template: HTMLTemplateElement;
  #isPressed = false;

  constructor(private readonly field: HTMLTextAreaElement) {
    const box = field.parentElement as HTMLElement;
    this.#list = box.querySelector('.pw-outline-rows') as HTMLElement;
    this.#template = box.querySelector('template') as HTMLTemplateElement;
    this.#rows = flatten(JSON.parse(field.value));
    box
      .querySelector('[data-step="append"]')
      ?.addEventListener('click', () => this.#insert(this.#rows.length, 0, ['']));
    this.#list.addEventListener('focusin', () => this.#isPressed || this.#unfold());
    this.#list.addEventListener('mousedown', ({ button }) => button === 0 && this.#unfoldOnRelease());
  }

  /** The row that last had the focus shows its tools and its empty description. */
  #unfold(): void {
    const current = [...this.#list.children].find((row) => row.contains(document.activeElement));
    if (!current) return;
    this.#list.querySelector('.pw-current')?.classList.remove('pw-current');
    current.classList.add('pw-current');
  }

  #unfoldOnRelease(): void {
    const listening = new AbortController();
    const released = (): void => {
      listening.abort();
      this.#isPressed = false;
      this.#unfold();
    };
    this.#isPressed = true;
    for (const type of ['mouseup', 'dragend', 'keydown'])
      addEventListener(type, released, { capture: true, signal: listening.signal });
  }

  draw(): void {
    if (this.#rows.length === 0) this.#rows.push({ text: '', description: '', depth: 0 });
    const elements = this.#rows.map((row) => {
      const element = this.#elements.get(row) ?? this.#create(row);
      element.style.setProperty('--pw-depth', String(row.depth));
      return element;
    });
    this.#list.replaceChildren(...elements);
  }

  #create(row: Row): HTMLElement {
    const element = document.importNode(this.#template.content.firstElementChild as HTMLElement, true);
    for (const name of ['text', 'description'] as const) {
      const input = element.querySelector(`[data-${name}]`) as HTMLTextAreaElement;
      input.value = row[name];
      input.addEventListener('input', () => {
        row[name] = input.value;
        this.field.value = JSON.stringify(nest(this.#rows));
      });
    }
    element.addEventListener('click', ({ target }) => {
      const button = (target as Element).closest<HTMLElement>('[data-step]');
      if (button) this.#step(button.dataset.step as string, row, button);
    });
    element.addEventListener('keydown', (event) => this.#pressed(event, row));
    element.addEventListener('paste', (event) => this.#pasted(event, row));
    this.#elements.set(row, element);
    return element;
  }

  #pressed(event: KeyboardEvent, row: Row): void {
    const input = event.target;
    if (event.isComposing || event.keyCode === 229 || !(input instanceof HTMLTextAreaElement)) return;
    const step = stepFor(event);
    const plain = !(event.shiftKey || event.ctrlKey || event.metaKey || event.altKey);
    const blank = !row.text && !row.description;
    const isItem = input.hasAttribute('data-text');
    // Shift+Tab in the first item has nothing to lift, and goes back to the field before.
    const nests = isTab(event) && isItem && !(event.shiftKey && row === this.#rows[0]);
    const neighbour = plain ? this.#textBeyond(input, event.key) : undefined;
    if (step) this.#step(step, row, input);
    else if (nests) this.#step(event.shiftKey ? 'outdent' : 'indent', row, input);
    else if (isLeaveKey(event)) leave(this.#list);
    else if (neighbour) neighbour.focus();
    else if (plain && event.key === 'Backspace' && blank) this.#step('remove', row, input);
    else if (plain && event.key === 'Enter' && blank && row.depth > 0) this.#step('outdent', row, input);
    else if (plain && event.key === 'Enter') this.#insertAfter(row, ['']);
    else return;
    event.preventDefault();
  }

  /** The text that an arrow key leads to, once the caret has no further line to go to in this one. */
  #textBeyond(input: HTMLTextAreaElement, key: string): HTMLElement | undefined {
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (!step) return undefined;
    const { value, selectionStart, selectionEnd, scrollHeight } = input;
    const isOneLine = scrollHeight < 2 * Number.parseFloat(getComputedStyle(input).lineHeight);
    if (!isOneLine && (step < 0 ? selectionEnd > 0 : selectionStart < value.length)) return undefined;
    const texts = [...this.#list.querySelectorAll('textarea')].filter(({ offsetParent }) => offsetParent);
    return texts[texts.indexOf(input) + step];
  }

  /** Several lines pasted into an empty item become several items. */
  #pasted(event: ClipboardEvent, row: Row): void {
    const lines = (event.clipboardData?.getData('text/plain') ?? '')
      .split(/\r?\n/)
      .filter((line) => line.trim());
    if (lines.length < 2 || row.text || row.description) return;
    event.preventDefault();
    const index = this.#rows.indexOf(row);
    this.#rows.splice(index, 1);
    this.#insert(
      index,
      row.depth,
      lines.map((line) => line.replace(/^\s*(?:[-*•]|\d+[.)])\s+/, '')),
    );
  }

  #insertAfter(row: Row, texts: string[]): void {
    const index = this.#rows.indexOf(row) + 1;
    this.#insert(index, Math.max(row.depth, this.#rows[index]?.depth ?? 0), texts);
  }

  #insert(index: number, depth: number, texts: string[]): void {
    this.#rows.splice(index, 0, ...texts.map((text) => ({ text, description: '', depth })));
    this.#changed();
    this.#focus(index + texts.length - 1);
  }

  #step(name: string, row: Row, focused: HTMLElement): void {
    const index = this.#rows.indexOf(row);
    STEPS[name]?.(this.#rows, index, row);
    this.#changed();
    if (name === 'remove') this.#focus(Math.max(0, index - 1));
    else {
      // A row's tools show only once it has had the focus.
      this.#focus(this.#rows.indexOf(row));
      focused.focus();
    }
  }

  #changed(): void {
    this.draw();
    this.field.value = JSON.stringify(nest(this.#rows));
    this.field.dispatchEvent(new Event('input', { bubbles: true }));
  }

  #focus(index: number): void {
    this.#list.children[index]?.querySelector('textarea')?.focus();
  }
}

export function startOutline(field: HTMLTextAreaElement): void {
  new Outline(field).draw();
}
