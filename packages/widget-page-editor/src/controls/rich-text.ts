import { createRichTextEditor } from '../rich-text/editor.js';
import type { FindPages, PageLink } from '../rich-text/link-popover.js';
import { TextFiles } from './text-files.js';

async function findPages(address: string, query: string): Promise<PageLink[]> {
  const url = new URL(address, location.href);
  url.searchParams.set('q', query);
  const response = await fetch(url).catch(() => undefined);
  return response?.ok ? response.json() : [];
}

/** `address` is the delegate's `pageSearch`, if it has one. */
export function findPagesAt(address: string | undefined): FindPages | undefined {
  return address ? (query) => findPages(address, query) : undefined;
}

export function startRichText(field: HTMLTextAreaElement, pageSearch: string | undefined): () => void {
  const place = document.createElement('div');
  field.hidden = true;
  field.after(place);
  const editor = createRichTextEditor(place, {
    html: field.value,
    label: field.ariaLabel ?? 'Text',
    findPages: findPagesAt(pageSearch),
    onInput(): void {
      field.value = editor.getHtml();
      field.dispatchEvent(new Event('input', { bubbles: true }));
    },
  });
  const limit = Number(field.dataset.fileLimit);
  if (limit) new TextFiles(field, editor.view, limit).start(place);
  return () => editor.destroy();
}
