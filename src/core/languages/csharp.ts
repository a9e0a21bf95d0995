import { opensWith } from '../items/blocks/code';
import { definitionsComeFirst } from '../items/blocks/definitions';
import { inParentheses, kindsKeepOrder, stays } from '../items/blocks/holds';
import { blockLanguage } from '../items/blocks/language';
import { opaque, stringToken } from '../items/scan/strings';
import {
  ASSIGNMENTS,
  C_COMMENTS,
  C_QUOTES,
  CURLY,
  DEFAULTS_LAST,
  importedName,
  NAMED_LAST,
  PREPROCESSOR,
  scanCurly,
  TERMINATED,
  VARARGS_LAST,
} from './curly';
import { fallThrough, whenBare } from './switches';
import { declaredName } from './declarations';

export const CSHARP = blockLanguage({
  name: 'C#',
  extensions: 'cs csx',
  ids: 'csharp',
  ...CURLY,
  scan: scanCurly(
    ...C_COMMENTS,
    stringToken(/@\$?"/, { close: () => '"', isMultiline: true, isRaw: true, doublesCloser: true }),
    stringToken(/"{3,8}/, { isMultiline: true, isRaw: true }),
    opaque(/^\s*#(?:region|endregion|pragma|error|warning)\b.*/),
    ...C_QUOTES,
  ),
  decorator: { opens: /^\[(?!assembly:)[A-Za-z]/, whole: /^(?:\[\]\s*)+$/ },
  dividers: [PREPROCESSOR, opensWith(/^namespace [\w.]+;/)],
  preamble: /^(?:global )?using (?!var\b|\()/,
  regroupings: TERMINATED,
  names: [importedName, declaredName],
  holds: [
    fallThrough(whenBare),
    stays(
      /^(?:(?:_|var \w+)\s*=>|this\s)/,
      (code, line) => !inParentheses(code, line) || /^this\s/.test(code.head(line)),
    ),
    kindsKeepOrder(
      /^(?!\[\]$)/,
      'the attributes of the assembly stay first',
      (code, line) => code.bracket(line) === '',
    ),
    DEFAULTS_LAST,
    NAMED_LAST,
    VARARGS_LAST,
    definitionsComeFirst(ASSIGNMENTS),
  ],
});
