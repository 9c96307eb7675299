import type { LivePage } from '../editor/live-page.js';
import type { Person } from './connection.js';

const MOST_LISTED = 4;
/** As many as `presence.css` has. */
const COLOURS = 6;

function nameOf({ name }: Person): string {
  return name?.trim() || 'A visitor';
}

/** The same in everyone's browser. */
function colourOf(name: string): string {
  const hash = [...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) as number)) % 1009, 0);
  return String(hash % COLOURS);
}

function slot(part: HTMLElement, name: string): HTMLElement {
  return part.querySelector(`[data-slot="${name}"]`) as HTMLElement;
}

/** Shows who else has the page open: a list in the window's corner, and a mark on the widget that each is on. */
export class People {
  #people: Person[] = [];
  #shown: HTMLElement[] = [];

  constructor(private readonly page: LivePage) {}

  start(): void {
    const { page } = this;
    // Someone may be on a widget that has only now arrived.
    page.addEventListener('change', () => this.#draw(), { signal: page.signal });
    page.signal.addEventListener('abort', () => this.show([]));
  }

  show(people: Person[]): void {
    if (JSON.stringify(people) === JSON.stringify(this.#people)) return;
    this.#people = people;
    this.#draw();
  }

  #draw(): void {
    for (const element of this.#shown.splice(0)) element.remove();
    if (this.#people.length === 0) return;
    this.#add(this.page.element, this.#list());
    for (const key of new Set(this.#people.map((person) => person.key))) {
      const frame = this.#frame(key);
      if (frame) this.#add(frame, this.#mark(this.#people.filter((person) => person.key === key)));
    }
  }

  #add(parent: HTMLElement, element: HTMLElement): void {
    parent.append(element);
    this.#shown.push(element);
  }

  #frame(key: string | null): HTMLElement | undefined {
    return key === null ? undefined : this.page.frame(key);
  }

  #list(): HTMLElement {
    const list = this.page.part('people');
    const [listed, others] = [this.#people.slice(0, MOST_LISTED), this.#people.slice(MOST_LISTED)];
    list.prepend(...listed.map((person) => this.#entry(person)));
    slot(list, 'others').textContent = String(others.length);
    if (others.length === 0) list.lastElementChild?.remove();
    return list;
  }

  #entry(person: Person): HTMLElement {
    const entry = this.page.part('person');
    const name = nameOf(person);
    const label = this.#frame(person.key)?.dataset.label?.toLowerCase();
    Object.assign(entry.dataset, { colour: colourOf(name), initial: person.name ? [...name][0] : '?' });
    slot(entry, 'name').textContent = name;
    slot(entry, 'doing').textContent = person.editing
      ? ` is editing${label ? `: ${label}` : ''}`
      : ` is here${label ? `: ${label}` : ''}`;
    return entry;
  }

  /** Its words are an attribute, so that they are not copied or found with the widget's own. */
  #mark(people: Person[]): HTMLElement {
    const mark = this.page.part('presence');
    const editing = people.filter((person) => person.editing);
    const names = (editing.length > 0 ? editing : people).map(nameOf);
    const verb = ['', ' is editing', ' are editing'][Math.min(editing.length, 2)];
    Object.assign(mark.dataset, { colour: colourOf(names[0] as string), names: names.join(', ') + verb });
    mark.toggleAttribute('data-editing', editing.length > 0);
    return mark;
  }
}
