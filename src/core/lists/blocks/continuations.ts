// General rules for what continues a block.
import type { Code } from './code';
import type { Continuation, Seam } from './grammar';

/** How a mapping's entry opens: `name:`, `"name":` or `[computed]:`. */
export const ENTRY = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\[[^\]]*\]|[\p{L}\p{N}_$.-]+)\??\s*:(?!:)/u;

function endsInOwnComma({ code, last, ending, indent }: Seam): boolean {
  return ending === ',' && code.indent(last) <= indent;
}

/** Inside these brackets, nothing but a comma parts the items. */
export function untilCommaIn(brackets: string): Continuation {
  return ({ bracket, ending, head }) =>
    bracket.length === 1 && brackets.includes(bracket) ? ending !== ',' && head[0] !== ',' : undefined;
}

export const untilComma = untilCommaIn('([{');

/** Directly inside these, an item has no more lines than its own brackets span. */
export function endsWithLineIn(...openers: string[]): Continuation {
  return ({ code, start, bracket }) =>
    openers.includes(bracket) && !code.outline.parent[start]?.isTentative ? false : undefined;
}

/** A comma goes on with a statement, unless the block itself comes after one and so is an item of that statement. */
export const commaContinues: Continuation = ({ code, start, ending, range }) => {
  if (ending !== ',') return undefined;
  const above = code.previous(range.start);
  const isInList =
    code.lastCharacter(above) === ',' && code.lastCharacter(code.beforeHeredoc(code.previous(start))) === ',';
  return !(isInList && code.indent(above) <= code.indent(start));
};

export const elementEndsAtComma: Continuation = (seam) =>
  (seam.bracket === '(' || seam.bracket === '[') && seam.ending === ',' ? false : undefined;

/** Braces may also hold statements, whose commas end nothing. */
export const entryEndsAtComma: Continuation = (seam) =>
  seam.bracket === '{' && endsInOwnComma(seam) && ENTRY.test(seam.code.head(seam.start)) ? false : undefined;

export const whileUnfinished: Continuation = ({ code, last }) =>
  code.rules.unfinished?.test(code.tail(last)) || undefined;

/** A block that opens with `opening` goes on while its code ends with `goesOn`. */
export function statement(opening: RegExp, goesOn: RegExp): Continuation {
  const keywordOf = (text: string): string => text.split(/\s/, 1)[0].toLowerCase();
  return ({ code, start, last, head, ending, deeper }) => {
    if (!opening.test(code.head(start))) return undefined;
    if (head[0] === ',') return true;
    // In a script without semicolons, the same keyword again opens the next statement.
    const opensAnother = deeper <= 0 && ending !== ',' && keywordOf(head) === keywordOf(code.head(start));
    return (goesOn.test(code.tail(last)) && !opensAnother) || undefined;
  };
}

export const byIndentation: Continuation = ({ deeper }) => (deeper === 0 ? undefined : deeper > 0);

/** After a comma, a semicolon ends the list and not its last item. */
export const atCloser: Continuation = ({ code, head, ending }) =>
  (code.rules.closer?.test(head) && !(ending === ',' && head[0] === ';')) || undefined;

/** A brace on a line of its own opens the body of what stands above it. */
export const atOpeningBrace: Continuation = ({ code, last, next, head, ending, indent }) => {
  if (
    head[0] !== '{' ||
    code.outline.directives.get(next)?.some(({ start }) => start === code.lines[next].indexOf('{'))
  )
    return undefined;
  return ending === ',' ? code.indent(last) > indent : ending !== ';' && ending !== '}';
};

function operatorOf(code: Code, line: number): string | undefined {
  return code.rules.operator?.exec(code.head(line))?.[0].trim().toLowerCase();
}

export const atOperator: Continuation = ({ code, start, next, ending }) => {
  const operator = operatorOf(code, next);
  if (operator === undefined || ending === ',' || ending === ';') return undefined;
  return operator !== operatorOf(code, start);
};
