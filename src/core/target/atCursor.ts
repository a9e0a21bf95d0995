// The innermost list around each cursor.
import type { Document } from '../document/document';
import { listInProse } from '../items/inline/around';
import { rangeOfStretch } from '../items/inline/line';
import type { Guest } from '../items/language';
import { noListAt, type ListAtCursor, type ListWish } from '../items/siblings';
import { unlessRefused } from '../support/refusal';
import { forward, type Selection } from '../text/selection';
import { guestAt } from './guest';
import { checkIsNoText, paragraphAt } from './plainParagraph';
import { mergeSpans } from './region';
import type { FoundTarget, Target } from './target';

export interface Cursors extends ListWish {
  selections: Selection[];
}

function extentOf({ spans, within }: ListAtCursor): Selection {
  return within?.holds === 'lists'
    ? within.ranges[0].range
    : [spans[0].start, 0, spans[spans.length - 1].end - 1, Infinity];
}

/** Whether one target can hold both. The ranges of a target are the items of only one list. */
function canShareTarget(a: ListAtCursor, b: ListAtCursor): boolean {
  return a.imports?.kind === b.imports?.kind && a.within?.holds === b.within?.holds && a.within?.holds !== 'items';
}

function isApart(before: Selection, after: Selection): boolean {
  return (before[2] - after[0] || before[3] - after[1]) <= 0;
}

/** As many of the cursors' lists as can be worked on at once, inner ones first. */
function findListsAtCursors(document: Document, cursors: Cursors): FoundTarget {
  const { selections, wantsArray } = cursors;
  const { lines, language } = document;
  const reader = document.reader();

  function findListAt([line, column]: Selection): ListAtCursor {
    const mayHoldList = (reader.mayHoldInlineList?.(line) ?? true) && /[[{]/.test(lines[line].slice(0, column));
    const inProse = mayHoldList ? listInProse(document.lineAt(line), column) : undefined;
    const ranges = inProse && [rangeOfStretch({ ...inProse, line })];
    if (ranges) return { spans: [{ start: line, end: line + 1 }], within: { holds: 'lists', ranges } };

    const own = reader.listAt?.(line, column, cursors);
    if (!own && wantsArray) throw noListAt(line, 'array');
    const list = own ?? paragraphAt(lines, line);
    if (list.spans[0].start >= list.spans[0].end) throw noListAt(line);
    if (language.isText && language.isText !== 'log' && !cursors.isInsisted) checkIsNoText(lines, list);
    return list;
  }

  const found = selections
    .map((cursor) => {
      const list = findListAt(forward(cursor));
      return { cursor, list, extent: extentOf(list) };
    })
    .sort(({ extent: a }, { extent: b }) => a[2] - b[2] || Math.sign(a[3] - b[3]) || b[0] - a[0] || b[1] - a[1]);
  const taken = [found[0].list];
  const waiting: Selection[] = [];
  found.slice(1).forEach(({ cursor, list, extent }, before) => {
    if (extent.join() === found[before].extent.join()) return;
    if (canShareTarget(list, taken[0]) && isApart(found[before].extent, extent)) taken.push(list);
    else waiting.push(cursor);
  });
  const [{ within, imports, shape }] = taken;
  const spans = taken.flatMap((list) => list.spans);
  const common = { isScattered: false, isSelected: false, isChosen: true, imports };
  const ranges = taken.flatMap((list) => list.within?.ranges ?? []);
  const target: Target = within
    ? { ...common, kind: 'spans', holds: within.holds, ranges, spans: mergeSpans(spans, true) }
    : { ...common, kind: 'lines', spans };
  return { target, document, waiting, shape: taken.length === 1 ? shape : undefined };
}

/** The embedded code whose list the cursor means. An expression without a list of its own is a part of its attribute. */
function findGuestWithList(file: Document, cursor: Selection): Guest | undefined {
  const guest = guestAt(file, [cursor], 'list');
  if (guest?.kind !== 'expression') return guest;
  return (
    unlessRefused(() => findListsAtCursors(file.embedded(guest), { selections: [cursor], isInsisted: true })) && guest
  );
}

/** The same in a file that may embed other languages. Cursors in another language than the first one's must wait. */
export function findListsInAnyLanguage(file: Document, cursors: Cursors): FoundTarget {
  const guestOf = cursors.selections.map((cursor) => findGuestWithList(file, cursor));
  const [selections, later] = [true, false].map((isFirst) =>
    cursors.selections.filter((_, at) => (guestOf[at] === guestOf[0]) === isFirst),
  );
  const found = findListsAtCursors(guestOf[0] ? file.embedded(guestOf[0]) : file, { ...cursors, selections });
  return { ...found, waiting: found.waiting?.concat(later) };
}
