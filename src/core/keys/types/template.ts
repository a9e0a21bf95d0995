import type { Span } from '../../list';
import type { Key, TemplateEntry } from '../../options/key';
import { compilePattern, mapWatched, type Watch } from '../../patterns';
import { dictionary } from '../../text/dictionary';
import { isWholeWord } from '../../text/fold';
import type { Texts } from './valueType';

export const UNLISTED = '...';

export interface Occurrence extends Span {
  entry: number;
}

export type TemplateFinder = (texts: Texts) => (Occurrence | undefined)[];

function outranks(start: number, end: number, entry: number, best: Occurrence | undefined): boolean {
  return !best || (start - best.start || best.end - end || entry - best.entry) < 0;
}

/** Finds in each key the entry that occurs earliest, the longest on a tie. The keys are already folded by `fold`. */
export function templateFinder(
  entries: TemplateEntry[],
  key: Key,
  fold: (text: string) => string,
  watch: Watch,
): TemplateFinder {
  const words: { text: string; entry: number }[] = [];
  const patterns: { source: string; pattern: RegExp; entry: number }[] = [];
  entries.forEach((value, entry) => {
    if (typeof value === 'string' || Array.isArray(value)) {
      if (value !== UNLISTED) for (const text of [value].flat()) words.push({ text: fold(text.trim()), entry });
    } else {
      const source = key.match === 'exact' ? `^(?:${value.regex})$` : value.regex;
      compilePattern(value.regex);
      patterns.push({ source: value.regex, pattern: compilePattern(source, key.ignoreCase), entry });
    }
  });
  const search = dictionary(words.map((word) => word.text));
  const longest = words.reduce((most, word) => Math.max(most, word.text.length), 0);
  const isAnywhere = key.match === undefined || key.match === 'word';

  const findWord = (text: string | undefined): Occurrence | undefined => {
    if (text === undefined) return undefined;
    let best: Occurrence | undefined;
    search(isAnywhere ? text : text.slice(0, longest), (word, start, end) => {
      const fits = isAnywhere
        ? isWholeWord(text, start, end)
        : start === 0 && (key.match === 'prefix' || end === text.length);
      if (fits && outranks(start, end, words[word].entry, best)) best = { start, end, entry: words[word].entry };
      return best !== undefined && end >= best.start + longest;
    });
    return best;
  };

  return (texts) => {
    let found = texts.map(findWord);
    for (const { source, pattern, entry } of patterns) {
      const before = found;
      found = mapWatched(watch, source, texts, (text, index) => {
        const match = text === undefined ? null : pattern.exec(text);
        if (!match || (!isAnywhere && match.index > 0)) return before[index];
        const [start, end] = [match.index, match.index + match[0].length];
        return outranks(start, end, entry, before[index]) ? { start, end, entry } : before[index];
      });
    }
    return found;
  };
}
