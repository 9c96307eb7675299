// What an editor has to agree on with the sanitiser and the importer. Nothing here imports a library.
export { calloutKind } from '../blocks/callout-kind.js';
export { isDollarFormula } from '../rich-text/dollars.js';
export {
  type FlatItem,
  isWordMarker,
  listOfMarker,
  nestItems,
  wordListDepth,
} from '../rich-text/flat-lists.js';
export {
  CALLOUT_KINDS,
  checkboxAttributes,
  codeLanguage,
  FORMULA,
  HEADINGS,
  hasScheme,
  isImageSource,
  LINK_SCHEMES,
  PLAIN_MARKS,
} from '../rich-text/vocabulary.js';
