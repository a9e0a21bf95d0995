// Builds dist/: for desktop a small entry, and an engine that it and the worker load; for the web, all in one file.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { extensionPage } from './scripts/manifest/page.mjs';

const isForDebugging = process.argv.includes('--debug');
const common = {
  bundle: true,
  minify: !isForDebugging,
  sourcemap: isForDebugging,
  target: 'es2022',
  format: 'cjs',
  external: ['vscode'],
  // The "main" of jsonc-parser loads its parts at run time, which cannot be bundled.
  mainFields: ['module', 'main'],
  logLevel: 'warning',
};
const desktop = { ...common, platform: 'node', outdir: 'dist', supported: { 'dynamic-import': false } };

// They are a third of the code, and most commands need neither.
const LARGE_LIBRARIES = ['re2js', 'yaml'];

/**
 * The engine's `require`, which loads a module when one of its members is first used. That spares the large libraries,
 * and lets a thread load the engine, though it has no `vscode`.
 */
function loadingOnUse(load) {
  return (name) => {
    let loaded;
    // For `import *`, esbuild reads `__esModule`, and makes an object with the module's prototype.
    const standIn = new Proxy(
      {},
      {
        get: (_, member) => (member === '__esModule' ? false : (loaded ??= load(name))[member]),
        getPrototypeOf: () => standIn,
      },
    );
    return standIn;
  };
}

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  build({ ...desktop, entryPoints: ['src/extension.ts'], external: ['vscode', './engine'] }),
  build({
    ...desktop,
    entryPoints: ['src/engine.ts'],
    alias: Object.fromEntries(LARGE_LIBRARIES.map((name) => [name, `./${name}.js`])),
    external: ['vscode', ...LARGE_LIBRARIES.map((name) => `./${name}.js`)],
    banner: { js: `'use strict'; require = (${loadingOnUse})(require);` },
  }),
  build({ ...desktop, entryPoints: Object.fromEntries(LARGE_LIBRARIES.map((name) => [name, name])) }),
  build({
    ...common,
    platform: 'browser',
    resolveExtensions: ['.web.ts', '.ts', '.js'],
    entryPoints: ['src/web.ts'],
    outdir: 'dist',
    banner: { js: 'function lineupBundle(module, require) {' },
    footer: { js: '}\nlineupBundle(module, require);' },
  }),
]);
writeFileSync('dist/worker.js', "require('./engine').serveJobs();\n");

writeFileSync('dist/README.md', extensionPage(readFileSync('README.md', 'utf8')));

// The bundled libraries' licences ask to be shipped with them.
const notices = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies).map((name) => {
  const licence = readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8')}`;
});
// So do those of the projects whose orders and data are built in.
for (const file of readdirSync('licences'))
  notices.push(`${file.replace('.txt', '')}\n\n${readFileSync(`licences/${file}`, 'utf8')}`);
writeFileSync('dist/third-party-notices.txt', notices.join('\n\n'));
