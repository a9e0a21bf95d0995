// Opens an editor with Lineup loaded, on a scratch copy of the samples.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { findOnPath } from './editor/browser.mjs';
import { canLoadExtension } from './editor/desktop.mjs';
import { VSIX } from './editor/package.mjs';
import { serveEditor } from './editor/server.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'lineup-start-'));
const workspace = join(scratch, 'samples');
cpSync('samples', workspace, { recursive: true });

if (canLoadExtension(findOnPath(['code', 'code.cmd']))) {
  execSync(
    `code --new-window --extensionDevelopmentPath="${process.cwd()}" "${workspace}" "${join(workspace, 'README.md')}"`,
    { stdio: 'inherit' },
  );
} else {
  const home = join(scratch, 'home');
  // The served editor comes without TypeScript, and would show an error for each script that is opened.
  mkdirSync(join(home, 'data/Machine'), { recursive: true });
  const settings = { 'typescript.tsdk': resolve('node_modules/typescript/lib') };
  writeFileSync(join(home, 'data/Machine/settings.json'), JSON.stringify(settings));
  const { url } = await serveEditor({ home, workspace, packages: [VSIX] });
  console.log(`\nLineup is running. Open this address, and press Ctrl+C here to stop:\n\n  ${url}\n`);
}
