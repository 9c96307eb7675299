import { sanitizeRichText } from '../rich-text/sanitize.js';
import { mergeRichTexts } from './rich-text.js';

/** Merges one rich text. A string without tags is paragraphs, parted by slashes. */
export function mergeOne(base, ours, theirs, settle?) {
  const sides = [base, ours, theirs].map((text) => new Map([['only', stored(text)]]));
  const { value, conflict } = mergeRichTexts(...sides, settle);
  return { value: value.get('only'), conflict };
}

export function stored(text) {
  const hasBlocks = text === '' || /^<(?!b>|i>|a )/.test(text);
  return sanitizeRichText(hasBlocks ? text : `<p>${text.replaceAll(' / ', '</p><p>')}</p>`);
}

/** A table whose rows are parted by slashes, and its cells by bars. */
export function table(text) {
  const rows = text.split(' / ').map((row) => `<tr><td>${row.split('|').join('</td><td>')}</td></tr>`);
  return `<table>${rows.join('')}</table>`;
}

export const list = (text, tag = 'ul') => `<${tag}><li>${text.split(' / ').join('<li>')}</${tag}>`;
