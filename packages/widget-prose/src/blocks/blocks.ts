/** An entry of a list block. All of it is plain text. */
export interface ListItem {
  text: string;
  description: string;
  items: ListItem[];
}

/**
 * One part of a document. A section's `contents` is sanitised HTML; all other text is plain. A heading's
 * `anchor` is '' when `headingAnchor(contents)` is right. A picture's `src` is a relative URL as
 * it was written, perhaps percent-encoded, or a `data:` URL.
 */
export type Block =
  | { kind: 'heading'; level: number; contents: string; anchor: string }
  | { kind: 'section'; contents: string }
  | { kind: 'list'; ordered: boolean; items: ListItem[] }
  | { kind: 'code'; language: string; contents: string }
  | { kind: 'picture'; src: string; alt: string; caption: string }
  | { kind: 'divider' };

/** A Markdown or HTML file as plain data. */
export interface ParsedDocument {
  title: string | undefined;
  frontMatter: Record<string, unknown>;
  blocks: Block[];
}

export type DocumentFormat = 'markdown' | 'html';
