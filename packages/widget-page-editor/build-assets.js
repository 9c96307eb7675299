import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const shared = { bundle: true, minify: true, target: 'es2022', outdir: 'dist/assets', entryNames: '[name]' };

rmSync(shared.outdir, { recursive: true, force: true });
await Promise.all([
  // A classic script, since a widget's inline script may make a call before any module has run.
  build({ ...shared, entryPoints: ['src/scripts/page.ts', 'src/scripts/times.ts'], format: 'iife' }),
  build({ ...shared, entryPoints: ['src/scripts/editor.ts'], format: 'esm', splitting: true }),
  build({ ...shared, entryPoints: ['src/scripts/page-tree.ts'], format: 'esm' }),
  build({ ...shared, entryPoints: ['styles/editor.css'], loader: { '.svg': 'dataurl' } }),
]);

// The same files as a module, which a site's bundler takes along like any other code.
const files = readdirSync(shared.outdir).map((name) => [
  name,
  readFileSync(`${shared.outdir}/${name}`, 'utf8'),
]);
writeFileSync('dist/embedded.js', `export default ${JSON.stringify(Object.fromEntries(files), null, 2)};\n`);
