// The server writes times in UTC, so that one copy of a page serves every reader. This puts them in the reader's zone.
import { started } from './started.js';
import { whenParsed } from './watch-pages.js';

const TIME = 'time[data-pw-time]';
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

function dayOf(time: Date, letters?: number): string {
  return `${time.getDate()} ${MONTHS[time.getMonth()]?.slice(0, letters)} ${time.getFullYear()}`;
}

/** In the form that the server gives it, which `data-pw-time` names. */
function spell(time: Date, { pwTime: form, pwSince: since }: DOMStringMap): string {
  const clock = time.toTimeString().slice(0, 5);
  if (form === 'day') return dayOf(time);
  if (form === 'date') return dayOf(time, 3);
  if (form === 'clock' || (since && dayOf(new Date(since)) === dayOf(time))) return clock;
  return `${dayOf(time, 3)}, ${clock}`;
}

function localize(element: HTMLTimeElement): void {
  const time = new Date(element.dateTime);
  if (Number.isNaN(time.getTime())) return;
  element.title = time.toUTCString().replace('GMT', 'UTC');
  element.textContent = spell(time, element.dataset);
}

/** A list by days has a heading before every row, and shows those that begin a day. */
function showDays(scope: ParentNode): void {
  let previous: string | null = null;
  for (const heading of scope.querySelectorAll<HTMLElement>('[data-pw-day]')) {
    heading.hidden = heading.textContent === previous;
    previous = heading.textContent;
  }
}

function localizeIn(scope: Element): void {
  const times = scope.matches(TIME) ? [scope] : [...scope.querySelectorAll(TIME)];
  for (const time of times) localize(time as HTMLTimeElement);
  if (times.length > 0) showDays(document);
}

/** Covers the document's times, and those that come into it later. */
export function startLocalTimes(): void {
  if (started().times) return;
  started().times = true;
  whenParsed(() => {
    localizeIn(document.documentElement);
    new MutationObserver((records) => {
      for (const { addedNodes } of records)
        for (const node of addedNodes) if (node instanceof Element) localizeIn(node);
    }).observe(document, { childList: true, subtree: true });
  });
}
