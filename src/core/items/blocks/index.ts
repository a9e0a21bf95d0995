import { tooDeep } from '../../support/limits';
import { Refusal } from '../../support/refusal';
import { isBlank } from '../../text/lines';
import type { Span } from '../../text/span';
import { plainLines } from '../lines';
import type { View } from '../list';
import { Inside } from '../scan/outline';
import type { ItemReader, Siblings } from '../siblings';
import type { Slot } from '../slots';
import { childRange, isWrapped } from './children';
import { Code, type Range } from './code';
import { extentOf } from './extent';
import type { Grammar } from './grammar';
import { toSiblings } from './siblings';
import { isOdd, siblingsIn } from './split';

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

  function blocksIn(span: Span, mayDescend: boolean): Siblings[] {
    const { lists, hasOddLines, cutLine } = siblingsIn(code, span);
    const assumption =
      cutLine === undefined || !mayDescend
        ? undefined
        : `the block on line ${cutLine + 1} is not whole here, and stays`;
    const within = (range: Range, found: Slot[][]): Siblings[] =>
      found.map((slots) => ({ ...toSiblings(code, range, slots), assumption }));
    if (lists.length === 0) {
      if (!hasOddLines) return within(span, siblingsIn(code, span, true).lists);
      const parts = grammar.partsOfBlock?.(code, span) ?? [];
      return parts.length > 1 ? within(span, [parts]) : [];
    }
    const [[block]] = lists;
    const isOneBlock = !hasOddLines && lists.length === 1 && lists[0].length === 1;
    if (!mayDescend || !isOneBlock || block.end - block.start === 1) return within(span, lists);
    const inner = childRange(code, span, block);
    const children = siblingsIn(code, inner).lists.filter((slots) => !isWrapped(code, block.start, slots));
    return children.length > 0 ? within(inner, children) : within(span, lists);
  }

  function asidesIn({ start, end }: Span): { comments: number[]; others: number[] } {
    const { outline } = code;
    const comments: number[] = [];
    const others: number[] = [];
    for (let line = start; line < end; line++) {
      if (outline.inside(line) === Inside.Code && code.isDivider(line)) {
        for (const last = Math.min(end - 1, code.closure(line)); line < last; line++) others.push(line);
        others.push(line);
      } else if (!code.hasCode(line) && !isBlank(lines[line])) {
        const opensOrCloses = outline.reach[line] > line || outline.back[line] < line;
        (opensOrCloses ? others : comments).push(line);
      }
    }
    return { comments, others };
  }

  function lists(selected: Span, mayDescend: boolean): Siblings[] {
    const span = selected.start === 0 ? { start: frontMatter, end: selected.end } : selected;
    checkReadable(code, span);
    if (isWithinText(code, span)) return plainLines(lines, span, true);
    const found = blocksIn(span, mayDescend);
    const holdsCode = (siblings: Siblings): boolean => grammar.isData === true || code.hasCode(siblings.slots.start(0));
    return found.map((siblings) => (holdsCode(siblings) ? { ...siblings, strictFormat: name } : siblings));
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

  return { lists, itemAt, asidesIn };
}
