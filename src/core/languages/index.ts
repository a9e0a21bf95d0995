import type { FileKind, Language } from '../lists/language';
import { cached } from '../util/lazy';
import { escapePattern, oneOf, regex } from '../util/patterns';
import { APPLE_STRINGS } from './appleStrings';
import { BIBTEX } from './bibtex';
import { C } from './c';
import { CMAKE } from './cmake';
import { CSHARP } from './csharp';
import { CSS_LANGUAGES } from './css';
import { ELIXIR } from './elixir';
import { GETTEXT } from './gettext';
import { GO_LANGUAGES } from './go';
import { HCL } from './hcl';
import { INI_LANGUAGES } from './ini';
import { JAVA_LANGUAGES } from './java';
import { JAVASCRIPT_LANGUAGES } from './javascript';
import { JSON_LANGUAGES } from './json';
import { KOTLIN_LANGUAGES } from './kotlin';
import { LIST_FILES } from './listFiles';
import { LUA } from './lua';
import { MAKE } from './make';
import { markdown } from './markdown';
import { MARKUP_LANGUAGES } from './markup';
import { NIX } from './nix';
import { PERL } from './perl';
import { PHP } from './php';
import { POWERSHELL } from './powershell';
import { PYTHON_LANGUAGES } from './python';
import { RUBY } from './ruby';
import { RUST } from './rust';
import { SCHEMA_LANGUAGES } from './schemas';
import { SHELL_LANGUAGES } from './shell';
import { SQL } from './sql';
import { SWIFT } from './swift';
import { TABLES } from './table';
import { LOG, PLAIN_TEXT, unknownLanguage } from './text';
import { commentsOfMode } from './text/comments';
import { DOCUMENTS } from './text/documents';
import { TOML } from './toml';
import { YAML } from './yaml';

export const LANGUAGES: Language[] = [
  APPLE_STRINGS,
  BIBTEX,
  C,
  CMAKE,
  CSHARP,
  CSS_LANGUAGES,
  DOCUMENTS,
  ELIXIR,
  GETTEXT,
  GO_LANGUAGES,
  HCL,
  INI_LANGUAGES,
  JAVASCRIPT_LANGUAGES,
  JAVA_LANGUAGES,
  JSON_LANGUAGES,
  KOTLIN_LANGUAGES,
  LIST_FILES,
  LOG,
  LUA,
  MAKE,
  markdown(languageOfFence),
  MARKUP_LANGUAGES,
  NIX,
  PERL,
  PHP,
  POWERSHELL,
  PYTHON_LANGUAGES,
  RUBY,
  RUST,
  SCHEMA_LANGUAGES,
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

const FENCE_NAMES: Record<string, string> = {
  shell: 'sh',
  golang: 'go',
  'c++': 'cpp',
  'c#': 'cs',
  docker: 'dockerfile',
};

/** A fence names its language as a mode or an extension does. Prose in a fence is plain lines. */
function languageOfFence(name: string): Language | undefined {
  const word = Object.hasOwn(FENCE_NAMES, name) ? FENCE_NAMES[name] : name;
  const found = LANGUAGES.find(({ ids, extensions }) => lists(ids, word) || lists(extensions, word));
  return found?.grammar || TABLES.includes(found as Language) ? found : undefined;
}

const patternOfNames = cached((names) => {
  const source = escapePattern(names).replaceAll('\\*', '[^/]*').replaceAll('<number>', '[\\d.-]+');
  return new RegExp(`/(?:${source.replaceAll(' ', '|')})$`, 'i');
});

function isNamed({ fileNames }: Language, path: string): boolean {
  return fileNames !== undefined && patternOfNames(fileNames).test(path);
}

export function isListedMode(languageId: string): boolean {
  return languageId === 'plaintext' || LANGUAGES.some(({ ids }) => lists(ids, languageId));
}

const DIRECTIVE_ENGINE = oneOf('j2 jinja jinja2 erb ejs eex tmpl tpl gotmpl twig liquid njk hbs mustache');
// `values.yaml.j2` is YAML, whatever its mode.
const ENGINE_EXTENSION = regex`(?<=\.[\w-]+|file)\.${DIRECTIVE_ENGINE}$`;
// Version 1 of the markers needs no comment in these.
const TAKES_BARE_MARKERS = regex`\.(?:${DIRECTIVE_ENGINE}|handlebars|gohtml|astro)$`;

export function languageOf(kind: FileKind, firstLine: string): Language {
  const language = listedOrGuessed(kind, firstLine);
  return TAKES_BARE_MARKERS.test(kind.fileName.toLowerCase()) ? { isText: 'unknown', ...language } : language;
}

/** By the language mode, then by the file's name, then by its first line. */
function listedOrGuessed({ fileName, languageId, comments }: FileKind, firstLine: string): Language {
  const whole = `/${fileName.replaceAll('\\', '/').toLowerCase()}`;
  const path = whole.replace(ENGINE_EXTENSION, '');
  const extension = /\.([^./]+)$/.exec(path)?.[1] ?? '';
  const byMode = path === whole ? LANGUAGES.find(({ ids }) => lists(ids, languageId)) : undefined;
  const byName =
    LANGUAGES.find((language) => !language.extensions && isNamed(language, path)) ??
    LANGUAGES.find(({ extensions }) => lists(extensions, extension)) ??
    LANGUAGES.find((language) => isNamed(language, path));
  if (byName && (!byMode || lists(byName.refines, languageId))) return byName;
  const isProse = isNamed(PLAIN_TEXT, path) && (languageId === 'plaintext' || extension !== '');
  const byText = LANGUAGES.find((language) => language.firstLine?.test(firstLine.slice(0, 200)));
  return byMode ?? byText ?? (isProse ? PLAIN_TEXT : unknownLanguage(commentsOfMode(languageId, extension, comments)));
}
