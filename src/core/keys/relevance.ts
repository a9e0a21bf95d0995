import { firstIndex } from '../util/collections';
import { naturalCollation } from './order/collation';
import { breakTies, ranksOfNumbers } from './order/ranks';
import type { Ranker } from './types/valueType';

/** How long a leading part of `search` the text contains. */
export function matchedLength(search: string, text: string): number {
  return firstIndex(Math.min(search.length, text.length), (last) => !text.includes(search.slice(0, last + 1)));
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
