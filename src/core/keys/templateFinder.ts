import type { Key, TemplateEntry } from './key';
import { dictionary } from '../util/dictionary';
import { isWholeWord, withPlainSpaces } from '../util/fold';
import { compilePattern, mapWatched, type Watch } from '../util/patterns';
import type { Texts } from './types/valueType';

export const UNLISTED = '...';
export const UNLISTED_SORTED = '...sorted';

/** For each key, its entry (-1 for none) and where that stands. */
export class Occurrences {
  readonly entries: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;

  constructor(count: number) {
    this.entries = new Int32Array(count).fill(-1);
    this.starts = new Int32Array(count);
    this.ends = new Int32Array(count);
  }

  /** Keeps the earlier occurrence, the longer on a tie. */
  offer(index: number, start: number, end: number, entry: number): void {
    const order = start - this.starts[index] || this.ends[index] - end || entry - this.entries[index];
    if (this.entries[index] >= 0 && order >= 0) return;
    this.entries[index] = entry;
    this.starts[index] = start;
    this.ends[index] = end;
  }
}

export type TemplateFinder = (texts: Texts) => Occurrences;

/**
 * Finds in each key the entry that occurs earliest, the longest on a tie. The keys are already folded by `fold`. If they
 * are `names`, a word must open them.
 */
export function templateFinder(
  entries: TemplateEntry[],
  key: Key,
  fold: (text: string) => string,
  watch: Watch,
  areNames = false,
): TemplateFinder {
  const words: { text: string; entry: number }[] = [];
  const patterns: { source: string; pattern: RegExp; entry: number }[] = [];
  entries.forEach((value, entry) => {
    if (typeof value === 'string' || Array.isArray(value)) {
      if (value !== UNLISTED && value !== UNLISTED_SORTED)
        for (const text of [value].flat()) words.push({ text: withPlainSpaces(fold(text.trim())), entry });
    } else {
      const source = key.match === 'exact' ? `^(?:${value.regex})$` : value.regex;
      compilePattern(value.regex);
      patterns.push({ source: value.regex, pattern: compilePattern(source, key.ignoreCase), entry });
    }
  });
  const search = dictionary(words.map((word) => word.text));
  const longest = words.reduce((most, word) => Math.max(most, word.text.length), 0);
  const isAnywhere = key.match === undefined || key.match === 'word';

  const fits = (text: string, start: number, end: number): boolean =>
    isAnywhere
      ? (start === 0 || !areNames) && isWholeWord(text, start, end, true)
      : start === 0 && (key.match === 'prefix' || end === text.length);

  return (texts) => {
    const found = new Occurrences(texts.length);
    texts.forEach((text, index) => {
      if (text === undefined) return;
      search(withPlainSpaces(isAnywhere ? text : text.slice(0, longest)), (word, start, end) => {
        if (fits(text, start, end)) found.offer(index, start, end, words[word].entry);
        return found.entries[index] >= 0 && end >= found.starts[index] + longest;
      });
    });
    for (const { source, pattern, entry } of patterns) {
      mapWatched(watch, source, texts, (text, index) => {
        const match = text === undefined ? null : pattern.exec(text);
        if (match && (isAnywhere || match.index === 0))
          found.offer(index, match.index, match.index + match[0].length, entry);
      });
    }
    return found;
  };
}
