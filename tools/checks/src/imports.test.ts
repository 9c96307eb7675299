import { posix } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ENTRIES, filesIn, PUBLISHED, read } from './repository.fixture.js';

/** The workspaces directly to the left of each. One may import from these, and from theirs in turn. */
const LEFT = {
  'pickle-core': [],
  'pickle-arrays': ['pickle-core'],
  pickletools: ['pickle-arrays'],
  'widget-runtime': ['pickle-core'],
  'widget-templates': ['widget-runtime'],
  'widget-sql': ['widget-runtime'],
  'widget-prose': [],
  'widget-page-editor': ['widget-templates', 'widget-prose'],
  'widget-pages': ['widget-page-editor'],
  'pickled-wiki': ['pickletools', 'widget-pages', 'widget-sql'],
};

const BUNDLED = /\/(browser|widget-page-editor)\//;

const allowed = (name) => LEFT[name].flatMap((left) => [left, ...allowed(left)]);
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

function importsOf(folder) {
  return filesIn(`${folder}/src`)
    .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
    .flatMap((file) => {
      const found = read(file).matchAll(
        /^(?:import|export|\})[^'\n]* from '([^']+)'|^import '([^']+)'|\bimport\('([^']+)'\)/gm,
      );
      return [...found].map((match) => ({ file, specifier: match[1] ?? match[2] ?? match[3] }));
    });
}

describe.each(PUBLISHED)('$name', ({ name, folder, dependencies = {}, devDependencies = {} }) => {
  const imports = importsOf(folder);

  it('imports only from its left, through public exports', () => {
    const strays = imports.filter(({ file, specifier }) => {
      if (specifier.startsWith('.'))
        return !posix.join(posix.dirname(file), specifier).startsWith(`${folder}/src/`);
      if (!(packageOf(specifier) in LEFT)) return false;
      return (
        !allowed(name).includes(packageOf(specifier)) ||
        !ENTRIES.some((entry) => entry.specifier === specifier)
      );
    });
    expect(imports.length).toBeGreaterThan(0);
    expect(strays).toEqual([]);
  });

  it('declares what it imports, and nothing more', () => {
    // Browser code is bundled by the build, so what it uses need not be installed with the package.
    const needed = imports
      .filter(({ specifier }) => !/^(\.|#|node:)/.test(specifier))
      .filter(({ file, specifier }) => !(BUNDLED.test(file) && packageOf(specifier) in devDependencies))
      .map(({ specifier }) => packageOf(specifier));
    expect([...new Set(needed)].sort()).toEqual(Object.keys(dependencies).sort());
  });
});

it('pickle-core has no dependencies', () => {
  expect(PUBLISHED.find(({ name }) => name === 'pickle-core').dependencies).toBeUndefined();
});

it('the root package, which a git URL installs, has the outside dependencies of all', () => {
  const outside = PUBLISHED.flatMap(({ dependencies = {} }) => Object.entries(dependencies)).filter(
    ([name]) => !(name in LEFT),
  );
  const root = JSON.parse(read('package.json')).dependencies;
  expect(outside.filter(([name, range]) => root[name] !== range)).toEqual([]);
  expect(Object.keys(root).sort()).toEqual([...new Set(outside.map(([name]) => name))].sort());
});
