// The manual's table of formats, from the languages themselves.
import { readFileSync } from 'node:fs';
import { LANGUAGES } from '../../src/core/languages/index.ts';
import { PLAIN_TEXT } from '../../src/core/languages/text/index.ts';

const PAGE = 'docs/formats.md';
const TABLE = /^\| Format \| Files \|\n(?:\|.*\n)*/m;

const wordsOf = (text = '') => text.split(' ').filter(Boolean);

function rowOf({ name, extensions, fileNames }) {
  const files = [...wordsOf(extensions).map((extension) => `*.${extension}`), ...wordsOf(fileNames)];
  return `| ${name} | ${files.map((file) => `\`${file}\``).join(' ')} |\n`;
}

export function formatsPage() {
  const rows = [...LANGUAGES, PLAIN_TEXT].sort((a, b) => a.name.localeCompare(b.name, 'en')).map(rowOf);
  return [PAGE, readFileSync(PAGE, 'utf8').replace(TABLE, () => `| Format | Files |\n|---|---|\n${rows.join('')}`)];
}
