import { escapePattern } from '../../text/patterns';
import { Inside } from './outline';
import type { Scanner, Token } from './scanner';

export function lineComment(pattern: RegExp): Token {
  return { pattern, read: ({ text }) => text.length };
}

/** `close` may make the closer from the text that opened the comment. */
export function blockComment(
  opening: string | RegExp,
  close: string | ((opener: string) => string),
  { nests = false } = {},
): Token {
  function open(scanner: Scanner, start: number, end: number): number {
    const opener = scanner.text.slice(start, end);
    const closer = typeof close === 'string' ? close : close(opener);
    scanner.outline.open('comment', closer, Inside.Comment).read = (from): number =>
      readOn(scanner, from, opener, closer);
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

  return { pattern: typeof opening === 'string' ? new RegExp(escapePattern(opening)) : opening, read: open };
}
