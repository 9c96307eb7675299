import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** An outside program. `path` is undefined where it is not installed. */
export interface Program {
  name: string;
  path: string | undefined;
}

function onPath(...names: string[]): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(existsSync);
}

/** The browser named by `CHROMIUM`, else the first on PATH. */
export function findChromium(): Program {
  const [found] = onPath('chromium', 'chromium-browser', 'google-chrome');
  return { name: 'Chromium', path: process.env.CHROMIUM ?? found };
}

/** The browser named by `FIREFOX`, else the first on PATH. */
export function findFirefox(): Program {
  const [found] = onPath('firefox-esr', 'firefox');
  return { name: 'Firefox', path: process.env.FIREFOX ?? found };
}

/** PostgreSQL refuses to run as root, so root runs it as nobody. */
export const POSTGRES_OWNER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
/** Debian keeps each version's server here, off PATH. */
const DEBIAN_POSTGRES = '/usr/lib/postgresql';
/** The first version whose databases can sort by ICU. */
const OLDEST_POSTGRES = 15;

/** The `postgres` program named by `POSTGRES`, else the first usable one on PATH, else Debian's newest. */
export function findPostgres(): Program {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const debians = versions
    .sort((one, other) => Number(other) - Number(one))
    .map((version) => join(DEBIAN_POSTGRES, version, 'bin', 'postgres'));
  const isUsable = (path: string): boolean => {
    const { stdout } = spawnSync(path, ['--version'], { ...POSTGRES_OWNER, encoding: 'utf8' });
    return Number(/\d+/.exec(stdout ?? '')?.[0]) >= OLDEST_POSTGRES;
  };
  const path = process.env.POSTGRES ?? [...onPath('postgres'), ...debians].find(isUsable);
  return { name: `PostgreSQL ${OLDEST_POSTGRES} or later`, path };
}

/** The first Python 3 on PATH that can import all of `modules`. */
export function findPython(...modules: string[]): Program {
  const probe = `import ${['sys', ...modules].join(', ')}`;
  const path = onPath('python3').find((python) => spawnSync(python, ['-c', probe]).status === 0);
  return { name: ['Python 3', ...modules].join(' with '), path };
}

/** Runs Python with `args` and returns what it prints. */
export function runPython(python: Program, args: string[], input?: Uint8Array | string): string {
  return execFileSync(python.path ?? 'python3', args, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, PYTHONIOENCODING: 'utf-8', PYTHONDONTWRITEBYTECODE: '1' },
  });
}
