import { naturalCollation } from '../../order/collation';
import { breakTies, ranksOfNumbers } from '../../order/ranks';
import type { Ranker } from './valueType';

/** How long a leading part of `search` the text contains. */
export function matchedLength(search: string, text: string): number {
  let low = 0;
  for (let high = Math.min(search.length, text.length); low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (text.includes(search.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** `search` and the keys are already folded alike. */
export function relevanceRanker(search: string, locale: string): Ranker {
  const distance = (text: string | undefined): number => {
    if (text === undefined) return NaN;
    const part = search.slice(0, matchedLength(search, text));
    return (search.length - part.length) * 3 + (text === part ? 0 : text.startsWith(part) ? 1 : 2);
  };
  return (texts) => breakTies(ranksOfNumbers(texts.map(distance)), naturalCollation(locale).rank(texts));
}
