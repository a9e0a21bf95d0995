// Usage: npm run bench -- [core | editor] [JOB...]
import { cpus, totalmem } from 'node:os';
import { benchCore } from './core.mjs';
import { benchEditor } from './editor.mjs';

const [part, ...names] = process.argv.slice(2);
const jobs = names.length > 0 ? names : undefined;
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
if (part !== 'editor') await benchCore(jobs);
if (part !== 'core') await benchEditor(jobs);
