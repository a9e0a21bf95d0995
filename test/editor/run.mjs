// Runs the editor tests in a real VS Code.
// Usage: node test/editor/run.mjs [desktop | newest | node | web | ui] [PATTERN] [--full]
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { desktopTestOptions } from '../../scripts/editor/desktop.mjs';
import { VSIX } from '../../scripts/editor/package.mjs';
import { openWindow } from '../../scripts/editor/window.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { full: { type: 'boolean' } } });
const [mode = process.platform === 'linux' ? 'all' : 'desktop', grep] = positionals;
const isFull = values.full === true || grep !== undefined;

async function buildSuite(entryField) {
  const folder = resolve('out', `suite-${entryField}`);
  await build({
    entryPoints: ['test/editor/suite/main.mjs'],
    outfile: join(folder, 'main.js'),
    bundle: true,
    format: 'cjs',
    external: ['vscode'],
    logLevel: 'error',
  });
  // A language that only its own extension knows.
  writeFileSync(join(folder, 'toy.json'), '{ "comments": { "lineComment": "!!", }, }');
  const contributes = {
    commands: [{ command: 'lineupTests.run', title: 'Run the editor suite' }],
    languages: [{ id: 'toy', extensions: ['.toy'], configuration: 'toy.json' }],
  };
  const manifest = {
    name: 'suite',
    publisher: 'lineup-tests',
    version: '0.0.0',
    engines: { vscode: '^1.100.0' },
    [entryField]: 'main.js',
    contributes,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  return folder;
}

/** Without these two fields, the served editor has to run the extension in the browser, as vscode.dev does. */
function webOnlyCopy() {
  const folder = resolve('out', 'web-only');
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  cpSync(manifest.browser, join(folder, manifest.browser));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, main: undefined, extensionKind: undefined }),
  );
  return folder;
}

async function runServed(host) {
  const extensions =
    host === 'web'
      ? { folders: [await buildSuite('browser'), webOnlyCopy()], packages: [] }
      : { folders: [await buildSuite('main')], packages: [VSIX] };
  const window = await openWindow(extensions);
  try {
    const report = await window.evaluate(
      (vscode, options) => vscode.commands.executeCommand('lineupTests.run', options),
      { grep, isFull },
    );
    for (const test of report.slow) console.log(`slow: ${test}`);
    for (const failure of report.failures) console.log(`FAIL ${failure}`);
    console.log(
      `Editor suite in the ${report.host} host of VS Code ${report.version}\n${report.passed} passed, ${report.failures.length} failed`,
    );
    return report.host === host && report.passed > 0 && report.failures.length === 0;
  } finally {
    await window.close();
  }
}

function runKeystrokes() {
  const chosen = grep ? ['--grep', grep] : isFull ? [] : ['--grep', '@full', '--invert'];
  const options = [
    '--timeout',
    '150000',
    '--reporter',
    'spec',
    '--fail-zero',
    '--require',
    './test/ui/support.mjs',
    ...chosen,
  ];
  return (
    spawnSync(process.execPath, ['node_modules/mocha/bin/mocha.js', ...options, 'test/ui/*.test.mjs'], {
      stdio: 'inherit',
    }).status === 0
  );
}

async function runDesktop() {
  console.log(
    'The keystroke tests and the web host need the served editor, which runs on Linux; they are not part of this run.',
  );
  const scratch = mkdtempSync(join(tmpdir(), 'lineup-'));
  mkdirSync(join(scratch, 'project'));
  // On Windows, an example of one line would get CRLF in its result.
  mkdirSync(join(scratch, 'data/User'), { recursive: true });
  writeFileSync(join(scratch, 'data/User/settings.json'), JSON.stringify({ 'files.eol': '\n' }));
  try {
    const suite = join(await buildSuite('main'), 'main.js');
    const options = desktopTestOptions({ extension: resolve('.'), suite, scratch });
    return (await runTests({ ...options, extensionTestsEnv: { LINEUP_FULL: String(isFull) } })) === 0;
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  }
}

const parts = { node: () => runServed('node'), web: () => runServed('web'), ui: runKeystrokes, desktop: runDesktop };
if (mode === 'newest') process.env.LINEUP_EDITOR = 'newest';
for (const part of mode === 'all' || mode === 'newest' ? ['node', 'web', 'ui'] : [mode]) {
  const start = Date.now();
  if (!(await parts[part]())) process.exitCode = 1;
  console.log(`The ${part} run took ${Math.round((Date.now() - start) / 1000)} s`);
}
