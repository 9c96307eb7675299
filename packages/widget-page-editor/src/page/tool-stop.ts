// The tools of all a page's widgets share one Tab stop, and arrow keys lead from there to each.
import { frameAround, framesIn } from './frames.js';
import { pagesInDocument } from './watch-pages.js';

const KEYS = 'Left and right arrows: tools. Up and down: widgets.';
const KEYS_AT_HANDLE = 'Left and right arrows: tools. Up and down: move this widget.';
const TOOLS = '.pw-tools > :is(button, a), .pw-tools > .pw-menu > summary';
const IN_CONTENT = '.pw-anchor, .pw-append';

const stops = new WeakMap<Element, HTMLElement>();

/** The root's tools are ordinary stops. */
function isTool(element: EventTarget | null): element is HTMLElement {
  if (!(element instanceof HTMLElement) || !element.matches(`${TOOLS}, ${IN_CONTENT}`)) return false;
  return frameAround(frameAround(element)?.parentElement ?? null) !== null;
}

function isShown(element: Element): boolean {
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === 'visible';
}

function toolsOf(frame: HTMLElement): HTMLElement[] {
  return [TOOLS, IN_CONTENT]
    .flatMap((selector) => [...frame.querySelectorAll(selector)])
    .filter(isTool)
    .filter((tool) => frameAround(tool) === frame && isShown(tool));
}

/** A tool of the first of these frames that has any: of the same kind as `like`, if it can be. */
function firstTool(frames: HTMLElement[], like?: HTMLElement): HTMLElement | undefined {
  for (const frame of frames) {
    const tools = toolsOf(frame);
    const tool = tools.find(({ className }) => className === like?.className) ?? tools[0];
    if (tool) return tool;
  }
  return undefined;
}

function moveStop(page: Element, tool: HTMLElement | undefined): void {
  const old = stops.get(page);
  if (!tool || tool === old) return;
  old?.setAttribute('tabindex', '-1');
  for (const name of ['role', 'aria-label', 'aria-description'])
    old?.closest('.pw-tools')?.removeAttribute(name);
  stops.set(page, tool);
  tool.tabIndex = 0;
  const bar = tool.closest('.pw-tools');
  bar?.setAttribute('role', 'toolbar');
  bar?.setAttribute('aria-label', 'Widget tools');
  bar?.setAttribute('aria-description', tool.matches('.pw-handle') ? KEYS_AT_HANDLE : KEYS);
}

/** Leaves a page one stop among its tools. Its widgets may have come, gone or opened their editors since. */
export function settleToolStop(page: Element): void {
  const stop = stops.get(page);
  const isThere = stop && page.contains(stop) && isShown(stop);
  if (!isThere) moveStop(page, firstTool(framesIn(page).slice(1)));
  for (const tool of page.querySelectorAll(`:is(${TOOLS}, ${IN_CONTENT}):not([tabindex="-1"])`))
    if (tool !== stops.get(page) && isTool(tool)) tool.tabIndex = -1;
}

/** Code and tables are stops so that keys can scroll them, which only a browser knows the need of. */
function settleScrollStops(page: Element): void {
  const boxes = [...page.querySelectorAll<HTMLElement>('.pw-content :is(pre, table)[tabindex]')].filter(
    (box) => box.matches('.pw-code pre, .pw-prose *') && !box.isContentEditable && isShown(box),
  );
  const scrolls = boxes.map(
    (box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight,
  );
  for (const [at, box] of boxes.entries()) box.tabIndex = scrolls[at] ? 0 : -1;
}

function toolAfterKey(page: Element, tool: HTMLElement, key: string): HTMLElement | undefined {
  const frame = frameAround(tool) as HTMLElement;
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const tools = toolsOf(frame);
    const isOnward = (key === 'ArrowRight') === (getComputedStyle(frame).direction === 'ltr');
    return tools.at((tools.indexOf(tool) + (isOnward ? 1 : -1)) % tools.length);
  }
  const frames = framesIn(page).slice(1);
  const at = frames.indexOf(frame);
  const ways: Record<string, HTMLElement[]> = { Home: frames, End: frames.toReversed() };
  if (!tool.matches('.pw-handle'))
    Object.assign(ways, { ArrowDown: frames.slice(at + 1), ArrowUp: frames.slice(0, at).reverse() });
  const way = ways[key];
  return way && (firstTool(way, tool) ?? tool);
}

/** Those of the widget with the focus, or else of the first one in the window. */
function nearestTool(page: Element, target: Element): HTMLElement | undefined {
  const frames = framesIn(page).slice(1);
  const at = frames.indexOf(frameAround(target) as HTMLElement);
  return firstTool(
    at < 0 ? frames.filter((frame) => frame.getBoundingClientRect().bottom > 0) : frames.slice(at),
  );
}

function pageAround(target: EventTarget | null): HTMLElement | undefined {
  return pagesInDocument().find((page) => page.contains(target as Node));
}

function pressed(event: KeyboardEvent): void {
  const { key, altKey, target } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || !(target instanceof HTMLElement)) return;
  if (key === 'Tab') {
    for (const settle of [settleScrollStops, settleToolStop]) pagesInDocument().forEach(settle);
    return;
  }
  const page = pageAround(target) ?? pagesInDocument()[0];
  if (!page || event.shiftKey || target.isContentEditable || target.closest('.pw-editor, .pw-menu[open]'))
    return;
  const next = altKey
    ? key === 'F10' && nearestTool(page, target)
    : isTool(target) && toolAfterKey(page, target, key);
  if (!next) return;
  event.preventDefault();
  moveStop(page, next);
  next.focus();
}

/** The stop follows the focus among the tools, and a click into a widget. */
export function startToolStops(): void {
  document.addEventListener('keydown', pressed);
  document.addEventListener('focusin', ({ target }) => {
    const page = isTool(target) && pageAround(target);
    if (page) moveStop(page, target as HTMLElement);
  });
  document.addEventListener('pointerdown', ({ target }) => {
    const [page, frame] = [pageAround(target), frameAround(target)];
    if (page && frame) moveStop(page, firstTool([frame]));
  });
}
