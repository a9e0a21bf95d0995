// An editor window for tests, screenshots and the benchmark.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from './browser.mjs';
import { VSIX } from './package.mjs';
import { serveEditor } from './server.mjs';

const START_MS = 120_000;

function multiRoot(workspace, roots) {
  for (const root of roots) mkdirSync(join(workspace, root));
  const file = join(workspace, 'all.code-workspace');
  writeFileSync(file, JSON.stringify({ folders: roots.map((root) => ({ path: join(workspace, root) })) }));
  return file;
}

/** Runs in the page. The server writes the product's settings into the page, as JSON in an attribute. */
function renameEditor(nameLong) {
  const { prototype } = globalThis.Element;
  const { getAttribute } = prototype;
  prototype.getAttribute = function (name) {
    const value = getAttribute.call(this, name);
    if (this.id !== 'vscode-workbench-web-configuration' || name !== 'data-settings') return value;
    const settings = JSON.parse(value);
    return JSON.stringify({ ...settings, productConfiguration: { ...settings.productConfiguration, nameLong } });
  };
}

function evaluator(socket) {
  const waiting = new Map();
  let lastId = 0;
  createInterface(socket).on('line', (line) => {
    const { id, value, error } = JSON.parse(line);
    waiting.get(id)(value, error);
    waiting.delete(id);
  });
  socket.on('close', () => waiting.forEach((settle) => settle(undefined, 'The extension host ended.')));
  return (work, input) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, (value, error) => (error ? reject(new Error(error)) : resolve(value)));
      socket.write(`${JSON.stringify({ id: lastId, source: work.toString(), input })}\n`);
    });
}

/**
 * `page` takes keys and screenshots. `evaluate((vscode, input) => result, input)` runs in the extension host.
 * By default the packaged extension is installed. `roots` names the folders of a multi-root workspace, and
 * `browser` has options for the page. With `appName`, the editor goes by another name, as a fork does.
 */
export async function openWindow({
  folders = [],
  packages = [VSIX],
  viewport = { width: 1200, height: 760 },
  asksForTrust,
  roots,
  browser: pageOptions,
  appName,
} = {}) {
  const root = mkdtempSync(join(tmpdir(), 'lineup-'));
  const [home, workspace, socketPath] = ['home', 'project', 'bridge'].map((name) => join(root, name));
  mkdirSync(workspace);
  const opened = roots ? multiRoot(workspace, roots) : workspace;
  const listener = createServer().listen(socketPath);
  const bridge = fileURLToPath(new URL('bridge', import.meta.url));
  let server, browser;
  const close = async () => {
    await browser?.close();
    server?.stop();
    listener.close();
    rmSync(root, { recursive: true, force: true, maxRetries: 10 });
  };

  try {
    server = await serveEditor({
      home,
      workspace: opened,
      folders: [bridge, ...folders],
      packages,
      asksForTrust,
      env: { LINEUP_BRIDGE: socketPath },
    });
    browser = await launchBrowser();
    const page = await browser.newPage({
      viewport,
      permissions: ['clipboard-read', 'clipboard-write'],
      ...pageOptions,
    });
    if (appName) await page.addInitScript(renameEditor, appName);
    let evaluate;
    /** Loads the page, and waits for its extension host. */
    const load = async () => {
      const [[socket]] = await Promise.all([
        once(listener, 'connection', { signal: AbortSignal.timeout(START_MS) }),
        page.goto(server.url),
      ]);
      socket.on('error', () => {});
      evaluate = evaluator(socket);
    };
    await load();
    return { page, workspace, home, evaluate: (work, input) => evaluate(work, input), reload: load, close };
  } catch (error) {
    await close();
    throw error;
  }
}
