import { opensWith } from '../lists/blocks/code';
import { definitionsComeFirst } from '../lists/blocks/definitions';
import { inParentheses, kindsKeepOrder, stays } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { form } from '../lists/cursor/form';
import { elements, array, namedArguments } from '../lists/cursor/forms';
import { opaque, stringToken } from '../scan/strings';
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
} from './shared/curly';
import { declaredName } from './shared/declarations';
import { callingFieldsStay, laidOutFields } from './shared/fieldOrders';
import { CSHARP_ORDERS } from './shared/importOrders';
import { CASES, NUMBERED_ENUM, arms, baseTypes, BEFORE_BASE_TYPES } from './shared/lists';
import { fallThrough, whenBare } from './shared/switches';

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
  importOrders: CSHARP_ORDERS,
  forms: [
    CASES,
    NUMBERED_ENUM,
    arms({ opener: '{', lead: /\bswitch\s*$/, every: /=>/ }),
    // `new Box { Size = 1 }`, `new[] { 1, 2 }`, `int[] sizes = { 1, 2 }`
    form({ opener: '{', separator: ',', lead: /(?:\bnew\b[\w\s.<>?[\]()]*|\bwith|=)\s*$/ }, elements),
    array,
    namedArguments(/^\w+:(?!:)/),
  ],
  bareLists: [baseTypes(BEFORE_BASE_TYPES, /^(?!I[A-Z])/)],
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
    callingFieldsStay,
    laidOutFields(/\bStructLayout\((?!LayoutKind\.(?:Auto|Explicit))|^(?![^]*StructLayout)[^(]*\bstruct \w/),
    definitionsComeFirst(ASSIGNMENTS),
  ],
});
