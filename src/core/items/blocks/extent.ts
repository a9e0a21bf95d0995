// Where a block ends.
import type { Code, Range } from './code';

export interface Extent {
  end: number;
  /** Where to read on if the block cannot move: after its opening lines, or after all of it. */
  resumeAt?: number;
}

/** How a mapping's entry opens: `name:`, `"name":` or `[computed]:`. */
export const ENTRY = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\[[^\]]*\]|[\p{L}\p{N}_$.-]+)\??\s*:(?!:)/u;

function operatorOf(code: Code, line: number): string | undefined {
  return code.language.operator?.exec(code.head(line))?.[0].trim().toLowerCase();
}

/** Whether the code on `next` belongs to the block that opens on `start` and has come as far as `last`. */
function goesOn(
  code: Code,
  range: Range,
  start: number,
  last: number,
  next: number,
  isBackslashList: boolean,
): boolean {
  const { language } = code;
  const [indent, nextIndent, ending, bracket] = [
    code.indent(start, range),
    code.indent(next),
    code.lastCharacter(last),
    code.bracket(start),
  ];
  const isInBrackets = bracket === '(' || bracket === '[' || bracket === '{';

  if (ending === '\\' && language.syntax === undefined) return !isBackslashList;
  if (isBackslashList) return false;
  if (nextIndent <= indent && code.isDivider(next)) return false;
  if (nextIndent > indent && language.indentation === 'structure' && !isInBrackets) return true;
  const head = code.head(next);
  if (isInBrackets && language.commas === 'required') return ending !== ',' && head[0] !== ',';
  if (ending === ',' && isInBrackets && code.indent(last) <= indent && language.commas !== 'never') {
    if (bracket !== '{' || (!language.hasOptionalSemicolon && ENTRY.test(code.head(start)))) return false;
  }
  if (language.unfinished?.test(code.tail(last))) return true;
  if (head[0] === ',' && language.statement?.start.test(code.head(start))) return true;
  if (language.statement?.start.test(code.head(start)) && language.statement.goesOn.test(code.tail(last))) {
    // In a script without semicolons, the same keyword again opens the next statement.
    const keywordOf = (text: string): string => text.split(/\s/, 1)[0].toLowerCase();
    if (nextIndent > indent || ending === ',' || keywordOf(head) !== keywordOf(code.head(start))) return true;
  }
  if (nextIndent > indent && language.indentation !== 'none') return true;
  if (nextIndent < indent && language.indentation !== 'none') return false;
  if (language.closer?.test(head)) return true;
  if (language.syntax === 'yaml') return code.isDash(next) && !code.isDash(start, range);
  if (head[0] === '{' && language.indentation === undefined && language.syntax === undefined)
    return !/[,;}]/.test(ending) || (ending === ',' && code.indent(last) > indent);
  const operator = operatorOf(code, next);
  return operator !== undefined && ending !== ',' && ending !== ';' && operator !== operatorOf(code, start);
}

export function extentOf(code: Code, range: Range, start: number, isBackslashList: boolean): Extent {
  const { reach, back } = code.outline;
  const indent = code.indent(start, range);
  let [last, opening] = [start, start];
  for (;;) {
    let next = reach[last];
    if (next === last) {
      next = code.next[last];
      const closesParent =
        next < code.lines.length &&
        back[next] < start &&
        /^(?:[)\]}]|<\/|\/?>|fi\b|done\b|esac\b)/.test(code.head(next));
      if (next === code.lines.length || closesParent || !goesOn(code, range, start, last, next, isBackslashList)) break;
    }
    if (next >= range.end) return { end: next + 1, resumeAt: opening + 1 };
    // It also closes something that began before it.
    if (back[next] < start) return { end: next + 1, resumeAt: next + 1 };
    last = next;
    if (code.indent(last) <= indent && !code.isDash(last)) opening = last;
  }

  // Comments indented under the block are its own.
  let end = last + 1;
  for (let line = end; line < Math.min(range.end, code.next[last]); line++) {
    if (code.isEmpty(line)) continue;
    if (code.indent(line) <= indent || code.closure(line) >= Math.min(range.end, code.next[last])) break;
    line = code.closure(line);
    end = line + 1;
  }
  return { end };
}
