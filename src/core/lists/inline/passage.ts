import { lazy } from '../../util/lazy';
import { Joined } from '../../util/joined';
import { isBlank } from '../../util/lines';
import { trimmed, type Span } from '../../util/span';
import type { Code } from '../blocks/code';
import type { Grammar } from '../blocks/grammar';
import type { Frame } from '../../scan/outline';
import type { InlineList } from './inlineList';
import { lineOf, maskForItems } from './line';

// Lines of code read as one, for lists whose items lie wherever the lines break.

interface CommaList {
  /** Offsets in the joined lines. */
  items: Span[];
  /** An item shares its line with the one before, or with the opener. */
  isCrowded: boolean;
  /** A comment stands between the items, so they cannot move as bare text. */
  hasComments: boolean;
  /** A template decides which of the items there are. */
  hasDirectives: boolean;
}

export class Passage extends Joined {
  /** Masked, with its pairs of brackets. */
  readonly line = lazy(() => {
    const { code, lines, span, text } = this;
    const masked = code.outline.maskedLines(lines, span, (own, line) => maskForItems(code, line, own));
    return lineOf(text, masked, { start: 0, end: text.length });
  });

  constructor(
    readonly code: Code<Grammar>,
    span?: Span,
  ) {
    super(code.lines, span);
  }

  /** The same for a cursor, which may stand beyond its line's end. */
  cursorAt(line: number, column: number): number {
    return this.offsetOf(line, Math.min(column, this.lines[line].length));
  }

  /** What a bracket or a tag holds. It must have its end. */
  insideOf({ line, column = 0, end }: Frame): Span {
    return { start: this.offsetOf(line, column), end: end ? this.offsetOf(end.line, end.column) : NaN };
  }

  listOf(items: Span[], more?: Partial<InlineList>): InlineList {
    return { items: items.map((item) => this.rangeOf(item)), grammar: this.code.rules, ...more };
  }

  /** The items of a bracket, as the scanner saw its commas part them. */
  commaListIn(frame: Frame): CommaList | undefined {
    const { lines, text } = this;
    const { outline } = this.code;
    if (frame.column === undefined || !frame.end) return undefined;
    const inside = this.insideOf(frame);
    const commas = (outline.commas?.get(frame) ?? []).map((comma) => this.offsetOf(...comma));
    const edges = [inside.start - 1, ...commas, inside.end];
    const items = edges
      .slice(1)
      .map((end, at) => trimmed(text, { start: edges[at] + 1, end }))
      .filter(({ start, end }) => end > start);
    const lineAt = (offset: number): number => this.positionOf(offset)[0];
    const isComment = (offset: number): boolean => {
      const [line, column] = this.positionOf(offset);
      return column >= outline.codeEnd[line] && !isBlank(lines[line]);
    };
    return {
      items,
      isCrowded: items.some(({ start }, at) => lineAt(start) === lineAt(edges[at]) && !isComment(start)),
      hasDirectives:
        outline.directives.size > 0 &&
        lines
          .slice(frame.line, frame.end.line + 1)
          .some((_, at) => outline.directives.get(frame.line + at)?.some(({ prints }) => !prints)),
      hasComments: items.some(
        ({ start, end }) => isComment(start) || text.startsWith('/*', start) || isComment(end - 1),
      ),
    };
  }
}
