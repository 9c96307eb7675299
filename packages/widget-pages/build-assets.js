import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist/assets', { recursive: true, force: true });
await build({
  entryPoints: ['styles/page.css'],
  bundle: true,
  minify: true,
  target: 'es2022',
  loader: { '.svg': 'dataurl' },
  outdir: 'dist/assets',
});
