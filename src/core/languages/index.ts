import type { Language } from '../items/language';
import { C } from './c';
import { CSHARP } from './csharp';
import { CSS_LANGUAGES } from './css';
import { GO } from './go';
import { INI_LANGUAGES } from './ini';
import { JAVA } from './java';
import { JAVASCRIPT } from './javascript';
import { JSON_LANGUAGES } from './json';
import { KOTLIN } from './kotlin';
import { MARKDOWN } from './markdown';
import { MARKUP_LANGUAGES } from './markup';
import { PHP } from './php';
import { PLAIN_TEXT } from './plainText';
import { PYTHON } from './python';
import { RUST } from './rust';
import { SHELL_LANGUAGES } from './shell';
import { SQL } from './sql';
import { TABLES } from './table';
import { TOML } from './toml';
import { YAML } from './yaml';

export const LANGUAGES: Language[] = [
  C,
  CSHARP,
  CSS_LANGUAGES,
  GO,
  INI_LANGUAGES,
  JAVA,
  JAVASCRIPT,
  JSON_LANGUAGES,
  KOTLIN,
  MARKDOWN,
  MARKUP_LANGUAGES,
  PHP,
  PYTHON,
  RUST,
  SHELL_LANGUAGES,
  SQL,
  TABLES,
  TOML,
  YAML,
].flat();

export function languageOf(fileName: string, languageId: string): Language {
  const name = (fileName.split(/[\\/]/).at(-1) ?? '').toLowerCase();
  const extension = name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : undefined;
  return (
    LANGUAGES.find(({ extensions }) => extension && extensions.split(' ').includes(extension)) ??
    LANGUAGES.find(({ fileNames }) => fileNames?.test(name)) ??
    LANGUAGES.find(({ ids }) => ids.split(' ').includes(languageId)) ??
    PLAIN_TEXT
  );
}
