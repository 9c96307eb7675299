import { randomUUID } from 'node:crypto';

const EMBEDDED = /(?<=\]\(<?|\]: <?|\ssrc=["']?)data:image\/svg\+xml(?:;charset=[\w-]+)?;base64,[\w+/=]+/gi;

/**
 * Rich text takes no embedded SVG, since nobody has checked it. So while a document is parsed, each stands there as
 * a relative URL, which import then reads as it would a file.
 */
export class EmbeddedDrawings {
  readonly #prefix = `drawing-${randomUUID()}-`;
  readonly #urls: string[] = [];

  hide(source: string): string {
    return source.replace(EMBEDDED, (url) => `${this.#prefix}${this.#urls.push(url) - 1}`);
  }

  /** Puts the URLs back, also where one has turned out to be an example in code. */
  restore(text: string): string {
    if (this.#urls.length === 0) return text;
    return text.replace(new RegExp(`${this.#prefix}(\\d+)`, 'g'), (_, at) => this.#urls[at] as string);
  }
}
