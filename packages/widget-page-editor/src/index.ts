/**
 * The folder of built files, for a server to serve side by side: `page.js`, `times.js`, `page-tree.js`,
 * `editor.js` with the chunks that it imports, and `editor.css`.
 */
export const editorAssets: URL = new URL('../dist/assets', import.meta.url);
