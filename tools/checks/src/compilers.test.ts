import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { scratchFolder } from 'test-rig';
import { describe, expect, it } from 'vitest';
import { ENTRIES, ROOT, read, run, TSC } from './repository.fixture.js';

/** The last to read `module: commonjs` as a resolution that knows no `exports`. */
const TSC_5 = join(ROOT, 'tools/checks/node_modules/typescript-5/bin/tsc');

/** A user's project, which has the libraries installed. */
function project(type, files) {
  const cwd = scratchFolder();
  symlinkSync(join(ROOT, 'tools/checks/node_modules'), join(cwd, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries({ 'package.json': JSON.stringify({ type }), ...files }))
    writeFileSync(join(cwd, name), text);
  return cwd;
}

async function compileAndRun(tsc, cwd, options) {
  const typeRoots = [join(ROOT, 'node_modules/@types')];
  const compilerOptions = { strict: true, target: 'es2022', types: ['node'], typeRoots, ...options };
  const files = readdirSync(cwd).filter((file) => file.endsWith('.ts'));
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  await run(process.execPath, [tsc], { cwd });
  return run(process.execPath, ['main.js'], { cwd });
}

describe('every entry has its types', () => {
  // With `strict`, an import that finds no types is an error.
  const entries = ENTRIES.map(({ specifier }, index) => `export * as entry${index} from '${specifier}';`);
  const files = {
    'main.ts': read('tools/checks/fixtures/compilers/pickles.ts'),
    'all.ts': entries.join('\n'),
  };

  it.each([
    { version: 5, type: 'commonjs', module: 'commonjs' },
    { version: 5, type: 'commonjs', module: 'node16' },
    { version: 7, type: 'commonjs', module: 'commonjs' },
    { version: 7, type: 'commonjs', module: 'node16' },
    { version: 7, type: 'module', module: 'node16' },
  ])('in TypeScript $version, with type $type and module $module', async ({ version, type, module }) => {
    const options = { module, skipLibCheck: true };
    expect(await compileAndRun(version === 5 ? TSC_5 : TSC, project(type, files), options)).toMatch(
      /42.* .*true/,
    );
  });

  it.each(['commonjs', 'node16'])("and pickle-core's pass a check of their own under %s", async (module) => {
    const main = entries.filter((line) => line.includes("'pickle-core")).join('\n');
    const cwd = project('commonjs', { 'main.ts': `${main}\nconsole.log('loaded');` });
    expect(await compileAndRun(TSC_5, cwd, { module, types: [], skipDefaultLibCheck: true })).toBe(
      'loaded\n',
    );
  });
});

describe.each([false, true])('routes, with experimentalDecorators %s,', (experimentalDecorators) => {
  const source = read('tools/checks/fixtures/compilers/decorators.ts');
  const expected = {
    base: ['4 by POST', ['stacked'], 'base', 'base', 'base', 404, ['stacked']],
    child: ['4 by POST', ['stacked'], 'child', 'child', 'child', 'child', ['stacked']],
    misplaced: "@ajax('save') belongs on an instance method.",
  };

  it('are checked and compiled by tsc', async () => {
    const options = { module: 'nodenext', skipLibCheck: true, experimentalDecorators };
    expect(JSON.parse(await compileAndRun(TSC, project('module', { 'main.ts': source }), options))).toEqual(
      expected,
    );
  });

  it('are compiled by esbuild', async () => {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators } };
    const { code } = await transform(source, { loader: 'ts', target: 'es2022', tsconfigRaw });
    const cwd = project('module', { 'main.js': code });
    expect(JSON.parse(await run(process.execPath, ['main.js'], { cwd }))).toEqual(expected);
  });
});

describe.each([5, 7])('in TypeScript %i', (version) => {
  const options = { module: 'nodenext', skipLibCheck: true, declaration: true, noImplicitOverride: true };
  const output = (name) =>
    compileAndRun(
      version === 5 ? TSC_5 : TSC,
      project('module', { 'main.ts': read(`tools/checks/fixtures/compilers/${name}.ts`) }),
      options,
    );

  it('declared fields have their types, and render may be async', async () => {
    expect(await output('fields')).toBe('Questions Why?\n');
  });

  it('subclasses of the stock widgets compile and work as they were written', async () => {
    expect(JSON.parse(await output('subclasses'))).toEqual([
      '&lt;h4 number',
      200,
      { contents: 'HI', level: 4, anchor: '', display: 'block' },
    ]);
  });
});
