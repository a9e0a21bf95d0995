import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** What `npm run package` writes. */
export const VSIX = resolve(`${name}-${version}.vsix`);
