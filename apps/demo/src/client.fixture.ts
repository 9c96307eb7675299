import { once } from 'node:events';
import { type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';

type HeaderValues = Record<string, string>;

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
}

/** What `WIDGET/json` answers. */
export interface Outline {
  key: string;
  type: string;
  state: string;
  fields: Record<string, unknown>;
  children: Outline[];
  revision: number;
}

export const PASSWORD = 'brine and dill';

/** One person's HTTP client. It keeps their cookie, follows no redirect, and may send any header. */
export class Client {
  cookie = '';

  constructor(
    readonly origin: string,
    readonly headers: HeaderValues = {},
  ) {}

  async send(method: string, path: string, headers: HeaderValues = {}, body?: Uint8Array | string) {
    const all = { ...(this.cookie && { cookie: this.cookie }), ...this.headers, ...headers };
    const outgoing = request(this.origin, { method, path, headers: all }).on('error', () => {});
    const [incoming] = (await once(outgoing.end(body), 'response')) as [IncomingMessage];
    const bytes = await buffer(incoming);
    const cookies = incoming.headers['set-cookie']?.map((cookie) => cookie.split(';')[0] as string);
    if (cookies) this.cookie = cookies.filter((cookie) => !cookie.endsWith('=')).join('; ');
    return { status: incoming.statusCode, headers: incoming.headers, bytes, text: String(bytes) } as Answer;
  }

  get(path: string, headers?: HeaderValues) {
    return this.send('GET', path, headers);
  }

  /** The body of a GET that must succeed. */
  async read(path: string) {
    const { status, text } = await this.get(path);
    expect(status, path).toBe(200);
    return text;
  }

  post(path: string, form: HeaderValues = {}, headers?: HeaderValues) {
    const type = { 'content-type': 'application/x-www-form-urlencoded' };
    return this.send('POST', path, { ...type, ...headers }, String(new URLSearchParams(form)));
  }

  /** Calls a widget's handler with JSON. */
  call(widget: string, name: string, args: object = {}, headers?: HeaderValues) {
    const type = { 'content-type': 'application/json' };
    return this.send('POST', `${widget}/_ajax/${name}`, { ...type, ...headers }, JSON.stringify(args));
  }

  /** The result of a call that must succeed. */
  async ask(widget: string, name: string, args?: object, headers?: HeaderValues) {
    const { status, text } = await this.call(widget, name, args, headers);
    expect(status, text).toBe(200);
    return JSON.parse(text);
  }

  async upload(widget: string, bytes: Uint8Array) {
    const form = new FormData();
    form.set('file', new Blob([new Uint8Array(bytes)]), 'picture');
    const encoded = new Request(this.origin, { method: 'POST', body: form });
    const headers = { 'content-type': encoded.headers.get('content-type') as string };
    return this.send('POST', `${widget}/_ajax/save`, headers, new Uint8Array(await encoded.arrayBuffer()));
  }

  async outline(widget: string): Promise<Outline> {
    return JSON.parse(await this.read(`${widget}/json`));
  }

  /** Returns the new page's path. */
  async createPage(title: string, form: HeaderValues = {}) {
    const { status, headers, text } = await this.post('/-/new', { title, ...form });
    expect(status, text).toBe(303);
    return headers.location as string;
  }

  /** Returns the path of a new draft. */
  async startDraft(page: string): Promise<string> {
    return (await this.act(page, '_drafts')).url;
  }

  /** The answer to an action on a draft, such as `_publish`, which must succeed. */
  async act(draft: string, action: string, form?: HeaderValues) {
    const { status, text } = await this.post(`${draft}/${action}`, form);
    expect(status, text).toBe(200);
    return JSON.parse(text);
  }

  /** Appends a widget, saves `fields` in it, and returns its path. */
  async add(parent: string, type: string, fields?: object) {
    const { key } = await this.ask(parent, 'add', { type: type.includes('.') ? type : `widgets.${type}` });
    if (fields) await this.ask(`${parent}/_${key}`, 'save', fields);
    return `${parent}/_${key}`;
  }

  /** Where a page is renamed, deleted and restored. */
  async managing(page: string) {
    return /href="([^"]*\/-\/pages\/\w+)\/links"/.exec(await this.read(page))?.[1] as string;
  }

  /** The path of a new invitation. */
  async invite(form?: HeaderValues) {
    const { status, text } = await this.post('/-/invitations', form, { accept: 'application/json' });
    expect(status, text).toBe(200);
    return new URL(JSON.parse(text).link).pathname;
  }

  async setAccess(space: string, access: 'open' | 'private') {
    expect((await this.post(`/-/spaces/${space}/access`, { access })).status).toBe(303);
  }

  /** For the account that `signUp` made with that name. */
  async setRole(space: string, name: string, role: string) {
    const email = `${name.toLowerCase()}@example.com`;
    expect((await this.post(`/-/spaces/${space}/members`, { email, role })).status).toBe(303);
  }

  async signUp(name: string, email = `${name.toLowerCase()}@example.com`, path = '/-/sign-up') {
    const { status, text } = await this.post(path, { name, email, password: PASSWORD });
    expect(status, text).toBe(303);
    return this;
  }
}

export function times<T>(count: number, make: (index: number) => T) {
  return Array.from({ length: count }, (_, index) => make(index));
}
