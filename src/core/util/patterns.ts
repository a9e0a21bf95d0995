import { Refusal } from './refusal';
import { quote } from './wording';

/**
 * Hears of every user pattern before it runs, again as it gets on, and `undefined` when it is done.
 * A regular expression cannot be interrupted from inside, so a host stops the thread that goes quiet.
 */
export type Watch = (pattern: string | undefined) => void;

const CHARACTERS_PER_REPORT = 250_000;

/** Compiles a user's pattern: with Unicode rules, as in the editor's Find, unless only the older syntax accepts it. */
export function compilePattern(source: string, ignoreCase = false): RegExp {
  const flags = ignoreCase ? 'dmi' : 'dm';
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    try {
      return new RegExp(source, flags);
    } catch (error) {
      const cause = (error as Error).message.split(': ').at(-1);
      throw new Refusal(`The pattern ${quote(source)} is not a valid regular expression: ${cause}.`);
    }
  }
}

/** Maps `texts` with a function that runs the user's `pattern`. The only way that such a pattern may be run. */
export function mapWatched<Text extends string | undefined, Result>(
  watch: Watch,
  pattern: string,
  texts: readonly Text[],
  use: (text: Text, index: number) => Result,
): Result[] {
  let sinceReport = 0;
  watch(pattern);
  try {
    return texts.map((text, index) => {
      const result = use(text, index);
      sinceReport += (text?.length ?? 0) + 1;
      if (sinceReport > CHARACTERS_PER_REPORT) {
        sinceReport = 0;
        watch(pattern);
      }
      return result;
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Refusal(`The pattern ${quote(pattern)} ran out of room on a very long line. Make it more specific.`);
  } finally {
    watch(undefined);
  }
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** `oneOf('if else')` is the source of a pattern for either word. */
export function oneOf(words: string): string {
  return `(?:${words.replaceAll(' ', '|')})`;
}

/** A pattern from named parts. Those that are patterns themselves stand in a group each, and give the whole their flags. */
export function regex(text: TemplateStringsArray, ...parts: (RegExp | string)[]): RegExp {
  const sources = parts.map((part) => (typeof part === 'string' ? part : `(?:${part.source})`));
  const flags = new Set(parts.flatMap((part) => (typeof part === 'string' ? [] : [...part.flags])));
  return new RegExp(String.raw(text, ...sources), [...flags].join(''));
}

export function anyPattern(...parts: RegExp[]): RegExp {
  return new RegExp(
    parts.map(({ source }) => source).join('|'),
    [...new Set(parts.flatMap(({ flags }) => [...flags]))].join(''),
  );
}

/** Runs a global or sticky pattern from a position. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The text of the first group that took part in the match, even if it is empty. */
export function firstGroup(pattern: RegExp, text: string): string | undefined {
  return pattern
    .exec(text)
    ?.slice(1)
    .find((group) => group !== undefined);
}

export function ranAway(pattern: string): string {
  return `The pattern ${quote(pattern)} ran away and was stopped. Look for a repeat inside a repeat, and make it more specific.`;
}
