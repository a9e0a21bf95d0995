import type { Document } from '../document/document';
import { followerAround, movedAlong, type Follow, type Traced } from '../document/traced';
import { writeSpans, type SpanList, type WrittenSpans } from '../write/writeSpans';
import { inlineConstraints } from '../lists/inline/constraints';
import type { InlineList } from '../lists/inline/inlineList';
import { bareList, type Entry, type List } from '../lists/list';
import type { StepTally, StepResult } from './stepTally';
import { firstIndex } from '../util/collections';
import { cached, lazy } from '../util/lazy';
import { Refusal } from '../util/refusal';
import { spansOfLines } from '../scope/region';
import { areSelections, type InlineTarget, type State, type Target } from '../scope/target';
import { holdsMarker } from '../util/conflicts';
import { Joined } from '../util/joined';
import { comparePositions, endOf, isEmpty, rangeOver, startOf, type Position, type Selection } from '../util/selection';
import type { Span } from '../util/span';
import type { Lists } from './context';
import { NOTHING_THERE } from './unchanged';

// Runs a step over lists whose items are stretches of text: within a line, several on each line, or selected.

// No rule reads further than this before a list's first item or after its last, white space aside.
const CHARACTERS_AROUND = 400;

/** The lines that hold the lists, with enough around them to tell what they stand in. */
function linesAround(lines: string[], lists: InlineList[]): Span {
  let start = lists.at(0)?.items[0][0] ?? 0;
  let end = lists.reduce((last, { items }) => Math.max(last, rangeOver(items)[2]), start) + 1;
  for (let seen = 0; start > 0 && seen < CHARACTERS_AROUND;) seen += lines[--start].trim().length;
  for (let seen = 0; end < lines.length && seen < CHARACTERS_AROUND;) seen += lines[end++].trim().length;
  return { start, end };
}

/** Whether the items are all that a tuple holds, in a language where `(a)` is none. */
function isTuple(text: string, items: Span[]): boolean {
  const [{ start }, { end }] = [items[0], items[items.length - 1]];
  const before = text.slice(Math.max(0, start - 80), start);
  return /^\s*\)/.test(text.slice(end, end + 80)) && /(?:^|[=,:([{]|\b(?:in|return))\s*\(\s*$/.test(before);
}

/** Lists of one document, each with an item or more, in the order of their first items. One may lie in an item of another. */
export class InlineLists {
  private readonly joined: Joined;
  private readonly spans: SpanList[];

  /** `isChosen`: Lineup picked them, so no step may leave brackets invalid. */
  constructor(
    private readonly document: Document,
    readonly lists: InlineList[],
    private readonly isChosen = false,
  ) {
    const joined = (this.joined = new Joined(document.lines, linesAround(document.lines, lists)));
    this.spans = lists.map(({ items: ranges, grammar, keepsPlaces }) => {
      const items = ranges.map((range) => joined.spanOf(range));
      return { items, keepsPlaces, needsCommaAlone: grammar?.hasTuples && isTuple(joined.text, items) };
    });
  }

  /** A list as a step sees it. Of each item it gets at most `longest` characters. */
  read(at: number, longest = Infinity): List {
    const { joined, document, isChosen } = this;
    const [{ items: ranges, grammar, named }, { items }] = [this.lists[at], this.spans[at]];
    const texts = items.map(({ start, end }) => joined.text.slice(start, Math.min(end, start + longest)));
    const list = bareList(texts, (index) => ranges[index][0]);
    Object.assign(list, { columnOf: (index: number): number => ranges[index][1], named });
    if (!grammar) return list;
    list.formatting = grammar.isVerbatim ? undefined : { hasChains: true };
    list.constraints = lazy(() => inlineConstraints(document, grammar, joined, items));
    list.checkEmptied = (): void => {
      const around =
        joined.text.slice(0, items[0].start).trimEnd().slice(-1) +
        joined.text.slice(items[items.length - 1].end).trimStart()[0];
      if (isChosen && around !== '[]' && around !== '{}')
        throw new Refusal(
          `This would remove every item of the list on line ${ranges[0][0] + 1}. Edit that place by hand.`,
        );
    };
    return list;
  }

  write(answer: (list: number) => ArrayLike<Entry>): WrittenSpans {
    return writeSpans(this.joined, this.spans, answer);
  }

  /** The written text, for positions in it. */
  joinedAgain({ lines }: Traced): Joined {
    const { span, lines: old } = this.joined;
    return new Joined(lines, { start: span.start, end: span.end + lines.length - old.length });
  }
}

/** A cursor in a list goes with its item, or from between two with the later one. Any other stays where it is in its text. */
function followItems(before: InlineList[], after: InlineList[], answers: ArrayLike<Entry>[], stay: Follow): Follow {
  const placesIn = cached((list) => new Map(Array.from(answers[Number(list)], (entry, place) => [entry, place])));
  const firstEndingAfter = (ranges: (at: number) => Selection, count: number, position: Position): number =>
    firstIndex(count, (at) => comparePositions(endOf(ranges(at)), position) >= 0);
  return (position) => {
    const list = firstEndingAfter((at) => rangeOver(before[at].items), before.length, position);
    const items = before.at(list)?.items;
    if (!items || comparePositions(position, startOf(items[0])) < 0) return stay(position);
    const item = firstEndingAfter((at) => items[at], items.length, position);
    const moved = after[list].items.at(placesIn(String(list)).get(item) ?? Infinity);
    const from = startOf(items[item]);
    return (
      moved && (comparePositions(position, from) < 0 ? startOf(moved) : movedAlong(position, from, startOf(moved)))
    );
  };
}

export function findInlineLists(state: State & { target: InlineTarget }, stepTally: StepTally): Lists {
  const { document, target } = state;
  const lists = target.lists.filter(({ items }) => items.length > 0);
  const extents = lists.map(({ items }) => rangeOver(items));
  if (extents.some(([first, , last]) => holdsMarker(document.conflicts, first, last + 1)))
    throw new Refusal('There is a merge conflict among these items. Resolve it first.');
  const inline = new InlineLists(document, lists, target.isChosen);
  const read = lazy(() => lists.map((_, at) => inline.read(at)));
  const keepsPlaces = areSelections(target);

  function rewrite(): StepResult {
    const answers = read().map((list) => stepTally.apply(list));
    const written = inline.write((list) => answers[list]);
    const fresh = inline.joinedAgain(written);
    const moved = lists.map((list, at) => ({
      ...list,
      items: written.places[at].items.map((item) => fresh.rangeOf(item)),
    }));
    // A selection keeps its place even if its text goes, and the white space that it had around that text.
    const stay = keepsPlaces
      ? followerAround(
          lists.flatMap(({ items }) => items),
          moved.flatMap(({ items }) => items),
        )
      : followerAround(
          extents,
          written.places.map((place) => fresh.rangeOf(place)),
        );
    const ranges = target.ranges.map((range): Selection => [...stay(startOf(range)), ...stay(endOf(range))]);
    const keepsLines = written.lines.length === document.lines.length && !keepsPlaces;
    const after: Target = {
      ...target,
      lists: moved.map((list) => ({ ...list, items: list.items.filter((item) => !isEmpty(item)) })),
      ranges,
      spans: keepsLines || ranges.length === 0 ? target.spans : spansOfLines(ranges),
    };
    const edited = document.edited({ ...written, follow: followItems(lists, moved, answers, stay) });
    return stepTally.finish(
      state,
      { document: edited, target: after },
      keepsPlaces ? 'selection' : 'item',
      () => NOTHING_THERE,
    );
  }
  return { read, rewrite };
}
