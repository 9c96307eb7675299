// `npm install git+…` installs the root package. This builds the workspaces and lays them out in its
// `bundle/`, where they find each other, and where `pickled-widgets/<package>` finds them.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

function write(file, text, mode) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${text}\n`, { mode });
}

function layOut(folder, shell) {
  const { name, exports = {}, bin = {} } = manifestOf(folder);
  const place = resolve('bundle/node_modules', name);
  mkdirSync(place, { recursive: true });
  shell(`npx -y ${manifestOf('.').packageManager} pack --out "${place}/packed.tgz"`, folder);
  shell('tar -xzf packed.tgz --strip-components=1', place);
  rmSync(`${place}/packed.tgz`);
  // An exports map may not point into a node_modules folder, so each entry gets a file that does.
  for (const specifier of Object.keys(exports).map((subpath) => name + subpath.slice(1))) {
    if (specifier.endsWith('.json')) continue;
    for (const ending of ['js', 'd.ts', 'd.cts'])
      write(`bundle/${specifier}.${ending}`, `export * from '${specifier}';`);
  }
  for (const [command, file] of Object.entries(bin)) {
    write(
      `bundle/bin/${command}.js`,
      `#!/usr/bin/env node\nimport '../node_modules/${name}/${file}';`,
      0o755,
    );
  }
}

// npm runs this twice for one git URL, and pnpm runs it on every install in a checkout.
if (!process.env.npm_config_user_agent?.startsWith('pnpm') && !existsSync('bundle/bin')) {
  // With npm's `force` passed down, pnpm would fetch the binaries of every platform.
  const env = { ...process.env, npm_config_force: undefined, CI: 'true' };
  // Or the build would first install what is left out below.
  env.npm_config_verify_deps_before_run = 'false';
  const shell = (command, cwd) => execSync(command, { cwd, env, stdio: ['ignore', 2, 2] });
  const pnpm = `npx -y ${manifestOf('.').packageManager}`;
  shell(`${pnpm} install --frozen-lockfile --filter "!next-example"`);
  shell(`${pnpm} run build`);
  for (const folder of [...readdirSync('packages').map((name) => `packages/${name}`), 'apps/demo'])
    layOut(folder, shell);
}
