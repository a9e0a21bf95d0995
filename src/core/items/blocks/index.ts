import { tooDeep } from '../../support/limits';
import { Refusal } from '../../support/refusal';
import type { Span } from '../../text/span';
import { plainLines } from '../lines';
import type { View } from '../list';
import { listsInside } from '../nested';
import { Inside } from '../scan/outline';
import type { ItemReader, Siblings } from '../siblings';
import { childrenOf, isExpression, isMapping } from './children';
import { Code } from './code';
import { extentOf } from './extent';
import type { Grammar } from './grammar';
import { isOdd, siblingsIn, toSiblings, type BlockSiblings } from './split';

function checkReadable({ outline }: Code, span: Span): void {
  const { unclosed } = outline;
  if (unclosed && unclosed.line < span.end) {
    throw new Refusal(
      `The ${unclosed.opener} that opens on line ${unclosed.line + 1} never closes. Close it, or use "items": "lines".`,
    );
  }
  const deep = outline.isTooDeep.subarray(span.start, span.end).indexOf(1);
  if (deep >= 0) throw tooDeep(span.start + deep);
}

function isWithinText({ outline }: Code, span: Span): boolean {
  const frame = outline.parent[span.start];
  const isWithin = frame !== undefined && frame.inside !== Inside.Code && outline.parent[span.end - 1] === frame;
  // The line that closes it is code again, where it has a closer.
  return isWithin && (frame.closer === '' || outline.parent[span.end] === frame);
}

/** `name` is that of the format, which messages give where free text would break it. */
export function blockReader(lines: string[], grammar: Grammar, view: View, name?: string): ItemReader {
  const joins = view === 'parts' ? [] : (grammar.joins ?? []);
  const code = new Code(lines, { ...grammar, regroupings: [...joins, ...(grammar.regroupings ?? [])] });
  const frontMatter = !grammar.hasDocuments && lines[0] === '---' ? lines.indexOf('---', 1) + 1 : 0;

  function blocksIn(span: Span, mayDescend: boolean): BlockSiblings[] {
    const { lists, hasOddLines } = siblingsIn(code, span);
    if (lists.length === 0) {
      if (!hasOddLines) return siblingsIn(code, span, true).lists;
      const parts = grammar.partsOfBlock?.(code, span) ?? [];
      return parts.length > 1 ? [toSiblings(code, span, parts)] : [];
    }
    const isOneBlock = !hasOddLines && lists.length === 1 && lists[0].slots.length === 1;
    const { start, end } = lists[0].slots.at(0);
    if (!mayDescend || !isOneBlock || end - start === 1) return lists;
    const children = childrenOf(code, lists[0], 0).filter((inner) => !isExpression(code, start, inner));
    return children.length > 0 ? children : lists;
  }

  function lists(selected: Span, mayDescend: boolean): Siblings[] {
    const span = selected.start === 0 ? { start: frontMatter, end: selected.end } : selected;
    checkReadable(code, span);
    if (isWithinText(code, span)) return plainLines(lines, span, true);
    return blocksIn(span, mayDescend).map((siblings) =>
      grammar.isData || siblings.noun === 'block' ? { ...siblings, strictFormat: name } : siblings,
    );
  }

  function itemAt(line: number): Span {
    const own = { start: line, end: line + 1 };
    const rest = { start: line, end: lines.length };
    if (!code.hasCode(line) || isOdd(code, rest, line, false)) return own;
    const { end, resumeAt } = extentOf(code, rest, line, code.isContinued(line));
    let start = line;
    while (start > 0 && !code.isEmpty(start - 1)) {
      const above = Math.max(0, code.outline.back[start - 1]);
      const isNote = code.hasCode(start - 1)
        ? code.decoratorEnd(above) === start - 1
        : !code.hasCode(above) && !code.isDivider(above);
      if (!isNote || code.indent(above) > code.indent(line)) break;
      start = above;
    }
    return resumeAt === undefined ? { start, end } : own;
  }

  return {
    lists,
    itemAt,
    nestedLists: (outer) =>
      listsInside(
        outer.filter((siblings): siblings is BlockSiblings => 'range' in siblings),
        (siblings, index) => childrenOf(code, siblings, index),
        (siblings) => isMapping(code, siblings),
      ),
  };
}
