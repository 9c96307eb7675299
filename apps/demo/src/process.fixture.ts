import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { Client } from './client.fixture.js';

const BIN = fileURLToPath(new URL('../bin/pickled-wiki.js', import.meta.url));

interface Options {
  env?: Record<string, string>;
  cwd?: string;
  input?: string | Uint8Array;
  /** The size that no file may exceed, in blocks of 512 bytes. */
  fileBlocks?: number;
}

function launch(args: string[], { env, cwd, input, fileBlocks }: Options) {
  const script = `${fileBlocks ? `ulimit -f ${fileBlocks}; ` : ''}exec "$@"`;
  const child = spawn('sh', ['-c', script, 'sh', process.execPath, BIN, ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.end(input);
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    child.stderr.resume();
    await ended;
  });
  return { child, output, ended };
}

/** Runs the built command line to its end. */
export function run(args: string[], options: Options = {}) {
  return launch(args, options).ended;
}

/** Starts `pickled-wiki serve` as a process, which ends with the test at the latest. */
export async function serveWith(args: string[], options: Options = {}) {
  const { child, output, ended } = launch(['serve', ...args], options);
  const url = await new Promise<URL>((resolve, reject) => {
    child.stdout.on('data', () => {
      const [, found] = /listening on (\S+)\n/.exec(output.stdout) ?? [];
      if (found) resolve(new URL(found));
    });
    ended.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)));
  });
  return {
    url,
    child,
    output,
    guest: new Client(url.origin),
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

/** A server on a free port that anyone may edit at any rate. */
export function serve(db: string, args: string[] = [], options?: Options) {
  return serveWith(['--db', db, '--port', '0', '--edit', 'anyone', '--no-rate-limit', ...args], options);
}
