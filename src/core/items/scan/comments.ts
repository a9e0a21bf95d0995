import { escapePattern } from '../../text/patterns';
import { Inside } from './outline';
import type { Scanner, Token } from './scanner';

export function lineComment(pattern: RegExp): Token {
  return { pattern, read: ({ text }) => text.length };
}

export function blockComment(opener: string, closer: string, { nests = false } = {}): Token {
  function open(scanner: Scanner, _: number, end: number): number {
    scanner.outline.open('comment', closer, Inside.Comment).read = (from): number => readOn(scanner, from);
    return end;
  }

  function readOn(scanner: Scanner, from: number): number {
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

  return { pattern: new RegExp(escapePattern(opener)), read: open };
}
