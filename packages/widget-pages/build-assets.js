// Writes the stylesheets and templates as modules, which a site's bundler takes along like any other code.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import templates from './read-templates.js';

const { outputFiles } = await build({
  entryPoints: [
    'styles/page.css',
    'styles/site.css',
    'styles/site-editor.css',
    'styles/page-tree.css',
  ].filter(existsSync),
  bundle: true,
  minify: true,
  target: 'es2022',
  loader: { '.svg': 'dataurl' },
  outdir: 'unused',
  write: false,
});
const styles = Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));

mkdirSync('dist/embedded', { recursive: true });
for (const [name, files] of Object.entries({ styles, templates }))
  writeFileSync(`dist/embedded/${name}.js`, `export default ${JSON.stringify(files, null, 2)};\n`);
