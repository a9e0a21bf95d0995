// Possible lists whose items share lines: in brackets on one line, in a tag, or with no brackets of their own.
import type { Code } from '../blocks/code';
import { firstAnswer, type Grammar } from '../blocks/grammar';
import { proseIn, type Line } from '../inline/line';
import { itemsOf, type PlacedList } from './found';
import { FREE, type Framing, type Ruling } from './form';
import { lazy } from '../../support/lazy';
import { firstIndex } from '../../support/search';
import { Joined } from '../../text/joined';
import { isBlank } from '../../text/lines';
import { pairsIn, skeleton } from '../../text/masked';
import { type Selection, liesWithin } from '../../text/selection';
import { type Span, trimmed } from '../../text/span';
import { bracketsAround } from '../inline/around';
import { type Stretch, itemsIn, SPACE } from '../inline/items';
import { Inside } from '../scan/outline';
import type { ListAtCursor } from '../siblings';
import { LONGEST_ITEM, leadAt, itemOf } from './framing';

export type FindAt = (line: number, column: number) => PlacedList | undefined;

const MOST_LINES = 100;
const LONGEST_BARE_LIST = 4000;

/** A few lines, read as one. */
class Passage {
  readonly joined: Joined;
  readonly line: Line;

  constructor(
    readonly code: Code<Grammar>,
    lines: Span,
  ) {
    const masked = code.outline.maskedLines(code.lines, lines);
    this.joined = new Joined(code.lines, lines);
    const { text } = this.joined;
    this.line = { text, masked, pairs: pairsIn(masked), content: { start: 0, end: text.length }, tags: [] };
  }

  offsetOf(line: number, column: number): number {
    return this.joined.offsetOf(line, Math.min(column, this.code.lines[line].length));
  }

  /** The masked text, with `_` in the brackets that do not hold the cursor. */
  filledAround(cursor: number): string {
    const { masked, pairs } = this.line;
    let [result, done] = ['', 0];
    for (const [open, close] of [...pairs].sort(([a], [b]) => a - b)) {
      if (open < done || (open < cursor && cursor <= close)) continue;
      result += masked.slice(done, open + 1) + '_'.repeat(close - open - 1);
      done = close;
    }
    return result + masked.slice(done);
  }

  private place(items: Span[], separator: string, isProse: boolean): ListAtCursor {
    const ranges = items.map((item) => this.joined.rangeOf(item));
    const [[line, start], [, , last, end]] = [ranges[0], ranges[ranges.length - 1]];
    const spans = [{ start: line, end: last + 1 }];
    if (line === last)
      return { spans, within: { holds: 'lists', ranges: [{ range: [line, start, line, end], separator, isProse }] } };
    const { lines } = this.code;
    const isAlone = ([first, from, , to]: Selection): boolean =>
      isBlank(lines[first].slice(0, from)) &&
      /^(?:,|\s*\{|)$/.test(this.code.text({ start: first, end: first + 1 }).slice(to));
    return ranges.every(isAlone)
      ? { spans: [{ ...spans[0], isList: true }] }
      : { spans, within: { holds: 'items', ranges: ranges.map((range) => ({ range })) } };
  }

  found(
    stretch: Stretch & { separator: string },
    cursor: number,
    own: Pick<Framing, 'opener'> & Pick<PlacedList, 'form'>,
    find: FindAt,
  ): PlacedList | undefined {
    const { code } = this;
    const { separator, isProse = false } = stretch;
    const line = isProse ? proseIn(this.line.text, stretch) : this.line;
    const items = itemsIn(line, stretch).items.map((item) =>
      item.start < item.end && line.text.slice(item.start, item.end).includes('\n') ? trimmed(line.masked, item) : item,
    );
    if (items.length === 0) return undefined;
    const at = Math.min(
      items.length - 1,
      firstIndex(items.length, (index) => items[index].end >= cursor),
    );
    const textOf = (text: string, { start, end }: Span): string =>
      text.slice(start, Math.min(end, start + LONGEST_ITEM));
    const opening = this.joined.positionOf(stretch.start - own.opener.length);
    return {
      ...own,
      ...leadAt(code, ...opening),
      ...itemsOf(items.length, at, (index) =>
        itemOf(textOf(line.text, items[index]), textOf(line.masked, items[index])),
      ),
      code,
      separator,
      isInLine: true,
      after: line.masked.slice(stretch.end + 1, stretch.end + 80),
      closerAt: this.joined.positionOf(stretch.end),
      outer: lazy(() => find(...opening)),
      place: ([{ start, end }]) => this.place(items.slice(start, end), separator, isProse),
    };
  }
}

/** The cursor's line, with those that a comma, a pipe or a string joins to it, and the one that leads up to them. */
function joinedLines(code: Code, line: number): Span {
  const { parent } = code.outline;
  const areJoined = (above: number, below: number): boolean =>
    above >= 0 &&
    below < code.lines.length &&
    (code.outline.inside(below) === Inside.String ||
      (parent[above] === parent[below] && (/[,|]/.test(code.lastCharacter(above)) || code.head(below)[0] === '|')));
  let [first, last] = [line, line];
  while (line - first < MOST_LINES && areJoined(code.previous(first), first)) first = code.previous(first);
  while (last - line < MOST_LINES && areJoined(last, code.next[last])) last = code.next[last];
  return { start: Math.max(0, code.previous(first), first - MOST_LINES), end: last + 1 };
}

/** `from` is the column at which the innermost brackets around the cursor open, if that is on its line. */
function bareListAt(
  code: Code<Grammar>,
  line: number,
  column: number,
  from: number | undefined,
  find: FindAt,
): PlacedList | undefined {
  const { bareLists = [] } = code.rules;
  if (bareLists.length === 0) return undefined;
  const lines = joinedLines(code, line);
  if (code.lines.slice(lines.start, lines.end).some(({ length }) => length > LONGEST_BARE_LIST)) return undefined;
  const passage = new Passage(code, lines);
  const cursor = passage.offsetOf(line, column);
  const filled = passage.filledAround(cursor);
  const first = Math.max(0, cursor - LONGEST_BARE_LIST);
  return firstAnswer(bareLists, ({ pattern, separator, isText, form = (): Ruling => FREE }) => {
    const text = (isText ? passage.line.text : filled).slice(first, cursor + LONGEST_BARE_LIST);
    const list = Array.from(text.matchAll(new RegExp(pattern, 'g')), ({ 0: { length }, index }) => ({
      start: first + index,
      end: first + index + length,
    })).find(({ start, end }) => start <= cursor && cursor <= end);
    if (!list || (!isText && from !== undefined && list.start < passage.offsetOf(line, from))) return undefined;
    const found = passage.found({ ...list, separator, isProse: isText }, cursor, { opener: '', form }, find);
    return found && found.count > 1 ? found : undefined;
  });
}

/** The attributes of the tag around the cursor, unless each has lines of its own. */
function attributesAt(code: Code<Grammar>, line: number, column: number, find: FindAt): PlacedList | undefined {
  const tag = [...code.outline.tags].findLast(
    ({ line: first, column: from = 0, end }) =>
      end &&
      end.line - first < MOST_LINES &&
      liesWithin([line, column, line, column], [first, from + 1, end.line, end.column]),
  );
  if (
    !tag?.end ||
    (code.outline.parent[line + 1]?.opener !== '<' && code.outline.parent[line] !== tag && tag.line !== tag.end.line)
  )
    return undefined;
  if (tag.line < line && code.outline.parent[line] !== tag) return undefined;
  const passage = new Passage(code, { start: tag.line, end: tag.end.line + 1 });
  const inside = {
    start: passage.offsetOf(tag.line, tag.column ?? 0),
    end: passage.offsetOf(tag.end.line, tag.end.column),
  };
  const stretch = { ...inside, separator: SPACE };
  const { items } = itemsIn(passage.line, stretch);
  const sharesLine = ({ start }: Span, at: number): boolean =>
    !passage.line.text.slice(items[at - 1]?.end ?? inside.start, start).includes('\n');
  const toName: FindAt = () => find(tag.line, tag.column ?? 0);
  return items.some(sharesLine)
    ? passage.found(stretch, passage.offsetOf(line, column), { opener: '<' }, toName)
    : undefined;
}

export function foundInLine(code: Code<Grammar>, line: number, column: number, find: FindAt): PlacedList | undefined {
  if (!code.hasCode(line)) return undefined;
  const passage = new Passage(code, { start: line, end: line + 1 });
  const { masked } = passage.line;
  const tagEnds = new Set(
    [...code.outline.tags].flatMap(({ end }) => (end?.line === line ? [end.column, end.column + 1] : [])),
  );
  const inside = bracketsAround(passage.line, column).find(({ end }) => !tagEnds.has(end));
  const bare = bareListAt(code, line, column, inside?.start, find);
  if (bare) return bare;
  const attributes = attributesAt(code, line, column, find);
  const isInTag = (start: number): boolean =>
    [...code.outline.tags].some((tag) => tag.line === line && start < (tag.column ?? 0) && (tag.column ?? 0) < column);
  if (!inside || (attributes && isInTag(inside.start))) return attributes;
  const opener = masked[inside.start - 1];
  const separator = opener === '{' && skeleton(masked.slice(inside.start, inside.end)).includes(';') ? ';' : ',';
  // A list of types goes by position.
  const found = opener === '<' ? undefined : passage.found({ ...inside, separator }, column, { opener }, find);
  return found ?? find(line, inside.start - 1);
}
