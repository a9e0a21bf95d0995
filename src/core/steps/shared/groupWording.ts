import { CLOSERS } from '../../util/masked';
import type { KeyReader } from '../../keys/keyReader';
import type { List } from '../../lists/list';

// How a key cuts an item into a group's title and a member.

export interface Wording {
  titleOf: (first: number) => string;
  memberOf: (index: number) => string;
}

/** The marks of emphasis that open the text and do not close in it. */
function openMarks(text: string): string {
  const marks = /^\s*(\*{1,3}|_{1,3}|~~)(?=[^\s*_])/.exec(text)?.[1] ?? '';
  return text.indexOf(marks, text.indexOf(marks) + marks.length) < 0 ? marks : '';
}

/** Whether the key would cut each item inside a code span, or at a dash inside brackets. Such halves mean nothing. */
export function cutsPair(list: List, [reader]: KeyReader[]): boolean[] {
  return reader.find(list, (found, index) => {
    if (!found?.rest) return false;
    const text = list.texts[index];
    if (found.text.split('`').length % 2 === 0 && text.includes('`', found.rest)) return true;
    const opener = /([([{])[^()[\]{}]*$/.exec(found.text.slice(-200))?.[1];
    return !!opener && /\p{Pd}/u.test(text.slice(found.end, found.rest)) && text.includes(CLOSERS[opener], found.rest);
  });
}

/** Gives a group's title from its first member in `list`, and each of these `texts` as a member. */
export function wording(list: List, { texts }: List, readers: KeyReader[]): Wording {
  const memberStarts = new Int32Array(texts.length);
  // Emphasis that the cut goes through is closed in the title, and opened again in the member if it goes on there.
  const cutMarks = new Map<number, string>();
  const keys = readers.map((reader, nth) =>
    reader.find(list, (found, index) => {
      if (found?.rest && nth === 0 && reader.key.line === undefined) {
        const marks = openMarks(found.text);
        memberStarts[index] = found.rest;
        if (marks && texts[index].includes(marks, found.rest)) cutMarks.set(index, marks);
      }
      return found?.text ?? '';
    }),
  );
  function memberOf(index: number): string {
    const [rest, marks] = [texts[index].slice(memberStarts[index]).trimStart(), cutMarks.get(index)];
    return !marks ? rest : rest.startsWith(marks) ? rest.slice(marks.length).trimStart() : marks + rest;
  }
  const titleOf = (first: number): string =>
    readers
      .map(
        (reader, nth) =>
          reader.titleOf(keys[nth][first].trim()) + ((nth === 0 && !reader.key.template && cutMarks.get(first)) || ''),
      )
      .join(' ');
  return { titleOf, memberOf };
}

const OTHER_SEPARATORS = [':', '：', '/', '_', '.', '=', '|'];

/** The separator by which most neighbours would group, if any would. */
export function betterSeparator(texts: string[]): string | undefined {
  const countPairs = (separator: string): number =>
    texts
      .map((text) => text.slice(0, Math.max(0, text.indexOf(separator))).trim())
      // The start of an address, a time or a decimal is no prefix.
      .filter((head, at, heads) => head === heads[at - 1] && /\p{L}/u.test(head) && !/\b(?:https?|www)\b/.test(head))
      .length;
  const counts = OTHER_SEPARATORS.map(countPairs);
  return counts.some(Boolean) ? OTHER_SEPARATORS[counts.indexOf(Math.max(...counts))] : undefined;
}
