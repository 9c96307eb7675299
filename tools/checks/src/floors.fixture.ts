import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

/**
 * The pairs of files in `folder` of which the first loads the second, by paths below it. Tests are left out,
 * and so is `import type`. `import { type A }` counts, since the compiler keeps it.
 */
export async function valueImports(folder) {
  const sources = readdirSync(folder, { recursive: true }).filter((file) =>
    /(?<!\.test|\.fixture|\.d)\.ts$/.test(file),
  );
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: sources.map((file) => join(folder, file)),
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    metafile: true,
    write: false,
    outdir: 'unused',
    logLevel: 'silent',
  });
  return Object.entries(metafile.inputs).flatMap(([from, { imports }]) =>
    imports.filter(({ external }) => !external).map(({ path }) => [from, path]),
  );
}

/** The two neighbours, each a file or a folder with its slash, that an import leads from and to. */
function neighbours(paths) {
  const [from, to] = paths.map((path) => path.split(/(?<=\/)/));
  const depth = from.findIndex((step, at) => step !== to[at]);
  return [from, to].map((steps) => steps.slice(0, depth + 1).join(''));
}

/** For each folder, at any depth, that imports lead out of and back into: a shortest such chain of imports. */
export function circlesIn(imports) {
  const edges = imports.map((pair) => [...neighbours(pair), pair.join(' imports ')]);
  const folders = new Set(edges.map(([from]) => from).filter((from) => from.endsWith('/')));
  const circles = {};
  for (const folder of folders) {
    const chains = new Map([[folder, []]]);
    for (const [place, chain] of chains) {
      for (const [, to, line] of edges.filter(([from]) => from === place)) {
        if (to === folder) circles[folder] ??= [...chain, line];
        else if (!chains.has(to)) chains.set(to, [...chain, line]);
      }
    }
  }
  return circles;
}
