// Makes the README's animation and the manual's pictures, and one of every flow in a light and a dark theme under out/screenshots.
// Usage: node scripts/screenshots.mjs [FLOW...]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import UPNG from 'upng-js';
import { animation } from './animation.mjs';
import { userAt } from './editor/user.mjs';
import { marked } from '../test/examples/notation.mjs';
import { openWindow } from './editor/window.mjs';

const wanted = process.argv.slice(2);
const IN_MANUAL = ['sortBy', 'arrange'];
// The manual's pictures come first, before any flow has left a warning in the status bar.
const THEMES = { dark: 'Default Dark Modern', light: 'Default Light Modern' };
const SETTLED_MS = 1200;
const MOMENT_MS = 400;
// Few colours keep the repository small.
const COLOURS = 64;

const window = await openWindow({ viewport: { width: 900, height: 600 } });
const user = userAt(window);

function flow(sample, title, placeholder, ...keys) {
  return async () => {
    await user.open(sample, readFileSync(`samples/${sample}`, 'utf8'));
    await user.palette(title);
    if (placeholder) await user.asked(placeholder);
    for (const key of keys) await (key.startsWith('Arrow') ? user.press(key) : user.type(key));
  };
}

/** The same on a text of its own, in which ‸ is the cursor. */
function flowOn(name, source, title, ...keys) {
  return async () => {
    const { text, select: [cursor] = [] } = marked(source);
    await user.open(name, text, cursor);
    await user.palette(title);
    for (const key of keys) {
      await user.page.waitForTimeout(MOMENT_MS);
      await (/^(?:Arrow|Enter)/.test(key) ? user.press(key) : user.type(key));
    }
  };
}

const BOARD = 'logo: done\nsite: plan\napi: review\ndocs: plan\nshop: done\n';
const SCRIPT = 'start();\nconst stages = [‸"done", "plan", "review"];\n';
const PEOPLE =
  'ann@example.com\nbo@example.com\ncy@example.org\nAnn <ANN@example.com>\ndi@example.org\nbo@example.com\n';
const USERS = 'team: b\nusers:\n  - id: ‸ann\n    age: 31\n  - id: bo\n    age: 25\n  - id: ann\n    age: 32\n';

const FLOWS = {
  menu: flow('notes.txt', 'Show Menu', 'What should be done', 'group'),
  wholeMenu: flow('notes.txt', 'Show Menu', 'What should be done'),
  sortBy: flow('stock.csv', 'Sort by…', 'Choose a key', 'ArrowDown'),
  sortLog: flow('server.log', 'Sort by…', 'Choose a key', 'ArrowDown'),
  dedupeByKey: flow('contacts.csv', 'Remove Duplicates by Key…', 'Choose a key'),
  arrange: flowOn('board.txt', BOARD, 'Sort by Template…', 'Enter', 'ArrowDown', 'Enter', 'ArrowDown'),
  templateFromText: flowOn('board.txt', BOARD, 'Sort by Template…'),
  templateInArray: flowOn('stages.js', SCRIPT, 'Sort by Template…'),
  moveInArray: flowOn('stages.js', SCRIPT, 'Move Matching Lines First…', 'rev'),
  suffixInSequence: flowOn('site.yaml', 'name: a\nfiles:\n  - ‸main.ts\n  - site.css\n', 'Sort by Suffix…'),
  recordsById: flowOn('users.yaml', USERS, 'Remove Duplicates by Key…', 'Enter'),
  mailingList: flow('mailing.txt', 'Remove Duplicates by Key…', 'Choose a key'),
  pastedCells: flow('cells.txt', 'Sort by…', 'Choose a key', 'hours'),
  async duplicateMarks() {
    await flowOn('marks.txt', PEOPLE, 'Show Duplicates…', 'Enter')();
    await user.page.locator('.squiggly-warning').first().waitFor();
    await user.press('F8');
    await user.page.waitForTimeout(MOMENT_MS);
    await user.press('Control+.');
  },
  async lastChange() {
    await flowOn('change.txt', PEOPLE, 'Remove Duplicates by Key…', 'Enter', 'Enter')();
    await user.page.locator('.statusbar-item', { hasText: 'Removed' }).click();
  },
  gather: flowOn('gather.txt', 'ui - a\ndb - b\nui - c\n', 'Group by Prefix'),
  ignoreCase: flowOn('names.txt', 'Ann\nann\n', 'Remove Duplicate Lines'),
  innerList: flowOn('inner.yaml', 'a: 1\nb:\n  - x\n  - x\n', 'Remove Duplicate Lines'),
  suffix: flow('files.txt', 'Sort by Suffix…', 'Choose a suffix'),
  async layout() {
    await flow('stock.csv', 'Sort by…', 'Choose a key', 'ArrowUp')();
    await user.press('Enter');
  },
  async sortList() {
    await user.open('app.json', readFileSync('samples/app.json', 'utf8'), [4, 6, 4, 6]);
    await user.page.waitForTimeout(1000);
    await user.press('Control+k', 'a');
    return MOMENT_MS;
  },
  async noList() {
    await user.open('main.py', 'def main():\n    stop()\n    go()\n', [1, 6, 1, 6]);
    await user.press('Control+k', 'a');
  },
  template: flow('server.log', 'Sort by Template…', 'Choose a template'),
  async packageTemplate() {
    await user.open(
      'package.json',
      `${JSON.stringify({ dependencies: { zod: '4', chalk: '5' }, version: '1.0.0', name: 'shop' }, null, 2)}\n`,
    );
    await user.press('Control+k', 'h');
  },
  styleTemplate: flow('site.css', 'Sort by Template…', 'Choose a template'),
  async folder() {
    for (const name of ['site', 'print']) user.write(`styles/${name}.css`, readFileSync('samples/site.css', 'utf8'));
    await user.evaluate(
      (vscode, path) => void vscode.commands.executeCommand('lineup.sortFile', vscode.Uri.file(path)),
      `${user.workspace}/styles`,
    );
    await user.page.locator('.monaco-diff-editor').waitFor();
  },
  match: flow('tasks.md', 'Move Matching Lines First…', 'to look for', '(urgent'),
  refusal: flow('files.txt', 'Sort by Template…', 'Choose a template'),
  saveTemplate: flow('files.txt', 'Save Selection as Template…', 'Type a name', 'files'),
  keepInOrder: flow('files.txt', 'Keep in Order…', 'Which order'),
  async marked() {
    await user.open('colors.py', readFileSync('samples/colors.py', 'utf8'), [3, 6, 3, 6]);
    await user.page.locator('.squiggly-warning').waitFor();
    await user.execute('editor.action.showHover');
  },
  async halfTyped() {
    await user.open(
      'typed.py',
      'COLORS = [\n    # lineup:start\n    "teal"\n    "amber",\n    # lineup:end\n]\n',
      [2, 6, 2, 6],
    );
    await user.page.locator('.squiggly-warning').waitFor();
    await user.execute('editor.action.showHover');
  },
  async contextMenu() {
    await user.open('files.txt', readFileSync('samples/files.txt', 'utf8'));
    await user.press('Shift+F10');
    await user.choose('Lineup', 'ArrowRight');
  },
  async walkthrough() {
    await user.press('Escape');
    await user.execute('workbench.action.openWalkthrough', 'lineup.lineup#start');
  },
};

function compressed(png) {
  const image = UPNG.decode(png);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS));
}

try {
  mkdirSync('out/screenshots', { recursive: true });
  await user.execute('workbench.action.closeSidebar');
  await user.configure({
    'workbench.activityBar.location': 'hidden',
    'editor.minimap.enabled': false,
    'breadcrumbs.enabled': false,
    'editor.occurrencesHighlight': 'off',
  });
  for (const [theme, name] of Object.entries(THEMES)) {
    await user.configure({ 'workbench.colorTheme': name });
    if (theme === 'dark' && (wanted.length === 0 || wanted.includes('jobs')))
      writeFileSync('media/jobs.png', await animation(user));
    for (const [title, show] of Object.entries(FLOWS).filter(
      ([flow]) => wanted.length === 0 || wanted.includes(flow),
    )) {
      await user.execute('refactorPreview.discard');
      await user.reset();
      await user.page.mouse.move(890, 590);
      await user.page.waitForTimeout((await show()) ?? SETTLED_MS);
      const png = await user.page.screenshot({ path: `out/screenshots/${title}-${theme}.png` });
      if (theme === 'dark' && IN_MANUAL.includes(title)) writeFileSync(`media/${title}.png`, compressed(png));
    }
  }
  await user.page.setViewportSize({ width: 256, height: 256 });
  await user.page.goto(pathToFileURL(resolve('media/icon.svg')).href);
  await user.page.screenshot({ path: 'media/icon.png', omitBackground: true });
} finally {
  await window.close();
}
