// How most languages declare a name, a type and a module.
import type { NameRule } from '../../lists/names';
import { blanked } from '../../util/masked';
import { anyPattern, oneOf, regex } from '../../util/patterns';
import type { Declarations } from '../../lists/blocks/grammar';

// `@Inject()`, or `#[test]` and `[Fact]` with their brackets blanked.
const LEADING_ANNOTATIONS = /^(?:(?:@(?!interface\b)[\w.:]+(?:\( *\))?|#?\[ *\](?=\s+[\w@#[]))\s*)+/;
const CONTROL_WORD = oneOf('if else elif for foreach while do switch match when case try catch with');
const ACTION_WORD = oneOf('return throw raise await new yield assert delete defer go print echo');
// `return x`, but not the entry `return: x`.
const STATEMENT = regex`^(?:${CONTROL_WORD}|${ACTION_WORD})\b(?!\s*[:=?])`;
const CLAUSE_WORD = oneOf('extends implements where with permits throws on do when <');
const END_OF_HEAD = regex`[(={;,[\n]|(?<!:):(?!:)|\s${CLAUSE_WORD}(?=\s|$)|$`;
// `size` in `static int size`, `empty?` or `char *name`.
const LAST_NAME = /(?<![\p{L}\p{N}_$#~@])[\p{L}_$#~@][\p{L}\p{N}_$.]*(?=[?!=\s*&]*$)/u;

/** The last name before the parameters, the type or the value, which leaves out all modifiers and types before it. */
export const declaredName: NameRule = (text, masked) => {
  // Lists of types such as `<T = string>`, and modifiers with an argument, are blanked like brackets.
  let shape = blanked(masked()).replace(/\b(?:pub|private|protected|internal|public|fileprivate)\( *\)/g, (found) =>
    ' '.repeat(found.length),
  );
  for (let depth = 0; depth < 4; depth++)
    shape = shape.replace(
      /<[^<>=;{]*>|(?<=\w)<(?:[^<>;]|=>){1,600}(?<!=)>(?=[\s,>(])|\[ *\](?=[\s?]+[\w$])/g,
      (found) => ' '.repeat(found.length),
    );
  const from = LEADING_ANNOTATIONS.exec(shape)?.[0].length ?? shape.search(/\S|$/);
  shape = shape.slice(from);
  // A return type may stand on a line of its own.
  const joined = shape.replace(/^([\w *&:]+)\n(?=[\w*:~]+\()/, '$1 ');
  const head = joined.slice(0, joined.search(END_OF_HEAD));
  const found = LAST_NAME.exec(head.slice(0, 300));
  if (!found || STATEMENT.test(shape)) return undefined;
  const after = shape.slice(head.length);
  const hasModifiers = /\w/.test(head.slice(0, found.index));
  const isFunction = after[0] === '(';
  const isCall = isFunction && !hasModifiers && !/^\( *\)\s*(?:[{:]|[-=]>|throws\b)/.test(after);
  if (isCall) return undefined;
  // A function's receiver is no part of its name, but the path of an assignment is.
  const start = from + found.index + (isFunction || hasModifiers ? found[0].lastIndexOf('.') + 1 : 0);
  const end = from + found.index + found[0].length;
  return { start: start + Number(text[start] === '#'), end, isDeclared: hasModifiers || isFunction };
};

// `struct Box {`, but not the function `struct Box *make(`.
const CLASS = regex`\b${oneOf('class record struct')}\b(?![\w\s]*\w[\s*]+(?!constructor\b)\w+\s*\()`;
// `enum Size {`, but not `type: …`, `object.f()` or `enum size pick(`.
const OTHER_TYPE = regex`\b${oneOf('interface enum union trait impl object protocol extension mixin actor type')}\b(?![\s*]*[:.=(]|[\w\s*]*\()`;
// `const Box = class {`, `object : Task {`, `new Runnable() {`
const NAMELESS_CLASS = /=\s*class\b|\bobject ?: |\bnew [\w.<>]+\(\) \{/;
const TYPE = anyPattern(
  regex`^(?!${CONTROL_WORD}\b(?! class| object))(?:pub\(\) |@[\w.]+\(\) |[^(=])*?(?:${CLASS}|${OTHER_TYPE})`,
  NAMELESS_CLASS,
);
const MODULE = regex`^(?:${oneOf('export declare pub inline')} )*${oneOf('namespace module mod defmodule defimpl extern global')}\b`;
// `export SIZE=1`, `size: int = 1` or `size: int`
const ASSIGNMENT = /^(?:export |readonly |local )?[$@]?[\w-]+\s*(?::[^=]*$|(?::[^=]*)?[:?]?=(?!=))/;

const LEAD_WORD = oneOf(
  'import from export use using global nonlocal local let var const del return yield case when for in lambda',
);
const BASE_WORD = oneOf('extends implements permits throws');

/** A keyword with a space after it, and so no name such as `a.from` or `from(`. */
export function clauseWords(words: string, flags = ''): RegExp {
  return new RegExp(String.raw`(?<![\w$.-])${words}(?=\s+[^\s=:,]|$)`, `g${flags}`);
}

export const DECLARATIONS: Declarations = {
  type: TYPE,
  module: MODULE,
  assignment: ASSIGNMENT,
  wrappedHead: /^(?:extends|implements|where|[:,]|#(?:if|else|endif))/,
  clause: clauseWords(`(?:${LEAD_WORD}|${BASE_WORD})`),
  operatorWord: regex`\b${oneOf('as if not and or is to new await typeof')}\b`,
  method: /^def\s/,
  maker: regex`^${oneOf('constructor __init__ __new__ __construct initialize init new')}$`,
  namelessType: /^(?:typedef )?(?:enum|struct|union)\b/,
  call: /^[^=({]*=\s*(?:await |new )?([\w$]+)\(/,
};
