import { captured, definitionsComeFirst } from '../lists/blocks/definitions';
import { inParentheses, stays, staysIf } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { nameAt } from '../lists/names';
import { brackets } from '../scan/brackets';
import { blockComment, lineComment } from '../scan/comments';
import { scanFor, type Token } from '../scan/scanner';
import { longBracketCloser, opaque, stringToken } from '../scan/strings';
import { DECLARATIONS } from './shared/declarations';
import { anyPattern, oneOf, regex } from '../util/patterns';
import { form } from '../lists/cursor/form';
import { elements } from '../lists/cursor/forms';

const BLOCK: Token = {
  pattern: regex`${/^\s*(?:end)?/i}${oneOf('if foreach while function macro block')}(?=\s*\()`,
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

// All the arguments of `add_definitions(` or `include_directories(` are alike.
const WITHOUT_SUBJECT = /^add_(?:compile_)?(?:definitions|options)|^(?:include|link)_directories/i;

/** A command's first argument names what it is about, and a keyword what the arguments after it are. */
const keywordsStay = staysIf((code, { start }) => {
  if (!inParentheses(code, start)) return false;
  const above = code.previous(start);
  const isFirst = code.lastCharacter(above) === '(' && !code.standsIn(start, WITHOUT_SUBJECT);
  return isFirst || /^[A-Z][A-Z_]*(?:\s|\)|$)/.test(code.head(start));
});

// `set(NAME`
const DEFINITION = regex`^${oneOf('set option function macro add_library add_executable add_custom_target')}\s*\(\s*([\w:.-]+)`;

// `set(SOURCES`, `target_link_libraries(`
const TAKES_A_LIST = regex`^${oneOf('set list add_library add_executable target_\\w+ \\w+_directories add_\\w*definitions add_dependencies')}${/\s*$/i}`;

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
  forms: [form({ opener: '(', lead: TAKES_A_LIST }, (list) => (list.isInLine ? undefined : elements(list)))],
  holds: [
    keywordsStay,
    stays(/^(?:cmake_minimum_required|cmake_policy|project)\s*\(/i),
    definitionsComeFirst({
      defines: (text) => captured(anyPattern(DEFINITION, /^list\s*\(\s*APPEND\s+(\w+)/i), text),
      // Quotes make no difference to a name here.
      uses: (text, code, slot) =>
        /^\s*(?:function|macro)\b/i.test(text) ? [] : (code.text(slot).match(/[\w:.-]+/g) ?? []),
      adds: /^list\s*\(/i,
      where: (code, slots) => !inParentheses(code, slots[0].start),
    }),
  ],
});
