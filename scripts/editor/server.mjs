// A real VS Code, served on loopback. npm's code-server package holds one, so nothing else need be downloaded.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { cachedFolder, shell, unpack } from './cache.mjs';

// The VS Code that `engines.vscode` names.
export const OLDEST = '4.100.3';

function newestVersion() {
  const version = shell('npm view code-server version');
  const major = /\d+/.exec(shell(`npm view code-server@${version} engines.node`))[0];
  if (!process.version.startsWith(`v${major}.`)) {
    throw new Error(
      `The newest editor runs on Node ${major}, and this is ${process.version}. Run this with Node ${major}.`,
    );
  }
  return version;
}

/** The server's main file. */
function installed() {
  const version = process.env.LINEUP_EDITOR === 'newest' ? newestVersion() : OLDEST;
  const folder = cachedFolder(`code-server-${version}`, (target) =>
    shell('npm install --omit=dev --ignore-scripts', join(unpack(`code-server@${version}`, target), 'lib/vscode')),
  );
  return join(folder, 'package/lib/vscode/out/server-main.js');
}

/** Starts the editor with its data in `home`. `folders` are unpacked extensions, and `packages` .vsix files. */
export async function serveEditor({ home, workspace, folders = [], packages = [], asksForTrust = false, env = {} }) {
  const node = process.execPath;
  const main = installed();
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
