// Text as keep-sorted, a Go program, sees it.

const SPACE = /[\t-\r \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

export function indentOf(text: string): number {
  let count = 0;
  while (count < text.length && SPACE.test(text[count])) count++;
  return count;
}

export function trimLeft(text: string): string {
  return text.slice(indentOf(text));
}

export function isBlank(text: string): boolean {
  return indentOf(text) === text.length;
}

/** Each character by itself, whatever stands around it. */
export function toLower(text: string): string {
  return text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase();
}

/** By code point, which is the order of UTF-8 bytes. */
export function compareTexts(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** The lines as one, with a space only between two word characters. */
export function joinLines(lines: string[]): string {
  const parts = lines.map(trimLeft);
  const needsSpace = (at: number): boolean => at > 0 && /\w/.test(parts[at - 1].slice(-1)) && /^\w/.test(parts[at]);
  return parts.map((part, at) => (needsSpace(at) ? ` ${part}` : part)).join('');
}

/** The index of the longest prefix that the text has after its indentation, or -1. */
export function longestPrefix(text: string, prefixes: string[], matchesCase: boolean): number {
  if (prefixes.length === 0) return -1;
  const fold = matchesCase ? (same: string): string => same : toLower;
  const bare = fold(trimLeft(text));
  let best = -1;
  prefixes.forEach((prefix, index) => {
    if (bare.startsWith(fold(prefix)) && (best < 0 || prefix.length > prefixes[best].length)) best = index;
  });
  return best;
}
