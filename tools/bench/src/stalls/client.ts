import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';

/** Of a longer answer only the start is kept. */
const KEPT = 8 * 1024 * 1024;

export interface Answer {
  status: number;
  text: string;
  /** The page's newest revision, after a call. */
  revision: number;
}

type Headers = Record<string, string>;

/** The one who sends the large requests. */
export class Client {
  #cookie = '';

  constructor(private readonly port: number) {}

  async send(
    method: string,
    path: string,
    headers: Headers = {},
    body?: string | Uint8Array,
  ): Promise<Answer> {
    const options = {
      host: '127.0.0.1',
      port: this.port,
      method,
      path,
      headers: { cookie: this.#cookie, ...headers },
    };
    const outgoing = request(options).on('error', () => {});
    const [incoming] = (await once(outgoing.end(body), 'response')) as [IncomingMessage];
    let text = '';
    for await (const piece of incoming.setEncoding('utf8')) if (text.length < KEPT) text += piece;
    const cookies = incoming.headers['set-cookie']?.map((cookie) => cookie.split(';')[0]);
    this.#cookie = cookies?.join('; ') ?? this.#cookie;
    return {
      status: incoming.statusCode as number,
      text,
      revision: Number(incoming.headers['widget-revision']),
    };
  }

  get(path: string, headers?: Headers): Promise<Answer> {
    return this.send('GET', path, headers);
  }

  /** Posts a form of the wiki's own, filled up to its limit. */
  post(path: string, form: Record<string, string> = {}): Promise<Answer> {
    const body = `${new URLSearchParams(form)}${'&a='.repeat(6000)}`.slice(0, 16 * 1024);
    return this.send('POST', path, { 'content-type': 'application/x-www-form-urlencoded' }, body);
  }

  call(widget: string, name: string, args: object = {}, headers?: Headers): Promise<Answer> {
    const type = { 'content-type': 'application/json' };
    return this.send('POST', `${widget}/_ajax/${name}`, { ...type, ...headers }, JSON.stringify(args));
  }

  async upload(widget: string, form: FormData): Promise<Answer> {
    const encoded = new Response(form);
    const headers = { 'content-type': encoded.headers.get('content-type') as string };
    return this.send('POST', `${widget}/_ajax/save`, headers, new Uint8Array(await encoded.arrayBuffer()));
  }

  /** Appends a widget, saves `fields` in it, and returns its path. */
  async add(parent: string, type: string, fields?: object): Promise<string> {
    const added = await this.call(parent, 'add', { type: type.includes('.') ? type : `widgets.${type}` });
    const widget = `${parent}/_${JSON.parse(added.text).key}`;
    const { status, text } = fields ? await this.call(widget, 'save', fields) : added;
    if (status !== 200) throw new Error(`Cannot make a ${type}: ${text}`);
    return widget;
  }

  /** Returns the new page's path. */
  async createPage(slug: string): Promise<string> {
    await this.post('/-/new', { title: slug });
    return `/main/${slug}`;
  }

  /** Where a page is renamed, deleted and exported. */
  async managing(page: string): Promise<string> {
    return /\/-\/pages\/\w+/.exec((await this.get(`${page}/history`)).text)?.[0] as string;
  }
}
