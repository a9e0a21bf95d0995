// A folder of locale files, put in the order of one of them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withWindow } from './editor.mjs';
import { median, printTable, ratio, ROUNDS } from './report.mjs';

const FILES = 500;
const [GROUPS, KEYS] = [20, 10];

function localeText(isReversed) {
  const entries = (count, entryOf) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => entryOf(isReversed ? count - 1 - at : at)));
  const group = () => entries(KEYS, (at) => [`label${at}`, `Some words to show, number ${at}`]);
  return `${JSON.stringify(
    entries(GROUPS, (at) => [`page${at}`, group()]),
    null,
    2,
  )}\n`;
}

async function timeReading(vscode, path) {
  const folder = vscode.Uri.file(path);
  const start = performance.now();
  const read = async ([name]) =>
    JSON.parse(new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name))));
  const entries = await vscode.workspace.fs.readDirectory(folder);
  // As many at once as Lineup reads.
  for (let first = 0; first < entries.length; first += 32)
    await Promise.all(entries.slice(first, first + 32).map(read));
  return performance.now() - start;
}

function start(vscode, path) {
  const begun = performance.now();
  globalThis.sorting = vscode.commands
    .executeCommand('lineup.sortFile', vscode.Uri.file(path))
    .then(() => performance.now() - begun);
}

/** Until the command ends, or with changes until they are listed for approval. */
async function timeSorting({ page, evaluate }, path, hasChanges) {
  const begun = performance.now();
  await evaluate(start, path);
  if (!hasChanges) return evaluate(() => globalThis.sorting);
  await page.locator('input[placeholder*="Untick"]:focus').waitFor({ timeout: 300_000 });
  const ms = performance.now() - begun;
  await page.keyboard.press('Escape');
  await evaluate(() => globalThis.sorting);
  return ms;
}

export async function benchFolder() {
  const rows = await withWindow(async (window) => {
    const templates = { locales: { files: '**/locales-*/*.json', like: 'en.json' } };
    await window.evaluate(
      (vscode, value) => vscode.workspace.getConfiguration('lineup').update('templates', value, true),
      templates,
    );
    const found = [];
    for (const changed of [0, 10, FILES - 1]) {
      const folder = join(window.workspace, `locales-${changed}`);
      mkdirSync(folder);
      for (let at = 0; at < FILES; at++)
        writeFileSync(join(folder, at === 0 ? 'en.json' : `${at}.json`), localeText(at > 0 && at <= changed));
      const [reading, sorting] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        reading.push(await window.evaluate(timeReading, folder));
        sorting.push(await timeSorting(window, folder, changed > 0));
      }
      const [ms, base] = [sorting, reading].map(median);
      found.push({
        'Out of order': changed,
        ms: Math.round(ms),
        'Reading and parsing, ms': Math.round(base),
        Ratio: ratio(ms, base),
      });
    }
    return found;
  });
  printTable(`A folder of ${FILES} locale files with ${GROUPS * KEYS} keys each`, rows);
}
