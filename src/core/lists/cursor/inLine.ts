// Possible lists whose items share lines: in brackets on one line, in a tag, or with no brackets of their own.
import { lazy } from '../../util/lazy';
import { isBlank } from '../../util/lines';
import { skeleton } from '../../util/masked';
import { liesWithin, type Selection } from '../../util/selection';
import { trimmed, type Span } from '../../util/span';
import type { Code } from '../blocks/code';
import { firstAnswer, type Grammar } from '../blocks/grammar';
import { bracketsAround } from '../inline/around';
import { betweenDividers, itemsIn, SPACE, type Stretch } from '../inline/items';
import { proseIn, tagsByLine, type Line } from '../inline/line';
import { Passage } from '../inline/passage';
import { framesAround, Inside } from '../../scan/outline';
import type { ListAtCursor } from '../siblings';
import { FREE, type Ruling } from './form';
import { inlineItemsOf, placeInline, type PlacedList } from './found';
import { leadAt } from './framing';

export type FindAt = (line: number, column: number) => PlacedList | undefined;

const MOST_LINES = 100;
const LONGEST_BARE_LIST = 4000;

function passageOf(code: Code<Grammar>, span: Span): Passage {
  return code.once(() => new Passage(code, span), `passage ${span.start} ${span.end}`);
}

/** The masked text, with `_` in the brackets that do not hold the cursor. */
function filledAround({ masked, pairs }: Line, cursor: number): string {
  let [result, done] = ['', 0];
  for (const [open, close] of [...pairs].sort(([a], [b]) => a - b)) {
    if (open < done || (open < cursor && cursor <= close)) continue;
    result += masked.slice(done, open + 1) + '_'.repeat(close - open - 1);
    done = close;
  }
  return result + masked.slice(done);
}

/** Where each item has a line to itself, those lines are the list. */
function place(passage: Passage, line: Line, items: Span[], { separator = ',', isProse }: Stretch): ListAtCursor {
  const { code, lines } = passage;
  const whole = placeInline([passage.listOf(items)]);
  const [span] = whole.spans;
  const isAlone = ([first, from, , to]: Selection): boolean =>
    isBlank(lines[first].slice(0, from)) &&
    /^(?:,|\s*\{|)$/.test(code.text({ start: first, end: first + 1 }).slice(to));
  if (span.end > span.start + 1 && whole.inline?.[0].items.every(isAlone))
    return { spans: [{ ...span, isList: true }] };
  const lists = betweenDividers(line, items, separator, !isProse);
  return { ...whole, inline: lists.map((own) => passage.listOf(own, isProse ? { grammar: undefined } : {})) };
}

/** Gives the list in a stretch, for a cursor's offset. Without a `separator`, it is a comma, or in braces maybe a semicolon. */
function cutStretch(
  passage: Passage,
  given: Stretch,
  opener: string,
): ((cursor: number) => Omit<PlacedList, 'outer'>) | undefined {
  const { code, text } = passage;
  const line = given.isProse ? proseIn(text, given) : passage.line();
  const hasSemicolon = (): boolean =>
    opener === '{' && skeleton(line.masked.slice(given.start, given.end)).includes(';');
  const stretch = { ...given, separator: given.separator ?? (hasSemicolon() ? ';' : ',') };
  const items = itemsIn(line, stretch).items.map((item) =>
    text.slice(item.start, item.end).includes('\n') ? trimmed(line.masked, item) : item,
  );
  if (items.length === 0) return undefined;
  const around = inlineItemsOf(passage, line, items);
  const list = {
    ...leadAt(code, ...passage.positionOf(stretch.start - opener.length)),
    opener,
    code,
    separator: stretch.separator,
    isInLine: true,
    sharesLines: items.some(({ start }, at) => !text.slice(items[at - 1]?.end ?? stretch.start, start).includes('\n')),
    after: line.masked.slice(stretch.end + 1, stretch.end + 80),
    closerAt: passage.positionOf(stretch.end),
    place: ([{ start, end }]: Span[]): ListAtCursor => place(passage, line, items.slice(start, end), stretch),
  };
  return (cursor) => ({ ...list, ...around(cursor) });
}

function foundIn(
  passage: Passage,
  stretch: Stretch,
  opener: string,
  cursor: number,
  find: FindAt,
): PlacedList | undefined {
  const key = [passage.span.start, passage.span.end, stretch.start, stretch.end, stretch.separator, opener].join(' ');
  const found = passage.code.once(() => cutStretch(passage, stretch, opener), key)?.(cursor);
  return found && { ...found, outer: lazy(() => find(...passage.positionOf(stretch.start - opener.length))) };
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
  const passage = passageOf(code, lines);
  const cursor = passage.cursorAt(line, column);
  const filled = filledAround(passage.line(), cursor);
  const first = Math.max(0, cursor - LONGEST_BARE_LIST);
  return firstAnswer(bareLists, ({ pattern, separator, isText, form = (): Ruling => FREE }) => {
    const text = (isText ? passage.text : filled).slice(first, cursor + LONGEST_BARE_LIST);
    const list = Array.from(text.matchAll(new RegExp(pattern, 'g')), ({ 0: { length }, index }) => ({
      start: first + index,
      end: first + index + length,
    })).find(({ start, end }) => start <= cursor && cursor <= end);
    if (!list || (!isText && from !== undefined && list.start < passage.offsetOf(line, from))) return undefined;
    const found = foundIn(passage, { ...list, separator, isProse: isText }, '', cursor, find);
    return found && found.count > 1 ? { ...found, form } : undefined;
  });
}

/** The attributes of the tag around the cursor, unless each has lines of its own. */
function attributesAt(code: Code<Grammar>, line: number, column: number, find: FindAt): PlacedList | undefined {
  const around = framesAround(code.outline.parent[line]).filter((frame) => code.outline.tags.has(frame));
  const opening = (code.once(tagsByLine).get(line) ?? []).filter((each) => each.line === line);
  const tag = [...around.reverse(), ...opening].findLast(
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
  // The words of `<!DOCTYPE …>` go by position.
  if (/<[!?]/.test(code.lines[tag.line].slice(Math.max(0, (tag.column ?? 0) - 2), (tag.column ?? 0) + 2)))
    return undefined;
  const passage = passageOf(code, { start: tag.line, end: tag.end.line + 1 });
  const stretch = { ...passage.insideOf(tag), separator: SPACE };
  const found = foundIn(passage, stretch, '<', passage.cursorAt(line, column), () => find(tag.line, tag.column ?? 0));
  return found?.sharesLines ? found : undefined;
}

export function foundInLine(code: Code<Grammar>, line: number, column: number, find: FindAt): PlacedList | undefined {
  if (!code.hasCode(line)) return undefined;
  const passage = passageOf(code, { start: line, end: line + 1 });
  const tags = code.once(tagsByLine).get(line) ?? [];
  const endsTag = (at: number): boolean =>
    tags.some(({ end }) => end?.line === line && (at === end.column || at === end.column + 1));
  const inside = bracketsAround(passage.line(), column).find(({ end }) => !endsTag(end));
  const bare = bareListAt(code, line, column, inside?.start, find);
  if (bare) return bare;
  const attributes = attributesAt(code, line, column, find);
  const isInTag = (start: number): boolean =>
    tags.some((tag) => tag.line === line && start < (tag.column ?? 0) && (tag.column ?? 0) < column);
  if (!inside || (attributes && isInTag(inside.start))) return attributes;
  const opener = passage.line().masked[inside.start - 1];
  // A list of types goes by position.
  return (opener === '<' ? undefined : foundIn(passage, inside, opener, column, find)) ?? find(line, inside.start - 1);
}
