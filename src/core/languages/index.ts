import type { Language } from '../items/language';
import { C } from './c';
import { CSHARP } from './csharp';
import { CSS_LANGUAGES } from './css';
import { GO_LANGUAGES } from './go';
import { INI_LANGUAGES } from './ini';
import { JAVA_LANGUAGES } from './java';
import { JAVASCRIPT_LANGUAGES } from './javascript';
import { JSON_LANGUAGES } from './json';
import { KOTLIN_LANGUAGES } from './kotlin';
import { MARKDOWN } from './markdown';
import { MARKUP_LANGUAGES } from './markup';
import { PHP } from './php';
import { PLAIN_TEXT } from './plainText';
import { PYTHON_LANGUAGES } from './python';
import { RUST } from './rust';
import { SHELL_LANGUAGES } from './shell';
import { SQL } from './sql';
import { SWIFT } from './swift';
import { TABLES } from './table';
import { TOML } from './toml';
import { YAML } from './yaml';

export const LANGUAGES: Language[] = [
  C,
  CSHARP,
  CSS_LANGUAGES,
  GO_LANGUAGES,
  INI_LANGUAGES,
  JAVA_LANGUAGES,
  JAVASCRIPT_LANGUAGES,
  JSON_LANGUAGES,
  KOTLIN_LANGUAGES,
  MARKDOWN,
  MARKUP_LANGUAGES,
  PHP,
  PYTHON_LANGUAGES,
  RUST,
  SHELL_LANGUAGES,
  SQL,
  SWIFT,
  TABLES,
  TOML,
  YAML,
].flat();

function lists(words: string | undefined, word: string): boolean {
  return word !== '' && ` ${words} `.includes(` ${word} `);
}

/** By the language mode, then by the file's name, then by its first line. */
export function languageOf(fileName: string, languageId: string, firstLine: string): Language {
  const path = `/${fileName.replaceAll('\\', '/').toLowerCase()}`;
  const extension = /\.([^./]+)$/.exec(path)?.[1] ?? '';
  const byMode = LANGUAGES.find(({ ids }) => lists(ids, languageId));
  const byName =
    LANGUAGES.find(({ extensions }) => lists(extensions, extension)) ??
    LANGUAGES.find(({ fileNames }) => fileNames?.test(path));
  if (byName && (!byMode || lists(byName.refines, languageId))) return byName;
  return byMode ?? LANGUAGES.find((language) => language.firstLine?.test(firstLine.slice(0, 200))) ?? PLAIN_TEXT;
}
