export { mergeCode, mergeText, sanitizeRichText } from 'widget-prose';
export { field } from './fields/field.js';
export type { FieldKind, FieldOptions, FieldValues, ShownValues } from './fields/kind.js';
export type { ShownFile, StoredFile } from './fields/kinds/file.js';
export type { ShownPicture, StoredPicture } from './fields/kinds/picture.js';
export { display, type FieldWidget, setFields, type WithFields, withFields } from './fields/with-fields.js';
export {
  type PageTree,
  type PageTreeBranch,
  renderBreadcrumbs,
  renderPageTree,
} from './navigation/page-tree.js';
export { Assets, pageAssets } from './page/assets.js';
export { Container } from './page/container.js';
export type { PageDelegate, PageDocument } from './page/delegate.js';
export { type DocumentOptions, documentResponse, isFresh } from './page/document.js';
export type { MenuLink } from './page/frame.js';
export { mergeRichText } from './page/rich-text.js';
export { type WidgetAssets, widgetAssets } from './page/widget-assets.js';
export { clearPageCaches } from './widgets/caches.js';
export { Code } from './widgets/code.js';
export { Column, Columns } from './widgets/columns.js';
export { Divider } from './widgets/divider.js';
export { FileWidget } from './widgets/file.js';
export { Heading } from './widgets/heading.js';
export { attachFile } from './widgets/linked-files.js';
export { List } from './widgets/list.js';
export { OneColumnPage } from './widgets/one-column-page.js';
export { Picture } from './widgets/picture.js';
export { Section } from './widgets/section.js';
export { stockWidgets } from './widgets/stock.js';
