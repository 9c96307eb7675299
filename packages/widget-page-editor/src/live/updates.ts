import type { LivePage } from '../editor/live-page.js';
import { toast } from '../page/toast.js';
import { Announcer } from './announcer.js';
import { Connection, type News } from './connection.js';
import { People } from './people.js';

declare global {
  interface HTMLElementEventMap {
    /** The status of the page's draft has changed. Cancel it to keep the toast about a closed draft away. */
    'widget:draft': CustomEvent<{ status: string }>;
  }
}

/** By the status of a draft that can no longer be worked in. */
const CLOSED: Record<string, string> = {
  published: 'This draft has been closed. Further changes cannot be saved in it.',
  discarded: 'This draft has been discarded. Further changes cannot be saved in it.',
  unavailable: 'This draft is no longer shared with you, or you are signed out.',
};

/** `randomUUID` needs HTTPS. */
function randomId(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('-');
}

/** Shows what others do on a page, for as long as it is in the document. A hidden tab catches up when it is shown. */
export class Updates {
  readonly #tab = randomId();
  readonly #url: string;
  readonly #people: People;
  readonly #announcer: Announcer;
  #following: AbortController | undefined;
  #isRefused = false;
  #draft: string | undefined;

  constructor(private readonly page: LivePage) {
    this.#url = `${page.root.dataset.url?.replace(/\/$/, '')}/_events`;
    this.#people = new People(page);
    this.#announcer = new Announcer(page, this.#url, this.#tab);
  }

  start(): void {
    const { signal } = this.page;
    const follow = (): void => this.#follow(!document.hidden);
    document.addEventListener('visibilitychange', follow, { signal });
    addEventListener('pageshow', follow, { signal });
    addEventListener('pagehide', () => this.#follow(false), { signal });
    signal.addEventListener('abort', () => this.#follow(false));
    this.#people.start();
    this.#announcer.start();
    follow();
  }

  #follow(isWanted: boolean): void {
    if (isWanted === Boolean(this.#following)) return;
    this.#following?.abort();
    this.#following = isWanted ? new AbortController() : undefined;
    if (!this.#following) return;
    const follower = {
      url: this.#url,
      tab: this.#tab,
      newest: () => this.page.newest,
      hear: (news: News) => this.#hear(news),
    };
    new Connection(follower, this.#following.signal).start();
  }

  #hear({ head, people, draft, refused }: News): void {
    if (head) this.page.heardOf(head);
    if (people) this.#people.show(people);
    if (this.#isRefused && !refused) this.#announcer.renew();
    this.#isRefused = Boolean(refused);
    const isDraft = /\/_drafts\/\w+\/_events$/.test(this.#url);
    const status = draft ?? (refused && isDraft ? 'unavailable' : undefined);
    if (status) this.#showStatus(status);
  }

  #showStatus(status: string): void {
    const [known, message] = [this.#draft, CLOSED[status]];
    this.#draft = status;
    if (status === known || (known === undefined && !message)) return;
    const event = new CustomEvent('widget:draft', { bubbles: true, cancelable: true, detail: { status } });
    if (this.page.element.dispatchEvent(event) && message) toast(message);
  }
}
