import { writeFileSync } from 'node:fs';
import { generatedFiles } from './files.mjs';

for (const [path, text] of generatedFiles()) writeFileSync(path, text);
