// A change to a public surface fails here. If it is meant, and breaks no program: `vitest run src/surface -u`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { scratchFolder } from 'test-rig';
import { expect, it } from 'vitest';
import { ENTRIES, PUBLISHED, ROOT, run } from './repository.fixture.js';

function listingOf({ folder, types }) {
  const scratch = scratchFolder();
  const entry = join(ROOT, folder, types);
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    lib: ['esnext', 'dom'],
    skipLibCheck: true,
    types: [],
  };
  const silent = { default: { logLevel: 'none', addToApiReportFile: false } };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: join(ROOT, folder),
      mainEntryPointFilePath: entry,
      // What widget-pages passes on from there is part of its own promise, so it is spelled out.
      bundledPackages: ['widget-prose'],
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: 'listing',
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: silent,
        extractorMessageReporting: silent,
        tsdocMessageReporting: silent,
      },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, folder, 'package.json'),
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const [, code] = /```ts\n(.*)```/s.exec(readFileSync(join(scratch, 'listing.api.md'), 'utf8'));
  return `${code.replace(/^(\s*\/\/.*|)\n/gm, '')}`;
}

it.each(ENTRIES)('$specifier exports what its listing says', async (entry) => {
  await expect(listingOf(entry)).toMatchFileSnapshot(`../surface/${entry.specifier.replace('/', '.')}.txt`);
});

it.each(PUBLISHED.filter(({ bin }) => bin))(
  '$name has the commands and flags that its listing says',
  async ({ name, folder, bin }) => {
    const help = (...command) => run(process.execPath, [join(ROOT, folder, bin[name]), ...command, '--help']);
    const overview = await help();
    const commands = [
      ...overview
        .split('Commands:')[1]
        .split('\n\n')[0]
        .matchAll(/^ {2}([\w-]+)/gm),
    ].map((match) => match[1]);
    const pages = await Promise.all(
      commands.filter((command) => command !== 'help').map((command) => help(command)),
    );
    await expect([overview, ...pages].join('\n')).toMatchFileSnapshot(`../surface/${name}.command.txt`);
  },
);
