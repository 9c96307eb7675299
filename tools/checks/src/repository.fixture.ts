import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';

export const ROOT = join(import.meta.dirname, '../../..');
export const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The files at any depth in a folder of the repository, without installed, built and hidden ones. */
export function filesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\..*|node_modules|dist|bundle)$/.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name).replaceAll(sep, '/');
      return entry.isDirectory() ? filesIn(path) : path;
    });
}

/** The workspaces that are published, each with its folder and its package.json. */
export const PUBLISHED = [
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`),
  'apps/demo',
].map((folder) => ({ folder, ...JSON.parse(read(`${folder}/package.json`)) }));

/** What can be imported from the libraries, such as `pickle-core/node`. */
export const ENTRIES = PUBLISHED.flatMap(({ name, folder, exports = {} }) =>
  Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([subpath, { types }]) => ({
      specifier: name + subpath.slice(1),
      folder,
      types: types.default ?? types,
    })),
);

/** Resolves to what a program prints, or rejects with all of its output. */
export async function run(program, args, options = {}) {
  try {
    return (await promisify(execFile)(program, args, { maxBuffer: 2 ** 26, ...options })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}
