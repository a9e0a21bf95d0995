import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { userAt } from '../../scripts/editor/user.mjs';
import { openWindow } from '../../scripts/editor/window.mjs';

export { eventually } from '../../scripts/editor/user.mjs';

// Starting a window takes as long as several tests, so those that can share one do.
let shared;

export const mochaHooks = { afterAll: async () => (await shared)?.close() };

async function start(options) {
  const window = await openWindow(options);
  const user = userAt(window);
  await user.configure({ 'files.autoSave': 'off', 'editor.quickSuggestions': { other: 'off' } });
  // A fork's offer comes as the window starts, and a reset would clear it away.
  if (!options?.appName) await user.reset();
  return { ...user, close: window.close, reload: window.reload };
}

/**
 * Gives the enclosing `describe` a window with the packaged extension: the shared one, or with `options` a new one.
 * Settings are put back after each test, and a failed test leaves a screenshot in out/.
 */
export function useWindow(options) {
  const user = {};
  let former = {};
  before(async () => {
    const started = await (options ? start(options) : (shared ??= start()));
    const configure = async (settings) => (former = { ...(await started.configure(settings)), ...former });
    Object.assign(user, started, { configure });
  });
  afterEach(async function () {
    if (this.currentTest.state === 'failed') {
      mkdirSync('out/failures', { recursive: true });
      await user.page.screenshot({ path: `out/failures/${this.currentTest.title.replace(/\W+/g, '-')}.png` });
    }
    await user.reset();
    await user.configure(former);
    former = {};
    rmSync(join(user.workspace, '.vscode/settings.json'), { force: true });
  });
  after(() => options && user.close?.());
  return user;
}
