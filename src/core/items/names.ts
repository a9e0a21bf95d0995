// What an item is called. A language lists its rules; the first that answers counts.
import { blanked } from '../text/masked';
import type { Span } from '../text/span';
import { maskedBy, type Scan } from './scan/outline';
import { scanProse } from './scan/prose';

export interface Name extends Span {
  isDeclared?: boolean;
}

/** Is given an item's text from its first character of code, and a way to get it masked. */
export type NameRule = (text: string, masked: () => string) => Name | undefined;

const LONGEST_HEAD = 4000;
const LEADING_ANNOTATIONS = /^(?:(?:@(?!interface\b)[\w.:]+(?:\( *\))?|#?\[ *\](?=\s+[\w@#[]))\s*)+/;
const STATEMENT =
  /^(?:if|else|elif|for|foreach|while|do|switch|match|when|case|try|catch|with|return|throw|raise|await|new|yield|assert|delete|defer|go|print|echo)\b(?!\s*[:=?])/;
const END_OF_HEAD = /[(={;,[\n]|(?<!:):(?!:)|\s(?:extends|implements|where|with|permits|throws|on|do|when|<)(?=\s|$)|$/;
const LAST_NAME = /(?<![\p{L}\p{N}_$#~@])[\p{L}_$#~@][\p{L}\p{N}_$.]*(?=[?!=\s*&]*$)/u;

/** The name is the pattern's first group that takes part. */
export function nameAt(pattern: RegExp, isDeclared = false): NameRule {
  const withIndices = new RegExp(pattern.source, `${pattern.flags}d`);
  return (text) => {
    const span = withIndices.exec(text)?.indices?.slice(1).find(Boolean);
    return span && { start: span[0], end: span[1], isDeclared };
  };
}

/** A string, or an entry whose key is one. */
export const stringContent = nameAt(
  /^\[?(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`([^`\n]*)`)\]?\s*(?:$|\??[:=(;]|\/[/*]|#|--)/,
);

/** The text before the `=` or `:` of a setting. */
export const entryKey = nameAt(/^([^\s=:[{][^=:\n]{0,300}?)\s{0,200}[=:]/);

/** The last name before the parameters, the type or the value, which leaves out all modifiers and types before it. */
export const declaredName: NameRule = (text, masked) => {
  // Lists of types, and modifiers with an argument, are blanked like brackets.
  let shape = blanked(masked()).replace(/\b(?:pub|private|protected|internal|public|fileprivate)\( *\)/g, (found) =>
    ' '.repeat(found.length),
  );
  for (let depth = 0; depth < 4; depth++)
    shape = shape.replace(/<[^<>=;{]*>|\[ *\](?=[\s?]+[\w$])/g, (found) => ' '.repeat(found.length));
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

/** Nothing if the item has no name but its text. */
export function nameIn(
  item: string,
  { names = [], grammar }: { names?: NameRule[]; grammar?: { scan: Scan } },
): Name | undefined {
  const indent = item.length - item.trimStart().length;
  const text = item.slice(indent, indent + LONGEST_HEAD).trimEnd();
  for (const rule of [stringContent, ...names]) {
    const name = rule(text, () => maskedBy(grammar?.scan ?? scanProse, text));
    if (name) return { ...name, start: indent + name.start, end: indent + name.end };
  }
  return undefined;
}
