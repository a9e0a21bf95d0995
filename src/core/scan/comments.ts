import { escapePattern } from '../util/patterns';
import { Inside } from './outline';
import type { Scanner, Token } from './scanner';

/** `pattern` is for an opener that counts only in some places. */
export function lineComment(opener: string, pattern = new RegExp(escapePattern(opener))): Token {
  return { pattern, comment: { opener }, read: ({ text }) => text.length };
}

/** `close` may make the closer from the text that opened the comment. */
export function blockComment(
  opening: string | RegExp,
  close: string | ((opener: string) => string),
  { nests = false } = {},
): Token {
  function open(scanner: Scanner, start: number, end: number): number {
    const opener = scanner.text.slice(start, end);
    scanner.outline.mask(start, end, Inside.Comment);
    const closer = typeof close === 'string' ? close : close(opener);
    scanner.outline.open('comment', closer, Inside.Comment).read = (current: Scanner, from): number =>
      readOn(current, from, opener, closer);
    return end;
  }

  function readOn(scanner: Scanner, from: number, opener: string, closer: string): number {
    const { text, outline } = scanner;
    for (let at = from; at < text.length; at++) {
      if (text.startsWith(closer, at)) {
        outline.closeTop();
        return at + closer.length;
      }
      if (nests && text.startsWith(opener, at)) return open(scanner, at, at + opener.length);
    }
    return text.length;
  }

  if (typeof opening !== 'string') return { pattern: opening, read: open };
  const comment = typeof close === 'string' ? { opener: opening, closer: close } : undefined;
  return { pattern: new RegExp(escapePattern(opening)), comment, read: open };
}
