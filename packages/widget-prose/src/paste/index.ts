export { looksLikeCode } from './looks.js';
export { renderPastedMarkdown } from './render.js';
