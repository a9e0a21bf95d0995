import { mkdirSync } from 'node:fs';
import { userAt } from '../../scripts/editor/user.mjs';
import { openWindow } from '../../scripts/editor/window.mjs';

export { eventually } from '../../scripts/editor/user.mjs';

/** Gives the enclosing `describe` a window with the packaged extension. A failed test leaves a screenshot in out/. */
export function useWindow(options) {
  const user = {};
  let window;
  before(async () => {
    window = await openWindow(options);
    Object.assign(user, userAt(window));
    await user.configure({ 'files.autoSave': 'off', 'editor.quickSuggestions': { other: 'off' } });
    await user.reset();
  });
  afterEach(async function () {
    if (this.currentTest.state === 'failed') {
      mkdirSync('out/failures', { recursive: true });
      await user.page.screenshot({ path: `out/failures/${this.currentTest.title.replace(/\W+/g, '-')}.png` });
    }
    await user.reset();
  });
  after(() => window?.close());
  return user;
}
