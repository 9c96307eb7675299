// What an editor has to agree on with the sanitiser and the importer. Nothing here imports a library.
export {
  type FlatItem,
  isWordMarker,
  listOfMarker,
  nestItems,
  wordListDepth,
} from '../rich-text/flat-lists.js';
export {
  checkboxAttributes,
  codeLanguage,
  HEADINGS,
  hasScheme,
  isImageSource,
  LINK_SCHEMES,
  PLAIN_MARKS,
} from '../rich-text/vocabulary.js';
