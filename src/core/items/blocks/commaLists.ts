// The items of a bracket as its commas part them, wherever the lines break.
import { lazy } from '../../support/lazy';
import { tooDeep } from '../../support/limits';
import { Joined } from '../../text/joined';
import { isBlank } from '../../text/lines';
import { skeleton } from '../../text/masked';
import { trimmed, type Span } from '../../text/span';
import type { Constraint, Mapping } from '../list';
import type { Frame, Outline } from '../scan/outline';
import type { ScannedText } from '../scan/scannedText';
import type { Grammar } from './grammar';
import { textConstraints } from './holds';

const HEAD = 400;
const SPREAD = /^(?:\.\.\.|\*\*)/;

export interface CommaList {
  /** Offsets in the joined lines. */
  items: Span[];
  /** An item shares its line with the one before, or with the opener. */
  isCrowded: boolean;
  /** A comment stands between the items, so they cannot move as bare text. */
  hasComments: boolean;
  /** A template decides which of the items there are. */
  hasDirectives: boolean;
}

export class CommaLists {
  readonly joined: Joined;
  /** The joined lines, masked. */
  readonly masked = lazy(() => this.outline.maskedLines(this.joined.lines, this.joined.span));

  /** The outline must have its commas. With a `span`, only the lists in those lines can be read. */
  constructor(
    lines: string[],
    readonly outline: Outline,
    span?: Span,
  ) {
    this.joined = new Joined(lines, span);
  }

  get frames(): Frame[] {
    return [...(this.outline.commas?.keys() ?? [])];
  }

  in(frame: Frame): CommaList | undefined {
    const { joined, outline } = this;
    const { lines } = joined;
    if (frame.column === undefined || !frame.end) return undefined;
    const commas = (outline.commas?.get(frame) ?? []).map((comma) => joined.offsetOf(...comma));
    const edges = [
      joined.offsetOf(frame.line, frame.column) - 1,
      ...commas,
      joined.offsetOf(frame.end.line, frame.end.column),
    ];
    const items = edges
      .slice(1)
      .map((end, at) => trimmed(joined.text, { start: edges[at] + 1, end }))
      .filter(({ start, end }) => end > start);
    const lineOf = (offset: number): number => joined.positionOf(offset)[0];
    const isComment = (offset: number): boolean => {
      const [line, column] = joined.positionOf(offset);
      return column >= outline.codeEnd[line] && !isBlank(lines[line]);
    };
    const opensWithComment = (offset: number): boolean => isComment(offset) || joined.text.startsWith('/*', offset);
    return {
      items,
      isCrowded: items.some(({ start }, at) => lineOf(start) === lineOf(edges[at]) && !isComment(start)),
      hasDirectives:
        outline.directives.size > 0 &&
        lines
          .slice(frame.line, frame.end.line + 1)
          .some((_, at) => outline.directives.get(frame.line + at)?.some(({ prints }) => !prints)),
      hasComments: items.some(({ start, end }) => opensWithComment(start) || isComment(end - 1)),
    };
  }
}

/** The mappings in braces whose entries can trade places as bare text. `onLeft` hears of those that no rule can sort. */
export function mappingsIn(
  document: ScannedText,
  grammar: Grammar,
  onLeft: (line: number, why: string) => void,
): Mapping[] {
  const { entry, isShorthand } = grammar;
  if (!entry) return [];
  const lists = new CommaLists(document.lines, document.outline(grammar.scan, true));
  const deep = lists.outline.isTooDeep.indexOf(1);
  if (deep >= 0) throw tooDeep(deep);
  const { text } = lists.joined;
  return lists.frames.flatMap((frame): Mapping[] => {
    const list = frame.opener === '{' ? lists.in(frame) : undefined;
    if (!list || !frame.end || list.hasDirectives) return [];
    const heads = list.items.map(({ start, end }) => text.slice(start, Math.min(end, start + HEAD)));
    if (!heads.some((head) => entry.test(head))) return [];
    if (list.hasComments) {
      if (list.isCrowded) onLeft(frame.line, 'has comments and several keys on one line');
      return [];
    }
    const body = lazy(() => skeleton(lists.masked().slice(list.items[0].start, list.items[list.items.length - 1].end)));
    const areEntries = heads.every((head) => entry.test(head) || SPREAD.test(head) || isShorthand?.(head));
    // Semicolons end statements, and the body of a heredoc would stay behind.
    if (!areEntries || (!grammar.isData && /;|<<[~-]?["'A-Z]/.test(body()))) return [];
    const why = (): string => 'a spread stays in place';
    const constraints = (): Constraint[] => [
      ...heads.flatMap((head, at) => (SPREAD.test(head) ? [at, at + 1] : [])).map((item) => ({ item, why })),
      ...textConstraints(grammar, { heads, document, start: lists.joined.positionOf(list.items[0].start) }),
    ];
    return [{ items: list.items, constraints, lines: { start: frame.line, end: frame.end.line + 1 } }];
  });
}
