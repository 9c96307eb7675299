export { type DecodeOptions, type DocumentFormat, decodeDocument } from 'widget-prose/documents';
export { type ExportOptions, exportMarkdown } from './export.js';
export { type ImportOptions, SourceDocument } from './source-document.js';
