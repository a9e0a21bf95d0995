// The parts of a continued line: shell commands, or the statements of a macro.
import type { Code } from '../../lists/blocks/code';

// In a continued line, these part the commands, of which only the arguments are lists.
const OPERATOR_BEFORE = /^(?:&&|\|\|?|;)|\s(?:&&|\|\|?|;)\s+[^\s\\]/;
const OPERATOR_AFTER = /(?:&&|\||;)\s*\\?$/;

export function opensCommand(code: Code, line: number): boolean {
  const unquoted = code
    .masked({ start: line, end: line + 1 })
    .trim()
    .slice(0, 200);
  return OPERATOR_BEFORE.test(unquoted) || OPERATOR_AFTER.test(code.tail(code.previous(line)));
}
