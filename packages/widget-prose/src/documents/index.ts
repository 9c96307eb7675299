export type { Block, DocumentFormat, ParsedDocument } from '../blocks/blocks.js';
export { type DecodeOptions, decodeDocument } from './decode.js';
export { parseDocument } from './parse.js';
export { writeMarkdown, writeMarkdownInSteps } from './write.js';
