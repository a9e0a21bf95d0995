// A real VS Code, served on loopback. npm's code-server package holds one, so nothing else need be downloaded.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { cachedFolder, shell, unpack } from './cache.mjs';

// The VS Code that `engines.vscode` names.
export const OLDEST = '4.100.3';

function installed() {
  const wantsNewest = process.env.LINEUP_EDITOR === 'newest';
  const version = wantsNewest ? shell('npm view code-server version') : OLDEST;
  const folder = cachedFolder(`code-server-${version}`, (target) =>
    shell('npm install --omit=dev --ignore-scripts', join(unpack(`code-server@${version}`, target), 'lib/vscode')),
  );
  const main = join(folder, 'package/lib/vscode/out/server-main.js');
  if (!wantsNewest) return { node: process.execPath, main };

  const major = /\d+/.exec(shell(`npm view code-server@${version} engines.node`))[0];
  const name = `node-${process.platform}-${process.arch}`;
  return {
    node: join(
      cachedFolder(`${name}-${major}`, (target) => unpack(`${name}@${major}`, target)),
      'package/bin/node',
    ),
    main,
  };
}

/** Starts the editor with its data in `home`. `folders` are unpacked extensions, and `packages` .vsix files. */
export async function serveEditor({ home, workspace, folders = [], packages = [], asksForTrust = false, env = {} }) {
  const { node, main } = installed();
  const options = { env: { ...process.env, ...env, EXTENSIONS_GALLERY: '{}' } };
  const base = [main, '--server-data-dir', home, '--accept-server-license-terms', '--telemetry-level', 'off'];
  // The first install writes the list of extensions; a folder copied in later would not be on it.
  folders.forEach((folder, index) =>
    cpSync(folder, join(home, 'extensions', `unpacked-${index}`), { recursive: true }),
  );
  for (const file of packages)
    execFileSync(node, [...base, '--install-extension', file], { ...options, stdio: 'pipe' });

  const token = randomUUID();
  const flags = [
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--connection-token',
    token,
    ...(asksForTrust ? [] : ['--disable-workspace-trust']),
  ];
  const server = spawn(node, [...base, ...flags], { ...options, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  const stop = () => {
    // The group holds the extension hosts too.
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL');
    process.off('exit', stop);
  };
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM'])
    if (process.listenerCount(signal) === 0) process.on(signal, () => process.exit(1));

  const port = await new Promise((resolve, reject) => {
    createInterface(server.stdout).on(
      'line',
      (line) => /listening on \d+/.test(line) && resolve(line.match(/\d+$/)[0]),
    );
    server.on('exit', (code) => reject(new Error(`The editor's server ended with code ${code}.`)));
  });
  const opened = workspace.endsWith('.code-workspace') ? { workspace } : { folder: workspace };
  return { url: `http://127.0.0.1:${port}/?${new URLSearchParams({ tkn: token, ...opened })}`, stop };
}
