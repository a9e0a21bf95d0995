// What an item is called. A language lists its rules; the first that answers counts.
import type { Span } from '../util/span';
import type { Scan } from '../scan/outline';
import { scanProse } from '../scan/prose';
import { maskedBy } from '../scan/scannedText';

export interface Name extends Span {
  isDeclared?: boolean;
}

/** Is given an item's text from its first character of code, and a way to get it masked. */
export type NameRule = (text: string, masked: () => string) => Name | undefined;

const LONGEST_HEAD = 4000;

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

/** Nothing if the item has no name but its text. */
export function nameIn(
  item: string,
  { names = [], grammar }: { names?: NameRule[]; grammar?: { scan: Scan } },
): Name | undefined {
  const indent = item.length - item.trimStart().length;
  const text = item.slice(indent, indent + LONGEST_HEAD).trimEnd();
  const masked = (): string => maskedBy(grammar?.scan ?? scanProse, text);
  let name = stringContent(text, masked);
  for (let at = 0; !name && at < names.length; at++) name = names[at](text, masked);
  return name && { ...name, start: indent + name.start, end: indent + name.end };
}

/** The names of those items that have more than a name. A string or a bullet's text is all name, and so has none here. */
export function ownNames(items: string[], language: Parameters<typeof nameIn>[1]): string[] {
  const names: string[] = [];
  for (const item of items) {
    const name = nameIn(item, language);
    if (name && /[^\s"'`]/.test(item.slice(name.end, name.end + 80))) names.push(item.slice(name.start, name.end));
  }
  return names;
}
