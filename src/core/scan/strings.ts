// Tokens whose content is text.
import { CLOSERS } from '../util/masked';
import { matchAt } from '../util/patterns';
import { Inside, type Outline } from './outline';
import type { Scanner, Token } from './scanner';

export interface Quoting {
  /** The closing text for the text that opened the string; the same text if left out. */
  close?: (opener: string) => string;
  isRaw?: boolean;
  /** Two closers in a row stand for one inside the string. */
  doublesCloser?: boolean;
  /** What stands for text inside it, where that is not a backslash and a character. It must be sticky. */
  escapes?: RegExp;
  /** Of more closing quotes than it needs, the last end it. */
  closesLast?: boolean;
  /** Its opening bracket may nest inside it. */
  nests?: boolean;
  isMultiline?: boolean;
  /** Opens code inside the string, up to the bracket that matches its last character. */
  interpolation?: string;
}

const BACKSLASH = 92;

/** `[==[` ends at `]==]`. */
export function longBracketCloser(opener: string): string {
  return `]${opener.replace(/[^=]/g, '')}]`;
}

const REGEX_LITERAL = /(?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.){0,20000}\]){1,50000}\//y;
const MOST_FAILED_REGEXES = 8;

/** Where a string's closer or next interpolation starts, or -1. */
function stringStop(text: string, from: number, closer: string, quoting: Quoting): number {
  const { isRaw, interpolation, doublesCloser, closesLast, escapes } = quoting;
  const closerCode = closer.charCodeAt(0);
  const interpolationCode = interpolation?.charCodeAt(0) ?? closerCode;
  const seesAll = escapes !== undefined || quoting.nests === true;
  for (let at = from; at < text.length; at++) {
    // Most characters mean nothing, which their codes tell fastest.
    const code = text.charCodeAt(at);
    if (!seesAll && code !== closerCode && code !== interpolationCode && code !== BACKSLASH) continue;
    const character = text[at];
    const escape = escapes && matchAt(escapes, text, at);
    if (escape) at += escape[0].length - 1;
    else if (character === interpolation?.[0] && text.startsWith(interpolation, at)) return at;
    else if (character === '\\' && !isRaw) at++;
    else if (quoting.nests && CLOSERS[character] === closer) return at;
    else if (character !== closer[0] || !text.startsWith(closer, at)) continue;
    else if (doublesCloser && text[at + 1] === closer) at++;
    else if (!closesLast || text[at + closer.length] !== character) return at;
  }
  return -1;
}

function readString(scanner: Scanner, from: number, closer: string, quoting: Quoting): number {
  const { outline, text } = scanner;
  const { interpolation = '', isMultiline } = quoting;
  const stop = stringStop(text, from, closer, quoting);
  if (stop < 0) {
    if (!isMultiline && !text.endsWith('\\')) outline.closeTop();
    return scanner.pass(from, text.length);
  }
  if (text.startsWith(closer, stop)) {
    outline.closeTop();
    return scanner.pass(from, stop + closer.length);
  }
  if (!interpolation || !text.startsWith(interpolation, stop))
    return openString(scanner, from, stop + 1, closer, quoting);
  const bracket = interpolation.slice(-1);
  outline.open(bracket, CLOSERS[bracket]).holdsExpression = true;
  return scanner.pass(from, stop + interpolation.length);
}

function openString(scanner: Scanner, start: number, end: number, closer: string, quoting: Quoting): number {
  scanner.outline.open('string', closer, Inside.String).read = (current: Scanner, from): number =>
    readString(current, from, closer, quoting);
  return scanner.passText(start, end);
}

export function stringToken(pattern: RegExp, quoting: Quoting = {}): Token {
  const token: Token = {
    pattern,
    read(scanner, start, end): number {
      const { text } = scanner;
      const opener = text.slice(start, end);
      const closer = quoting.close?.(opener) ?? opener;
      if (!quoting.isMultiline) {
        const stop = scanner.failures.has(token) ? -1 : stringStop(text, end, closer, quoting);
        if (text.startsWith(closer, stop) && stop >= 0) return scanner.passText(start, stop + closer.length);
        // An apostrophe in running text, say.
        if (stop < 0 && !text.endsWith('\\')) {
          scanner.fail(token);
          return scanner.pass(start, end);
        }
      }
      return openString(scanner, start, end, closer, quoting);
    },
  };
  return token;
}

/** Text whose quotes, brackets and comment marks mean nothing. */
export function opaque(pattern: RegExp): Token {
  return { pattern, read: (scanner, start, end) => scanner.passText(start, end) };
}

export interface Heredoc {
  /** Whether, after this opener, the closing word may be indented. */
  mayIndent?: (opener: string) => boolean;
  /** The code goes on after the closing word, and not after the opener. */
  isInline?: boolean;
}

/** A string of the next lines, up to the one that holds the word in its opener. */
export function heredoc(pattern: RegExp, { mayIndent, isInline = false }: Heredoc = {}): Token {
  function open(within: Outline, opener: string): void {
    const word = opener.replace(/^<+[~-]?\s*|["'`\\]/g, '');
    const frame = within.open('heredoc', word, Inside.String);
    frame.isAside = !isInline;
    frame.read = (scanner: Scanner): number => {
      const { outline, text } = scanner;
      const bare = mayIndent?.(opener) === false ? text : text.trimStart();
      const rest = bare.startsWith(word) ? bare.slice(word.length) : undefined;
      const isEnd = rest !== undefined && (isInline ? /^(?!\w)/ : /^[;,)]*\s*$/).test(rest);
      if (!isEnd) return scanner.pass(0, text.length);
      outline.closeTop();
      return scanner.pass(0, outline.top?.opener === 'heredoc' ? text.length : text.length - rest.length);
    };
  }
  return {
    pattern,
    read(scanner, start, end): number {
      const opener = scanner.text.slice(start, end);
      scanner.deferred.push(() => open(scanner.outline, opener));
      return scanner.pass(start, end);
    },
  };
}

function readData(scanner: Scanner): number {
  if (scanner.isOnLastLine) scanner.outline.closeTop();
  return scanner.pass(0, scanner.text.length);
}

/** All that follows is data. */
export function restOfFile(pattern: RegExp): Token {
  return {
    pattern,
    read(scanner, start, end): number {
      scanner.outline.open('data', '', Inside.String).read = readData;
      return scanner.isOnLastLine ? readData(scanner) : scanner.pass(start, end);
    },
  };
}

/** A pattern between slashes, after code that `before` matches. */
export function regexLiteral(before: RegExp): Token {
  const token: Token = {
    pattern: /\//,
    read(scanner, start, end): number {
      const mayOpen = (scanner.failures.get(token) ?? 0) < MOST_FAILED_REGEXES && before.test(scanner.codeBefore(10));
      const literal = mayOpen ? matchAt(REGEX_LITERAL, scanner.text, end) : null;
      if (mayOpen && !literal) scanner.fail(token);
      return literal ? scanner.passText(start, end + literal[0].length) : scanner.pass(start, end);
    },
  };
  return token;
}

export const DOUBLE_QUOTE = stringToken(/"/);
export const SINGLE_QUOTE = stringToken(/'/);
export const TRIPLE_DOUBLE_QUOTE = stringToken(/"""/, { isMultiline: true });
export const TRIPLE_SINGLE_QUOTE = stringToken(/'''/, { isMultiline: true });
