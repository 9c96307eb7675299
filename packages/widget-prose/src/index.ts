export { headingAnchor } from './blocks/anchor.js';
export type { ListItem } from './blocks/blocks.js';
export { editedSize } from './rich-text/edited-size.js';
export { acceptRichText, sanitizeRichText } from './rich-text/sanitize.js';
export { richTextLinks, richTextToPlain } from './rich-text/text.js';
export { mapRichTextUrls } from './rich-text/urls.js';
export { diffMarkup, diffText } from './word-diff/diff.js';
