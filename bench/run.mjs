// Usage: npm run bench -- [core | editor | everyday | folder] [JOB...]
import { cpus, totalmem } from 'node:os';
import { benchCore } from './core.mjs';
import { benchEditor } from './editor.mjs';
import { benchEveryday } from './everyday.mjs';
import { benchFolder } from './folder.mjs';

const PARTS = { core: benchCore, editor: benchEditor, everyday: benchEveryday, folder: benchFolder };

const [part, ...names] = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const bench of part ? [PARTS[part]] : Object.values(PARTS)) await bench(names.length > 0 ? names : undefined);
