export interface Folding {
  ignoreCase?: boolean;
  ignoreAccents?: boolean;
  ignorePunctuation?: boolean;
  ignorePrefixes?: string[];
}

type Fold = (text: string) => string;

// Latin, Greek and Cyrillic letters are composed already.
const MAY_COMPOSE = /[^\0-\u02ff\u0386\u0388-\u03ce\u0400-\u0482]/;
const STROKED = 'øØłŁđĐ';
const UNSTROKED = 'oOlLdD';
const WORD_CHARACTER = /^[\p{L}\p{N}\p{M}]/u;
const WITHOUT_SPACES = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

export function toNfc(text: string): string {
  return MAY_COMPOSE.test(text) ? text.normalize('NFC') : text;
}

/** For a search, in which a no-break space matches a space. Each character keeps its position. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u2007\u202f]/g, ' ');
}

/** A terminal's colour codes hold digits that are no value. */
export function dropColourCodes(text: string): string {
  return text.includes('\u001b') ? text.replace(/\u001b\[[\d;]{0,40}m/g, '') : text;
}

function dropAccents(text: string): string {
  const bare = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return toNfc(bare).replace(/[øØłŁđĐ]/g, (letter) => UNSTROKED[STROKED.indexOf(letter)]);
}

function lowerCaser(locale: string): Fold {
  if (/^(tr|az)\b/i.test(locale)) return (text) => text.toLocaleLowerCase(locale);
  return (text) => (/[Σς]/.test(text) ? text.toLowerCase().replaceAll('ς', 'σ') : text.toLowerCase());
}

function prefixDropper(prefixes: string[]): Fold {
  const longestFirst = [...prefixes].sort((a, b) => b.length - a.length);
  return (text) => {
    const bare = text.trimStart();
    const prefix = longestFirst.find((candidate) => bare.startsWith(candidate));
    return prefix === undefined ? text : bare.slice(prefix.length).trimStart();
  };
}

function chained([first = (text): string => text, ...rest]: Fold[]): Fold {
  return rest.reduce((before, fold) => (text) => fold(before(text)), first);
}

/** A function that takes out of a text what the `ignore` options name. */
export function caseFolder(options: Folding, locale: string, normalize = true): Fold {
  const folds: Fold[] = normalize ? [toNfc] : [];
  if (options.ignoreCase) folds.push(lowerCaser(locale));
  if (options.ignoreAccents) folds.push(dropAccents);
  if (options.ignorePrefixes) folds.push(prefixDropper(options.ignorePrefixes.map(chained(folds))));
  if (options.ignorePunctuation) folds.push((text) => text.replace(/[\p{P}\p{S}]/gu, '').trim());
  return chained(folds);
}

function isWordCharacter(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code < 128) return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);
  if (Number.isNaN(code)) return false;
  const start = code >= 0xdc00 && code <= 0xdfff ? Math.max(0, at - 1) : at;
  return WORD_CHARACTER.test(text.slice(start, start + 2));
}

/** Whether no word goes on across this position. With `heedsScripts`, one may end anywhere in a script without spaces. */
function isWordEdge(text: string, at: number, heedsScripts: boolean): boolean {
  if (!isWordCharacter(text, at) || !isWordCharacter(text, at - 1)) return true;
  return heedsScripts && WITHOUT_SPACES.test(text.slice(at - 1, at + 1));
}

/** Whether neither edge of a match is a letter or digit that touches another. */
export function isWholeWord(text: string, start: number, end: number, heedsScripts = false): boolean {
  if (!isWordEdge(text, start, heedsScripts) || !isWordEdge(text, end, heedsScripts)) return false;
  // The "s" of "men's" is not the size S.
  return !(end - start === 1 && /^['’]$/.test(text.charAt(start - 1)) && isWordCharacter(text, start - 2));
}
