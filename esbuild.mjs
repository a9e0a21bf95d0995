// Builds dist/: the extension and its worker for desktop, and both in one file for the web.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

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
const web = { ...common, platform: 'browser', resolveExtensions: ['.web.ts', '.ts', '.js'] };

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  platform: 'node',
  entryPoints: { extension: 'src/extension.ts', worker: 'src/editor/worker/entry.ts' },
  outdir: 'dist',
});
const worker = await build({
  ...web,
  entryPoints: ['src/editor/worker/entry.web.ts'],
  format: 'iife',
  sourcemap: false,
  write: false,
});
await build({
  ...web,
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/web.js',
  define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
});

// The bundled libraries' licences ask to be shipped with them.
const notices = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies).map((name) => {
  const licence = readdirSync(`node_modules/${name}`).find((file) => /^licen[cs]e/i.test(file));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${licence}`, 'utf8')}`;
});
writeFileSync('dist/third-party-notices.txt', notices.join('\n\n'));
