// Masked text is code as its scanner saw it, with each character in its place. Comments are spaces, and strings are `TEXT`.

export const TEXT = '\x01';

const STRING = /\x01(?:[\x01\n]*\x01)?/g;
const BRACKET = /[()[\]{}]/g;
export const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The masked text, with `fill` of what its outermost brackets hold. */
function emptied(masked: string, fill: (length: number) => string): string {
  let [result, done, depth] = ['', 0, 0];
  for (BRACKET.lastIndex = 0; BRACKET.test(masked);) {
    const after = BRACKET.lastIndex;
    if (masked[after - 1] in CLOSERS) {
      if (depth++ === 0) [result, done] = [result + masked.slice(done, after), after];
    } else if (depth > 0 && --depth === 0) [result, done] = [result + fill(after - 1 - done), after - 1];
  }
  return result + (depth > 0 ? fill(masked.length - done) : masked.slice(done));
}

/** With its strings and brackets emptied: `f(a, "b") = [1]` gives `f() = []`. */
export function skeleton(masked: string): string {
  return emptied(masked, () => '').replace(STRING, '""');
}

/** With spaces in its brackets, so that positions hold. */
export function blanked(masked: string): string {
  return emptied(masked, (length) => ' '.repeat(length));
}

/** For each opening bracket of a masked line that has a partner: where the partner is. */
export function pairsIn(masked: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]|(?<=[\p{L}\p{N}])<|(?<![=-])>/gu)) {
    // A "<" that is still open was a comparison.
    while (')]}'.includes(bracket) && masked[open[open.length - 1]] === '<') open.pop();
    if (bracket in CLOSERS) open.push(index);
    else if (CLOSERS[masked[open[open.length - 1]]] === bracket) pairs.set(open.pop() as number, index);
  }
  return pairs;
}
