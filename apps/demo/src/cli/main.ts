import { readFileSync } from 'node:fs';
import { Argument, Command, Option } from 'commander';
import { MAIN_SPACE } from '../wiki/address.js';
import {
  database,
  dropIdleVariables,
  parseBasePath,
  parseHosts,
  parsePort,
  parseSpace,
  setting,
} from './options.js';
import { tell } from './terminal.js';

/** Each command imports its own code, so that none pays for another's start-up. */
function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const program = new Command('pickled-wiki').description('A wiki of pickled widgets').version(version);
  const command = (usage: string, description: string): Command =>
    program.command(usage).description(description).addOption(database());

  const serve = command('serve', 'run the wiki')
    .addOption(setting('--port <n>', 'the port, or 0 for any free one').argParser(parsePort).default(3000))
    .addOption(setting('--host <address>', 'the address to listen on').default('127.0.0.1'))
    .addOption(
      setting('--base-path <path>', 'what every URL starts with')
        .argParser(parseBasePath)
        .default('', 'none'),
    )
    .addOption(setting('--read <who>', 'who may read').choices(['anyone', 'users']).default('anyone'))
    .addOption(setting('--edit <who>', 'who may edit').choices(['anyone', 'users']).default('users'))
    .addOption(
      setting('--suggest <who>', 'who else may suggest changes for review')
        .choices(['anyone', 'nobody'])
        .default('nobody'),
    )
    .addOption(setting('--no-rate-limit', 'take any number of requests from one client'))
    .addOption(
      setting('--trust-proxy', 'believe the X-Forwarded headers of one proxy in front').default(false),
    )
    .addOption(
      setting('--allow-host <names>', 'answer for these public host names')
        .argParser(parseHosts)
        .default([], 'none'),
    )
    .addOption(
      setting('--log <what>', 'what to log as JSON (default: errors on a terminal, else requests)').choices([
        'requests',
        'errors',
      ]),
    )
    .action(async (options) => (await import('./serve.js')).serve(options));
  dropIdleVariables(serve.options);

  command('import <files...>', 'make or update pages from Markdown and HTML files, or folders of them')
    .option('--space <name>', `the space to put them in (default: "${MAIN_SPACE}")`, parseSpace)
    .option('--encoding <name>', 'the encoding of files that are not UTF-8, such as shift_jis')
    .action(async (files, options) => (await import('./documents.js')).importDocuments(files, options));

  command('export', 'write the pages as Markdown files')
    .argument('[folder]', 'where to put them', 'wiki-export')
    .option('--space <name>', 'only this space', parseSpace)
    .action(async (folder, options) => (await import('./documents.js')).exportDocuments(folder, options));

  command('backup [file]', 'copy everything into a new SQLite file, also while the wiki is serving').action(
    async (file, options) => (await import('./maintenance.js')).backup(file, options),
  );

  command('restore <file>', 'load a backup into an empty database of either engine').action(
    async (file, options) => (await import('./maintenance.js')).restore(file, options),
  );

  command('verify', 'rehash every state and follow every reference; exit 0 only if all is whole').action(
    async (options) => (await import('./maintenance.js')).verifyWiki(options),
  );

  command('prune', 'free the space of published drafts, and of those discarded over 30 days ago')
    .option('--dry-run', 'only say what would be freed')
    .action(async (options) => (await import('./prune.js')).prune(options));

  command('erase', 'list what holds a text, or a deleted page; with --yes, remove it from history for good')
    .addOption(new Option('--text <text>', 'the text, or - to read it from standard input').conflicts('page'))
    .option('--page <path>', 'a deleted page, such as /main/notes')
    .option('--yes', 'erase, and do not only list')
    .action(async (options) => (await import('./erase.js')).eraseFromWiki(options));

  command('sign-up', 'let new people create accounts, or stop them')
    .addArgument(new Argument('<action>').choices(['open', 'close']))
    .action(async (action, options) => (await import('./administration.js')).setSignUp(action, options));

  command('reset-password <email>', 'give an account a new password and print it')
    .option('--stdin', 'read the password from standard input instead')
    .action(async (email, options) => (await import('./administration.js')).resetPassword(email, options));

  return program;
}

/** Runs the command line. A failure is one line on standard error, and exit code 1. */
export async function main(): Promise<void> {
  // A reader that has gone, as `head` does, is no reason to stop half way through an import.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  try {
    await createProgram().parseAsync();
  } catch (error) {
    tell(`pickled-wiki: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
