// Tokens that nest code.
import { escapePattern } from '../util/patterns';
import type { Token } from './scanner';

/** What `pattern` matches opens a pair if it has a closer in `closers`, and else closes one. */
export function pairs(pattern: RegExp, closers: Record<string, string>): Token {
  const closerOf = new Map(Object.entries(closers));
  return {
    pattern,
    read(scanner, start, end): number {
      const found = scanner.text.slice(start, end);
      const closer = closerOf.get(found);
      if (closer) scanner.outline.open(found, closer).column = end;
      else scanner.outline.close(found, /\w/.test(found) ? undefined : start);
      return scanner.pass(start, end);
    },
  };
}

export function brackets(characters = '()[]{}'): Token {
  return pairs(new RegExp(`[${escapePattern(characters)}]`), { '(': ')', '[': ']', '{': '}' });
}

/** `<` right after a name. It may be a comparison after all, and is forgotten when anything but a list of types follows. */
export const TYPE_LIST: Token = {
  pattern: /[<>]/,
  read(scanner, start, end): number {
    const { outline, text } = scanner;
    if (text[start] === '>') {
      if (outline.top?.isTentative && !/[=-]/.test(text.charAt(start - 1))) outline.closeTop();
    } else if (/^[\w$]<[^<=/]?$/.test(text.slice(Math.max(0, start - 1), start + 2))) {
      outline.open('<', '>').isTentative = true;
    }
    return scanner.pass(start, end);
  },
  endLine(scanner): void {
    const { outline, line } = scanner;
    while (outline.top?.isTentative) {
      const ending = scanner.codeBefore(1);
      const goesOn = outline.top.line === line ? /[<,]/.test(ending) : ending !== ';';
      if (goesOn) return;
      outline.forgetTop();
    }
  },
};
