import { captured, definitionsComeFirst } from '../items/blocks/definitions';
import { inParentheses, stays, staysIf } from '../items/blocks/holds';
import { blockLanguage } from '../items/blocks/language';
import { nameAt } from '../items/names';
import { brackets } from '../items/scan/brackets';
import { blockComment, lineComment } from '../items/scan/comments';
import { scanFor, type Token } from '../items/scan/scanner';
import { longBracketCloser, opaque, stringToken } from '../items/scan/strings';
import { DECLARATIONS } from './declarations';

const BLOCK: Token = {
  pattern: /^\s*(?:end)?(?:if|foreach|while|function|macro|block)(?=\s*\()/i,
  read(scanner, start, end): number {
    const word = scanner.text.slice(start, end).trim().toLowerCase();
    const { outline } = scanner;
    // Among a command's arguments, these are plain words.
    if (outline.top?.opener !== '(') {
      if (word.startsWith('end')) outline.close(word);
      else outline.open(word, `end${word}`);
    }
    return scanner.pass(start, end);
  },
};

/** A command's first argument names what it is about, and a keyword what the arguments after it are. */
const keywordsStay = staysIf((code, { start }) => {
  if (!inParentheses(code, start)) return false;
  const above = code.previous(start);
  const isFirst =
    code.lastCharacter(above) === '(' &&
    !code.standsIn(start, /^add_(?:compile_)?(?:definitions|options)|^(?:include|link)_directories/i);
  return isFirst || /^[A-Z][A-Z_]*(?:\s|\)|$)/.test(code.head(start));
});

export const CMAKE = blockLanguage({
  name: 'CMake',
  extensions: 'cmake',
  ids: 'cmake',
  names: [nameAt(/^\w+\s*\(\s*([^\s)]+)/)],
  fileNames: 'CMakeLists.txt',
  scan: scanFor(
    blockComment(/#\[={0,20}\[/, longBracketCloser),
    opaque(/\\./),
    lineComment('#'),
    stringToken(/\[={0,20}\[/, { close: longBracketCloser, isMultiline: true, isRaw: true }),
    stringToken(/"/, { isMultiline: true }),
    BLOCK,
    brackets('()'),
  ),
  indentation: 'none',
  closer: /^else(?:if)?\s*\(/i,
  hasWordLists: () => true,
  continuations: [],
  declarations: DECLARATIONS,
  holds: [
    keywordsStay,
    stays(/^(?:cmake_minimum_required|cmake_policy|project)\s*\(/i),
    definitionsComeFirst({
      defines: (text) =>
        captured(
          /^(?:set|option|function|macro|add_library|add_executable|add_custom_target)\s*\(\s*([\w:.-]+)|^list\s*\(\s*APPEND\s+(\w+)/i,
          text,
        ),
      // Quotes make no difference to a name here.
      uses: (text, code, slot) =>
        /^\s*(?:function|macro)\b/i.test(text) ? [] : (code.text(slot).match(/[\w:.-]+/g) ?? []),
      adds: /^list\s*\(/i,
      where: (code, slots) => !inParentheses(code, slots[0].start),
    }),
  ],
});
