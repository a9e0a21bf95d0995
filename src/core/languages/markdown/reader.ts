import type { Request } from '../../lists/language';
import { plainLines } from '../../lists/lines';
import { childLists, levelsAround } from '../../lists/nested';
import { plainCommas, type Punctuation } from '../../lists/punctuation';
import { ScannedText } from '../../scan/scannedText';
import {
  boundsOf,
  noListAt,
  nounOf,
  type ItemReader,
  type LineKind,
  type ListAtCursor,
  type ListWish,
  type Siblings,
  type Table,
} from '../../lists/siblings';
import { Slots, type Slot } from '../../lists/slots';
import { lazy } from '../../util/lazy';
import { BULLET } from '../../util/bullets';
import { indentWidth, paragraphAround } from '../../util/lines';
import type { Span } from '../../util/span';
import { TOML } from '../toml';
import { YAML } from '../yaml';
import { classify, Kind, MARKING_COMMENT, opensFence } from './classify';
import { listMarkers } from './markers';
import { markdownTable } from './table';
import { QUOTE_MARK, unquoted, requoted } from './quotes';
import { regex } from '../../util/patterns';

/** Only items of one kind trade places: a quoted line among prose would change what both are. */
type BlockKind = 'bullet' | 'number' | 'row' | 'text' | 'quote' | 'definition' | 'code';

interface OpenList {
  kind: BlockKind;
  slots: Slot[];
}

const WRAPPED_LINE = 60;
const DEEPEST_QUOTE = 8;
const QUOTED_ITEM = regex`^[\s>]{1,80}${BULLET} `;

function proseKind(text: string): BlockKind {
  if (/^\s*>/.test(text)) return 'quote';
  return /^\[[^\]]{1,200}\]: /.test(text) ? 'definition' : indentWidth(text) >= 4 ? 'code' : 'text';
}

function isListKind(kind: BlockKind): boolean {
  return kind === 'bullet' || kind === 'number';
}

/** `depth` is how many quotes the text lies in. */
export function markdownReader(document: ScannedText, request: Request, depth = 0): ItemReader {
  const { lines } = document;
  const { view } = request;
  const isForItems = view === 'items' || view === 'parts';
  const { kinds, starts, ends } = document.once(classify);
  const frontMatter = lazy(() => {
    const language = lines[0].startsWith('+') ? TOML : YAML;
    return language.reader(new ScannedText(lines.slice(0, ends[0])), { ...request, view: 'items' });
  });

  /** An unindented line under an item is either the rest of its wrapped text, or a new label such as "Fruit:". */
  function isWrapped(line: number): boolean {
    if (kinds[line] !== Kind.Prose || /^\s*[><]|:\s*$/.test(lines[line]) || kinds[line - 1] === Kind.Verbatim)
      return false;
    return !/^\s*[\p{Lu}*_]/u.test(lines[line]) || Math.max(lines[line - 1].length, lines[line].length) >= WRAPPED_LINE;
  }

  const isQuoted = (line: number): boolean => kinds[line] === Kind.Prose && QUOTE_MARK.test(lines[line]);
  const isInQuote = (line: number): boolean => isQuoted(line) || (isQuoted(line - 1) && isWrapped(line));
  /** A quote of one line is an item, and a longer one holds lists. */
  const isInLongQuote = (line: number): boolean =>
    isInQuote(line) && (isInQuote(line - 1) || isInQuote(line + 1)) && depth < DEEPEST_QUOTE;
  const inQuotes = lazy(() => {
    const inner = unquoted(lines, isInQuote);
    return { inner, reader: markdownReader(new ScannedText(inner), request, depth + 1) };
  });

  function listsInQuote(span: Span, mayDescend: boolean, proseIsItem: boolean): Siblings[] {
    const { inner, reader } = inQuotes();
    const isPadded = lines.slice(span.start, span.end).some((text) => text.trimStart() === '> ');
    return reader
      .lists(span, mayDescend)
      .filter(({ nests, table }) => proseIsItem || !isForItems || nests === true || table)
      .map((found) => requoted(found, lines, inner, isPadded));
  }

  function blockEnd(start: number): number {
    const indent = indentWidth(lines[start]);
    const isListItem = kinds[start] === Kind.ListItem;
    let end = ends[start];
    for (let line = end; line < lines.length; line = ends[line]) {
      if (kinds[line] === Kind.Blank) continue;
      const depth = indentWidth(lines[line]) - indent;
      // One space may only align " 9." with "10.".
      const isUnder = depth > (kinds[line] === Kind.ListItem || kinds[line] === Kind.Divider ? 1 : 0);
      const belongs = isListItem ? isUnder || (line === end && isWrapped(line)) : isUnder && kinds[line] === Kind.Prose;
      if (!belongs) break;
      end = ends[line];
    }
    return end;
  }

  function tableAt(line: number): Table | undefined {
    if (kinds[line] !== Kind.TableHead && kinds[line] !== Kind.TableRow) return undefined;
    return markdownTable(lines, { start: starts[line], end: ends[line] }, !request.isFooterGiven);
  }

  function toSiblings(kind: BlockKind, items: Slot[]): Siblings {
    const slots = Slots.of(items);
    const { start } = items[0];
    if (kind === 'row')
      return {
        slots,
        noun: 'row',
        table: tableAt(start),
        heading: lines[starts[start]],
        strictFormat: 'Markdown table',
        needsBlanksAround: true,
        endsAtBlank: true,
      };
    const noun = nounOf(items);
    const childrenOf = (item: Slot): Siblings[] => siblings({ start: ends[item.start], end: item.end }, false);
    if (view === 'prose' && items.some((item) => kinds[item.start] === Kind.ListItem))
      return { slots, noun, childrenOf, needsBlanksAround: true };
    if (!isListKind(kind))
      return {
        slots,
        noun,
        punctuationOf: isForItems ? (chosen): Punctuation | undefined => plainCommas(lines, chosen) : undefined,
      };
    const level = indentWidth(lines[start]) >> 1;
    return {
      slots,
      noun,
      level,
      nests: true,
      isUnordered: () => true,
      childrenOf,
      needsBlanksAround: true,
      punctuationOf: (chosen, isScattered) =>
        listMarkers(lines, chosen === slots ? items : chosen.toArray(), isScattered),
    };
  }

  function blockKindOf(line: number, proseIsItem: boolean): BlockKind | undefined {
    switch (kinds[line]) {
      case Kind.ListItem:
        if (view === 'lines') return ends[line] === line + 1 ? 'text' : undefined;
        // A group's title is prose and its members are bullets, so Group sees both as they are written.
        if (view === 'prose') return 'text';
        return /^\s*[-*+]/.test(lines[line]) ? 'bullet' : 'number';
      case Kind.TableRow:
        return view === 'lines' || (line === ends[line] - 1 && tableAt(line)?.footer === line) ? undefined : 'row';
      case Kind.Prose:
        return view === 'lines' ? 'text' : proseIsItem || view === 'prose' ? proseKind(lines[line]) : undefined;
      default:
        if (kinds[line] !== Kind.Fence) return undefined;
        // An indented fence is a part of the item above.
        return (view === 'lines' ? indentWidth(lines[line]) > 0 : proseIsItem && isForItems) ? 'text' : undefined;
    }
  }

  function siblings(span: Span, proseIsItem: boolean, mayDescend = false): Siblings[] {
    const groups: (OpenList | Span)[] = [];
    let open: OpenList | undefined;
    let top: number | undefined;
    for (let line = span.start, end; line < span.end; line = end) {
      if (isInLongQuote(line)) {
        for (end = line; end < span.end && isInQuote(end);) end++;
        groups.push({ start: line, end });
        open = top = undefined;
        continue;
      }
      const kind = blockKindOf(line, proseIsItem);
      const isComment = kinds[line] === Kind.Comment && !MARKING_COMMENT.test(lines[line]);
      end = kinds[line] >= Kind.TableHead ? line + 1 : kind && view !== 'lines' ? blockEnd(line) : ends[line];
      if (kind && end <= span.end) {
        const slot = { top: top ?? line, start: line, end };
        const isSibling =
          open?.kind === kind &&
          (!isListKind(kind) || indentWidth(lines[open.slots[0].start]) - indentWidth(lines[line]) < 2);
        if (open && isSibling) open.slots.push(slot);
        else groups.push((open = { kind, slots: [slot] }));
      } else if (kinds[line] !== Kind.Blank && !(isComment && kinds[end] !== Kind.Blank)) {
        open = undefined;
        // The rest of an item that the selection cuts may hold lists of its own.
        if (kind) end = ends[line];
      }
      top = isComment ? (top ?? line) : undefined;
    }
    return groups.flatMap((group) =>
      'kind' in group
        ? toSiblings(group.kind, group.slots)
        : listsInQuote(group, mayDescend && groups.length === 1, proseIsItem),
    );
  }

  function lists(span: Span, mayDescend: boolean): Siblings[] {
    const first = span.start;
    const last = span.end - 1;
    if (kinds[first] === Kind.FrontMatter && last < ends[0] - 1) return frontMatter().lists(span, mayDescend);
    if (kinds[first] === Kind.Verbatim && last < ends[first] - 1) return plainLines(document, span, isForItems);
    const hasStructure = kinds
      .slice(first, span.end)
      .some(
        (kind, at) =>
          kind === Kind.ListItem ||
          kind >= Kind.TableHead ||
          (isInLongQuote(first + at) && QUOTED_ITEM.test(lines[first + at])),
      );
    const found = siblings(span, !hasStructure, mayDescend);
    const isOneBlock = mayDescend && found.length === 1 && found[0].slots.length === 1;
    const children = isOneBlock ? childLists(found[0], found[0].slots.at(0)) : [];
    return children.length > 0 ? children : found;
  }

  const outermost = lazy(() => lists({ start: 0, end: lines.length }, false));

  function listAt(line: number, column: number, wish: ListWish): ListAtCursor | undefined {
    if (kinds[line] === Kind.FrontMatter) return frontMatter().listAt?.(line, column, wish);
    if (isInLongQuote(line)) return inQuotes().reader.listAt?.(line, column, wish);
    if (kinds[line] >= Kind.TableHead)
      return {
        spans: [{ start: starts[line], end: ends[line] }],
        shape: { count: ends[line] - starts[line] - 2, isInner: true },
      };
    const [level] = levelsAround(outermost(), line);
    if (level?.siblings.nests)
      return {
        spans: [{ ...boundsOf(level.siblings), isList: true }],
        shape: { count: level.siblings.slots.length, isInner: true },
      };
    if (kinds[line] === Kind.Prose && proseKind(lines[line]) === 'definition') {
      const definitionAt = (at: number): string =>
        kinds[at] === Kind.Prose && proseKind(lines[at]) === 'definition' ? lines[at] : '';
      return { spans: [paragraphAround(definitionAt, lines.length, line)] };
    }
    if (level && kinds[line] === Kind.Prose) {
      const { start, end } = paragraphAround((at) => lines[at], lines.length, line);
      const bounds = boundsOf(level.siblings);
      const span = { start: Math.max(start, bounds.start), end: Math.min(end, bounds.end) };
      // Long lines are sentences that were wrapped.
      if (lines.slice(span.start, span.end).every((text) => text.length < WRAPPED_LINE)) return { spans: [span] };
    }
    // Between two items, or on the heading or the label above a list.
    const below = lines.findIndex((_, at) => at > line && kinds[at] !== Kind.Blank);
    const isAboveList = kinds[below] === Kind.ListItem || kinds[below] === Kind.TableHead;
    const isLabel =
      kinds[line] === Kind.Prose ? /:\W{0,3}$/.test(lines[line].slice(-20)) : kinds[line] !== Kind.Verbatim;
    if (isAboveList && isLabel) return listAt(below, 0, wish);
    throw noListAt(line);
  }

  return {
    lists,
    tableAt,
    listAt,
    surroundingsAt: (line) => (kinds[line] === Kind.Blank || kinds[line] === Kind.Divider ? undefined : 'markup'),
    kindAt(line): LineKind {
      if (kinds[line] === Kind.FrontMatter) return frontMatter().kindAt?.(line) ?? 'code';
      // The lines of an HTML block are kept as they are, but a comment among them is one still.
      const isInHtml =
        kinds[line] === Kind.Verbatim && kinds[starts[line]] === Kind.Divider && !opensFence(lines[starts[line]]);
      if (kinds[line] === Kind.Comment || (isInHtml && /^\s*<!--/.test(lines[line]))) return 'comment';
      return kinds[line] === Kind.Verbatim ? 'quoted' : 'code';
    },
    itemAt: (line) =>
      (isInLongQuote(line) ? inQuotes().reader.itemAt?.(line) : undefined) ?? {
        start: line,
        end: kinds[line] === Kind.ListItem ? blockEnd(line) : line + 1,
      },
  };
}
