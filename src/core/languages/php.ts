import { opensWith } from '../items/blocks/code';
import { definitionsComeFirst } from '../items/blocks/definitions';
import { blockLanguage } from '../items/blocks/language';
import { nameAt } from '../items/names';
import { lineComment } from '../items/scan/comments';
import { heredoc, stringToken } from '../items/scan/strings';
import {
  ASSIGNMENTS,
  C_COMMENTS,
  C_QUOTES,
  CURLY,
  DEFAULTS_LAST,
  importedName,
  NAMED_LAST,
  scanCurly,
  VARARGS_LAST,
} from './curly';
import { fallThrough, unlessItJumps } from './switches';
import { declaredName } from './declarations';
import { oneOf, regex } from '../text/patterns';

const BLADE_DIRECTIVE = opensWith(/^@(?:end|else|if\b|for|while\b|unless\b|section\b|push\b)/);

function isInPage(lines: string[], line: number): boolean {
  const above = lines.slice(0, line).join('\n');
  return above.includes('<?') ? above.lastIndexOf('?>') > above.lastIndexOf('<?') : /^\s*[<@]/.test(lines[0]);
}

export const PHP = blockLanguage({
  name: 'PHP',
  extensions: 'php',
  ids: 'php',
  names: [
    importedName,
    // `private ?int $size`, `case Small`
    nameAt(/^(?:(?:public|protected|private|static|readonly|var|\??[\w\\|]+) )+\$(\w+)|^case (\w+)/, true),
    declaredName,
  ],
  firstLine: /^<\?php\b|^#!.*\bphp\b/,
  ...CURLY,
  scan: scanCurly(
    ...C_COMMENTS,
    lineComment('#', /#(?!\[)/),
    heredoc(/<<< ?(?:'\w+'|"\w+"|[A-Za-z_]\w*)/, { isInline: true }),
    // An apostrophe in the page around the code opens no string.
    stringToken(/["'](?<=(?:[=(,.[]\s?|=> ?|^\s{0,200}|(?:echo|return) ).)/, { isMultiline: true }),
    ...C_QUOTES,
  ),
  decorator: { opens: /^#\[/, whole: /^(?:#\[\]\s*)+$/ },
  // What Toggle Comment writes in the page around the code, this scanner would not read.
  comments: (lines, line) => (isInPage(lines, line) ? [] : [{ opener: '//' }]),
  dividers: [BLADE_DIRECTIVE, opensWith(/^(?:<\?|\?>|\.\.\.|declare\(|namespace [\w\\]+;)/)],
  imports: /^use [^(]/,
  closer: regex`^${oneOf('else elseif catch finally endif endfor endforeach endwhile endswitch')}\b`,
  holds: [fallThrough(unlessItJumps), DEFAULTS_LAST, NAMED_LAST, VARARGS_LAST, definitionsComeFirst(ASSIGNMENTS)],
});
