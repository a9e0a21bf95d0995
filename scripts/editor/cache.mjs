// The editor comes from npm on first use, and is kept outside the project.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const root = process.env.LINEUP_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'lineup');

export function shell(command, cwd) {
  return execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trim();
}

/** The folder of this name, which `fill` is given to fill unless an earlier run completed it. */
export function cachedFolder(name, fill) {
  const folder = join(root, name);
  const marker = join(folder, '.complete');
  if (!existsSync(marker)) {
    console.log(`Fetching ${name} into ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    fill(folder);
    writeFileSync(marker, '');
  }
  return folder;
}

/** Unpacks an npm package into `folder`/package, without its dependencies or install scripts. */
export function unpack(spec, folder) {
  const archive = shell(`npm pack --silent ${spec}`, folder).split('\n').at(-1);
  shell(`tar -xzf ${archive}`, folder);
  rmSync(join(folder, archive));
  return join(folder, 'package');
}
