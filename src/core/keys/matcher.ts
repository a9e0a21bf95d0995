import type { List } from '../lists/list';
import { arrayOf, choice, described, either, flag, optional, someText, type Values } from '../options/parts';
import { dictionary } from '../util/dictionary';
import { caseFolder, isWholeWord, withPlainSpaces } from '../util/fold';
import { BULLET, TASK_BOX } from '../util/bullets';
import { compilePattern, mapWatched, regex } from '../util/patterns';
import type { Span } from '../util/span';
import type { Context } from './context';
import { by, hasPlace } from './key';
import { keyReaders, type KeyReader } from './keyReader';
import type { Found } from './places/place';

export const matchingOptions = {
  match: described(
    either([someText, arrayOf(someText, 'texts')], 'a text or a list of texts'),
    'The text to look for, or a list of texts.',
  ),
  mode: optional(
    choice(['contains', 'prefix', 'suffix', 'word', 'exact', 'regex']),
    'How the text must match. The default is "contains".',
  ),
  all: optional(flag, 'Every text of the list must match.'),
  ignoreCase: optional(flag, 'Treat upper and lower case alike. The default is true.'),
  by,
};

export type Matching = Values<typeof matchingOptions>;

/** Told of each match: which of the texts, in which item, and where in it. Returns true when it has heard enough. */
type Hit = (wanted: number, index: number, span: Span) => boolean;

interface Haystack {
  text: string;
  offset: number;
}

function haystackOf(found: Found, offset: number, trim: boolean): Haystack {
  const lead = trim ? found.text.length - found.text.trimStart().length : 0;
  return { text: trim ? found.text.trim() : found.text, offset: offset + found.start + lead };
}

const BOX_AND_QUOTE = regex`^(?:(?:${BULLET} +)?${TASK_BOX} +)?(["'“‘„«]?)$`;
const LONGEST_OPENING = 20;

/** Whether only a task box or a quote stands before `start`. With an `end`, only that quote's partner may follow it. */
function opensItem(text: string, start: number, end?: number): boolean {
  const quote = start === 0 ? '' : start > LONGEST_OPENING ? undefined : BOX_AND_QUOTE.exec(text.slice(0, start))?.[1];
  if (quote === undefined || end === undefined) return quote !== undefined;
  return quote ? /^["'”’“»],?$/.test(text.slice(end, end + 3)) : end === text.length;
}

/** Gives, for each item of a list, where it first matches, or nothing if it does not. */
export function matcher(options: Matching, context: Context): (list: List) => (Span | undefined)[] {
  const { mode = 'contains' } = options;
  const readers = keyReaders(options.by, context);
  const texts = [options.match].flat();

  function patternSearch(reader: KeyReader, ignoreCase: boolean): (list: List, hit: Hit) => void {
    const patterns = texts.map((source) => compilePattern(source, ignoreCase));
    const fold = caseFolder({ ...reader.key, ignoreCase: false }, context.locale);
    return (list, hit) => {
      const haystacks = reader.find(
        list,
        (found, _, offset) => found && haystackOf(found, offset, hasPlace(reader.key)),
      );
      const folded = haystacks.map((haystack) => haystack && fold(haystack.text));
      patterns.forEach((pattern, wanted) =>
        mapWatched(context.watch, texts[wanted], folded, (text, index) => {
          const match = text === undefined ? null : pattern.exec(text);
          const start = (haystacks[index]?.offset ?? 0) + (match?.index ?? 0);
          return match !== null && hit(wanted, index, { start, end: start + match[0].length });
        }),
      );
    };
  }

  function literalSearch(reader: KeyReader, ignoreCase: boolean): (list: List, hit: Hit) => void {
    const foldCase = caseFolder({ ...reader.key, ignoreCase }, context.locale);
    const fold = (text: string): string => withPlainSpaces(foldCase(text));
    const edges = { exact: 'trim', prefix: 'trimStart', suffix: 'trimEnd' } as const;
    const trim = mode in edges ? edges[mode as keyof typeof edges] : undefined;
    const words = texts.map((text) => fold(trim ? text[trim]() : text));
    const search = dictionary(words);
    // The dictionary reports only the first of equal words.
    const copies = new Map<string, number[]>();
    words.forEach((word, wanted) =>
      copies.set(word, [...(copies.get(word) ?? []), wanted].slice(options.all ? 0 : -1)),
    );
    function fits(text: string, start: number, end: number): boolean {
      if (mode === 'word') return isWholeWord(text, start, end);
      if (mode === 'suffix') return end === text.length;
      return mode === 'contains' || opensItem(text, start, mode === 'exact' ? end : undefined);
    }
    return (list, hit) =>
      reader.find(list, (found, index, offset) => {
        if (!found) return;
        const haystack = haystackOf(found, offset, trim !== undefined);
        const text = fold(haystack.text);
        search(text, (word, start, end) => {
          if (!fits(text, start, end)) return false;
          const span = { start: haystack.offset + start, end: haystack.offset + end };
          return (copies.get(words[word]) as number[]).some((wanted) => hit(wanted, index, span));
        });
      });
  }

  const searches = readers.map((reader) =>
    (mode === 'regex' ? patternSearch : literalSearch)(reader, options.ignoreCase ?? reader.key.ignoreCase ?? true),
  );
  const needed = options.all ? texts.length : 1;

  return (list) => {
    const spans = new Array<Span | undefined>(list.texts.length).fill(undefined);
    const heard = new Map<number, Set<number>>();
    const hit: Hit = (wanted, index, span) => {
      spans[index] ??= span;
      if (needed === 1) return true;
      const seen = heard.get(index) ?? new Set();
      return heard.set(index, seen.add(wanted)) && seen.size === needed;
    };
    for (const search of searches) search(list, hit);
    return needed === 1 ? spans : spans.map((span, index) => (heard.get(index)?.size === needed ? span : undefined));
  };
}
