import { unescape as percentDecode } from 'node:querystring';

/** What a path below a page asks for, as far as the wiki needs to know. The runtime does the routing. */
export interface PagePath {
  /** Whether it is `_drafts` itself, which lists and starts drafts. */
  isDrafts: boolean;
  /** The draft that it is in, by its id or by the token of its preview. */
  draft: { name: string; isPreview: boolean } | undefined;
  /** The decoded path below the page or that draft, without empty segments. */
  rest: string;
}

export function parsePagePath(below: readonly string[]): PagePath {
  const segments = below.filter(Boolean).map((segment) => percentDecode(segment));
  const [first, name] = segments;
  const isPreview = first === '_preview';
  const draft = name !== undefined && (isPreview || first === '_drafts') ? { name, isPreview } : undefined;
  const rest = segments.slice(draft ? 2 : 0).join('/');
  return { isDrafts: !draft && rest === '_drafts', draft, rest };
}

/** No size tells how far back blame has to read. */
export function isBlame({ rest }: PagePath): boolean {
  return /^(r\/\d+\/)?blame$/.test(rest);
}

/** These merge a draft with its page, and no size makes a merge light. */
export function isMerge({ rest }: PagePath): boolean {
  return /^(_publish|_catch-up|_review|(r\/\d+\/)?draft-review)$/.test(rest);
}

export function isDraftList({ draft, rest }: PagePath): boolean {
  return !draft && (rest === '_drafts' || rest === 'draft-list');
}

/** Whether it shows the text of the head, with its links. */
export function isHeadView({ rest }: PagePath): boolean {
  return /^(content|embed|draft-review)?$/.test(rest);
}
