// The lists of a target whose items are stretches of text: within a line, several on each line, or selected.
import { writeSpans, type SpanList, type WrittenSpans } from '../edit/writeSpans';
import { textConstraints } from '../items/blocks/holds';
import { constraintsInBrackets } from '../items/inline/constraints';
import { listsInLine } from '../items/inline/items';
import type { Language } from '../items/language';
import { bareList, type Constraint, type List } from '../items/list';
import type { TextRange } from '../items/siblings';
import type { Application, StepResult } from '../steps/application';
import { lazy } from '../support/lazy';
import { Refusal } from '../support/refusal';
import { spansOfLines } from '../target/region';
import type { State } from '../target/target';
import { holdsMarker } from '../text/conflicts';
import { Joined } from '../text/joined';
import { shiftSpan, trimmed, type Span } from '../text/span';
import type { Lists, RunContext } from './context';
import { NOTHING_THERE } from './unchanged';

type SpanState = State & { target: { kind: 'spans' } };

interface FoundList extends SpanList {
  /** The index of the target's range that each item lies in. */
  rangeOf: (item: number) => number;
  isCode: boolean;
}

// No rule reads further than this before a list's first item or after its last, white space aside.
const CHARACTERS_AROUND = 300;

/** The lines that hold the target's ranges, with enough around them to tell what they stand in. */
function linesAround({ document: { lines }, target: { ranges } }: SpanState): Span {
  let start = ranges.reduce((first, { range }) => Math.min(first, range[0]), lines.length - 1);
  let end = ranges.reduce((last, { range }) => Math.max(last, range[2]), start) + 1;
  for (let seen = 0; start > 0 && seen < CHARACTERS_AROUND;) seen += lines[--start].trim().length;
  for (let seen = 0; end < lines.length && seen < CHARACTERS_AROUND;) seen += lines[end++].trim().length;
  return { start, end };
}

function findItems({ document, target }: SpanState, joined: Joined): FoundList[] {
  const { ranges, holds } = target;
  const { conflicts, language } = document;
  if (holds === 'lists') {
    return ranges.flatMap(({ range: [line, start, , end], separator, isProse }, at) => {
      const offset = joined.offsetOf(line, 0);
      const found = holdsMarker(conflicts, line)
        ? []
        : listsInLine(document.lineAt(line), { start, end, separator, isProse });
      const isCode = language.grammar !== undefined && !isProse;
      return found.map((items) => ({ items: items.map((item) => shiftSpan(item, offset)), rangeOf: () => at, isCode }));
    });
  }
  if (ranges.length > 0 && holdsMarker(conflicts, ranges[0].range[0], ranges[ranges.length - 1].range[2] + 1))
    throw new Refusal('There is a merge conflict among these items. Resolve it first.');
  const filled = ranges
    .map(({ range }, at) => ({ item: trimmed(joined.text, joined.spanOf(range)), at }))
    .filter(({ item }) => item.end > item.start);
  const list = { items: filled.map(({ item }) => item), rangeOf: (item: number): number => filled[item].at };
  return filled.length > 0 ? [{ ...list, isCode: holds === 'items', keepsPlaces: holds === 'selections' }] : [];
}

/** Whether the items are all that a tuple holds, in a language where `(a)` is none. */
function isTuple(text: string, { items, isCode }: FoundList, { grammar }: Language): boolean {
  const [{ start }, { end }] = [items[0], items[items.length - 1]];
  const opensTuple = (): boolean =>
    /(?:^|[=,:([{]|\b(?:in|return))\s*\(\s*$/.test(text.slice(Math.max(0, start - 80), start));
  return isCode && grammar?.hasTuples === true && /^\s*\)/.test(text.slice(end, end + 80)) && opensTuple();
}

function readList({ document, target }: SpanState, joined: Joined, found: FoundList): List {
  const { lines, language } = document;
  const { items, isCode } = found;
  const texts = items.map(({ start, end }) => joined.text.slice(start, end));
  const list = bareList(texts, (index) => joined.positionOf(items[index].start)[0]);
  list.columnOf = (index): number => joined.positionOf(items[index].start)[1];
  // Where Lineup chose the list, it answers for the text around it too.
  list.sharesLines = target.isChosen;
  if (!isCode) return list;
  function constraints(): Constraint[] {
    const start = joined.positionOf(items[0].start);
    // For a list within a line, only that line tells which brackets it stands in.
    const [text, offset] =
      target.holds === 'lists' ? [lines[start[0]], joined.offsetOf(start[0], 0)] : [joined.text, 0];
    const own = items.map((item) => shiftSpan(item, -offset));
    const heads = texts.map((item) => item.slice(0, 200));
    return constraintsInBrackets(text, own, { language, isGuest: document.guest !== undefined }).concat(
      textConstraints(language.grammar, { heads, document, start }),
    );
  }
  function checkEmptied(): void {
    const around =
      joined.text.slice(0, items[0].start).trimEnd().slice(-1) +
      joined.text.slice(items[items.length - 1].end).trimStart()[0];
    if (target.isChosen && around !== '[]' && around !== '{}')
      throw new Refusal(
        `This would remove every item of the list on line ${list.lineOf(0) + 1}. Edit that place by hand.`,
      );
  }
  return { ...list, formatting: { hasChains: true }, constraints, checkEmptied };
}

/** The target's ranges in the new text. A selection keeps the white space that it had around its item. */
function followRanges({ target }: SpanState, old: Joined, found: FoundList[], written: WrittenSpans): TextRange[] {
  const { lines, places } = written;
  const fresh = new Joined(lines, { start: old.span.start, end: old.span.end + lines.length - old.lines.length });
  const lengthOf = (items: Span[]): number => (items.at(-1)?.end ?? 0) - (items.at(0)?.start ?? 0);
  if (target.holds === 'items') return places.flat().map((place) => ({ range: fresh.rangeOf(place) }));
  if (target.holds === 'selections')
    return places.flat().map(({ start, end }, at) => {
      const [item, whole] = [found[0].items[at], old.spanOf(target.ranges[found[0].rangeOf(at)].range)];
      return { range: fresh.rangeOf({ start: start - (item.start - whole.start), end: end + whole.end - item.end }) };
    });
  let [list, growth] = [0, 0];
  return target.ranges.map((own, at) => {
    const { start, end } = old.spanOf(own.range);
    const before = growth;
    for (; found.at(list)?.rangeOf(0) === at; list++) growth += lengthOf(places[list]) - lengthOf(found[list].items);
    return { ...own, range: fresh.rangeOf({ start: start + before, end: end + growth }) };
  });
}

export function findSpanLists(state: SpanState, application: Application, { language }: RunContext): Lists {
  const { target } = state;
  const joined = new Joined(state.document.lines, linesAround(state));
  const found = findItems(state, joined).map((list) => ({
    ...list,
    needsCommaAlone: isTuple(joined.text, list, language),
  }));
  const read = lazy(() => found.map((list) => readList(state, joined, list)));

  function rewrite(): StepResult {
    const written = writeSpans(joined, found, (list) => application.apply(read()[list]));
    const ranges = followRanges(state, joined, found, written);
    const spans =
      target.holds === 'lists' || ranges.length === 0 ? target.spans : spansOfLines(ranges.map(({ range }) => range));
    const after = { document: state.document.edited(written), target: { ...target, ranges, spans } };
    return application.finish(state, after, target.holds === 'selections' ? 'selection' : 'item', () => NOTHING_THERE);
  }
  return { read, rewrite };
}
