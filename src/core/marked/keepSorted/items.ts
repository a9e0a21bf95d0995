// How keep-sorted cuts a region's lines into items.
import { END, START, type Settled } from './options';
import type { Pattern } from './pattern';
import { indentOf, isBlank, longestPrefix } from './text';

export interface Line {
  text: string;
  /** Its number in the file, or -1 for a new one. */
  origin: number;
}

export interface Item {
  comments: Line[];
  content: Line[];
}

/** Counts brackets outside quotes and comments, line after line. */
export class Nesting {
  private quote = '';
  private readonly open = [0, 0, 0];

  constructor(private readonly commentMarker: string) {}

  get isOpen(): boolean {
    return this.quote !== '' || this.open.some((count) => count !== 0);
  }

  read(text: string): void {
    for (let at = 0; at < text.length;) {
      const character = text[at];
      if (!this.quote) {
        if (this.commentMarker && text.startsWith(this.commentMarker, at)) return;
        const bracket = '{[(}])'.indexOf(character);
        if (bracket >= 0) this.open[bracket % 3] += bracket < 3 ? 1 : -1;
      }
      const isTriple = text.startsWith(character.repeat(3), at);
      const found =
        '"\'`'.includes(character) && (isTriple || text[at - 1] !== '\\') ? character.repeat(isTriple ? 3 : 1) : '';
      const counts = found !== '' && (this.quote === '' || this.quote === found);
      if (counts) this.quote = this.quote ? '' : found;
      at += counts ? found.length : 1;
    }
  }
}

/** A blank line has the indentation of the next line that is not. */
function indentsOf(texts: string[]): number[] {
  const indents = texts.map(indentOf);
  for (let at = texts.length - 1; at >= 0; at--) if (isBlank(texts[at])) indents[at] = indents[at + 1] ?? -1;
  return indents;
}

function matchesAny(patterns: Pattern[], texts: string[]): (index: number) => boolean {
  const results = patterns.map((pattern) => pattern.matchesEach(texts));
  return (index) => results.some((matches) => matches[index]);
}

export function itemsOf(body: Line[], { options, commentMarker }: Settled): Item[] {
  const texts = body.map(({ text }) => text);
  const indents = indentsOf(texts);
  const sticky = [...options.sticky_prefixes, ...(options.sticky_comments && commentMarker ? [commentMarker] : [])];
  const startsGroup = matchesAny(options.group_start_regex, texts);
  const endsGroup = matchesAny(options.group_end_regex, texts);
  const hasPrefix = (text: string, prefixes: string[]): boolean => longestPrefix(text, prefixes, options.case) >= 0;

  const items: Item[] = [];
  let item: Item = { comments: [], content: [] };
  let nesting = new Nesting(commentMarker);
  let baseIndent: number | undefined;
  let innerRegions = 0;

  function finish(): void {
    const { content } = item;
    const blanks = content.splice(Math.max(1, content.findLastIndex(({ text }) => text !== '') + 1));
    items.push(item);
    for (const blank of blanks) items.push({ comments: [], content: [blank] });
    item = { comments: [], content: [] };
    nesting = new Nesting(commentMarker);
  }

  function addContent(index: number): void {
    baseIndent ??= indents[index];
    item.content.push(body[index]);
    if (options.block) nesting.read(texts[index]);
  }

  texts.forEach((text, index) => {
    const hasContent = item.content.length > 0;
    const isDeeper = hasContent && indents[index] > (baseIndent ?? 0);
    const isGrouped = options.group && (isDeeper || innerRegions > 0 || hasPrefix(text, options.group_prefixes));
    if (nesting.isOpen || isGrouped) {
      addContent(index);
    } else if (hasPrefix(text, sticky)) {
      if (hasContent) finish();
      item.comments.push(body[index]);
    } else if (options.group_end_regex.length > 0) {
      addContent(index);
      if (endsGroup(index)) finish();
    } else {
      if (hasContent && (options.group_start_regex.length === 0 || startsGroup(index))) finish();
      addContent(index);
    }
    if (text.includes(START)) innerRegions++;
    else if (text.includes(END)) innerRegions--;
  });
  if (item.content.length + item.comments.length > 0) finish();
  return items;
}
