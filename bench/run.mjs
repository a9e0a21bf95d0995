// Usage: npm run bench -- [PART] [JOB...]
import { cpus, totalmem } from 'node:os';
import { benchCore } from './core.mjs';
import { benchDuplicates } from './duplicates.mjs';
import { benchEditor } from './editor.mjs';
import { benchEveryday } from './everyday.mjs';
import { benchFolder } from './folder.mjs';
import { benchLocales } from './locales.mjs';
import { benchFirstUse, benchPicker } from './picker.mjs';
import { benchSaves } from './saves.mjs';
import { benchCursor, benchDedupe, benchSizes, benchSort } from './sizes.mjs';

const PARTS = {
  sort: benchSort,
  dedupe: benchDedupe,
  sizes: benchSizes,
  cursor: benchCursor,
  picker: benchPicker,
  duplicates: benchDuplicates,
  first: benchFirstUse,
  saves: benchSaves,
  everyday: benchEveryday,
  folder: benchFolder,
  locales: benchLocales,
  editor: benchEditor,
  core: benchCore,
};

const [part, ...names] = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const bench of part ? [PARTS[part]] : Object.values(PARTS)) await bench(names.length > 0 ? names : undefined);
