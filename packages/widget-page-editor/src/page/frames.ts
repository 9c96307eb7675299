// How the markup of a page is put together. A frame is the element around one widget.
import type { Calls } from 'widget-templates/browser';

/** The one instance that compiled calls use. The page's script starts it. */
export function calls(): Calls {
  return Reflect.get(globalThis, 'pickledWidgets');
}

export function isFrame(node: Node | null): node is HTMLElement {
  return node instanceof HTMLElement && node.classList.contains('pw-widget');
}

export function framesIn(scope: ParentNode): HTMLElement[] {
  return [...scope.querySelectorAll<HTMLElement>('.pw-widget')];
}

export function frameAround(node: EventTarget | null): HTMLElement | null {
  return node instanceof Element ? node.closest('.pw-widget') : null;
}

export function keyOf(frame: HTMLElement): string {
  return frame.dataset.key as string;
}

export function contentOf(frame: HTMLElement): HTMLElement {
  return frame.querySelector(':scope > .pw-content') as HTMLElement;
}

export function handlerUrl(frame: HTMLElement, name: string): string {
  return `${frame.dataset.url?.replace(/\/$/, '')}/_ajax/${name}`;
}

/** Whether a list of children takes widgets of a type. A widget of an unknown type may go where any may. */
export function accepts(list: HTMLElement, type: string | undefined): boolean {
  const types: string[] = JSON.parse(list.dataset.accepts ?? '[]');
  return type ? types.includes(type) : types.length > 0;
}

/** The key of the first stored widget from `node` on, or '' at the end of its list. */
export function storedKeyFrom(node: Element | null): string {
  for (let next = node; next; next = next.nextElementSibling) {
    if (isFrame(next) && !next.dataset.new) return keyOf(next);
  }
  return '';
}

const parsedScripts = new WeakSet<HTMLScriptElement>();

/** Parses markup from the server. Its scripts do not run. */
export function parse(markup: unknown): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = String(markup ?? '');
  const fragment = document.importNode(template.content, true);
  for (const script of fragment.querySelectorAll('script')) parsedScripts.add(script);
  return fragment;
}

/** The scripts in `scope` that came from `parse`. Each is given out once. */
export function takeParsedScripts(scope: Element): HTMLScriptElement[] {
  return [...scope.querySelectorAll('script')].filter((script) => parsedScripts.delete(script));
}

/** Makes `__name` of a widget's templates stand for `value`. */
export function provide(frame: HTMLElement, name: string, value: unknown): void {
  Reflect.set(globalThis, frame.dataset.namespace + name, value);
}

export function provided(frame: HTMLElement, name: string): unknown {
  return Reflect.get(globalThis, frame.dataset.namespace + name);
}

/** Focuses a tool or a button of the frame itself, and none of a frame inside it. */
export function focusTool(frame: HTMLElement, selector: string): void {
  frame.querySelector<HTMLElement>(`:scope > .pw-tools ${selector}`)?.focus();
}

/** For a frame that is about to go: focuses the next one, or else the button at the end of its list. */
export function focusAfter(frame: HTMLElement): void {
  const next = frame.nextElementSibling;
  const heir = isFrame(next)
    ? next.querySelector<HTMLElement>(':scope > .pw-tools .pw-handle')
    : (frame.parentElement?.nextElementSibling as HTMLElement | null);
  heir?.focus({ preventScroll: true });
}
