import { readFileSync } from 'node:fs';
import { contributes } from './contributes.mjs';
import { cssPropertyTable } from './cssProperties.mjs';
import { formatsPage } from './formats.mjs';
import { keybindingsSchema } from './schemas.mjs';
import { walkthroughPictures } from './walkthrough.mjs';

/** The generated files, by path, as they should be. */
export function generatedFiles() {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const files = {
    'package.json': { ...manifest, contributes: contributes() },
    'schemas/keybindings.json': keybindingsSchema(),
  };
  const written = [...Object.entries(files), cssPropertyTable()].map(([path, value]) => [
    path,
    `${JSON.stringify(value, undefined, 2)}\n`,
  ]);
  return [...written, ...walkthroughPictures(), formatsPage()];
}
