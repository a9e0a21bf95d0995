// Starting desktop VS Code, on any system.
import { join } from 'node:path';
import { OLDEST } from './server.mjs';

/** The options for @vscode/test-electron. `scratch` holds the folder to open and the editor's data. */
export function desktopTestOptions({ extension, suite, scratch }, platform = process.platform) {
  // On Windows it hands its arguments to a shell as they are.
  const quoted = (path) => (platform === 'win32' ? `"${path}"` : path);
  return {
    // It cannot find the program in the newest VS Code for macOS.
    version: OLDEST.replace(/^4/, '1'),
    extensionDevelopmentPath: quoted(extension),
    extensionTestsPath: quoted(suite),
    launchArgs: [
      quoted(join(scratch, 'project')),
      `--user-data-dir=${quoted(join(scratch, 'data'))}`,
      `--extensions-dir=${quoted(join(scratch, 'extensions'))}`,
      '--disable-workspace-trust',
    ],
  };
}

/** The `code` of a remote terminal or of WSL opens a window elsewhere, and ignores an extension's folder. */
export function canLoadExtension(codePath, env = process.env) {
  return codePath !== undefined && !/remote-cli/.test(codePath) && !env.VSCODE_IPC_HOOK_CLI && !env.WSL_DISTRO_NAME;
}
