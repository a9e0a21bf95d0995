import { tooDeep } from '../../support/limits';
import { Refusal } from '../../support/refusal';
import type { Span } from '../../text/span';
import type { Language } from '../languages';
import { plainLines } from '../lines';
import { listsInside } from '../nested';
import { Inside } from '../scan/outline';
import type { ItemReader, Siblings } from '../siblings';
import type { Slot } from '../slots';
import { Code, type Range } from './code';
import { ENTRY, extentOf } from './extent';
import { selectorLines, siblingsIn, type BlockSiblings } from './split';

const YAML_KEY_OR_DASH = /^(?:[-?](?:\s|$)|(?:"[^"]*"|'[^']*'|[^\s"'[{#|>][^#]*?)\s*:(?:\s|$))/;
const SHORTHAND_OR_METHOD = /^(?:(?:async|get|set)\s+)?\*?[\w$]+\s*(?:[,(<]|\/\/|$)/;

/** The lines that hold a block's children. */
function childRange(code: Code, range: Range, { start, end }: Slot): Range {
  if (code.isDash(start, range)) {
    const from = (start === range.start && range.column) || code.indent(start);
    const column = from + (/^- */.exec(code.lines[start].slice(from))?.[0].length ?? 0);
    if (YAML_KEY_OR_DASH.test(code.lines[start].slice(column, column + 400))) return { start, end, column };
  }
  const { reach } = code.outline;
  let head = start;
  // Parameters or attributes on lines of their own are part of the head, if a body follows.
  if (/^[(<]$/.test(code.bracket(start + 1)) && reach[start] > start && reach[start] < end - 1) head = reach[start];
  let opening = head;
  while (opening < end - 1 && reach[opening] === opening) opening++;
  const isBraceOnOwnLine =
    opening < end - 1 && /^[{[]/.test(code.head(opening)) && code.indent(opening) <= code.indent(start);
  return { start: (isBraceOnOwnLine ? opening : head) + 1, end };
}

function isMapping(code: Code, siblings: BlockSiblings): boolean {
  const [slots, { range }] = [siblings.slots.toArray(), siblings];
  const { start } = slots[0];
  const bracket = code.bracket(start);
  if (code.language.syntax === 'yaml' && bracket === '') return !code.isDash(start, range);
  if (bracket !== '{') return false;
  if (code.language.isData) return true;
  const heads = slots.map((slot) => code.head(slot.start));
  const hasCommas = slots.slice(0, -1).every((slot) => code.lastCharacter(code.tip(slot).line) === ',');
  return (
    hasCommas &&
    heads.some((head) => ENTRY.test(head)) &&
    heads.every((head) => ENTRY.test(head) || SHORTHAND_OR_METHOD.test(head))
  );
}

/** Whether these lines under a block's head are one wrapped expression, or its parameters, rather than its items. */
function isExpression(code: Code, head: number, siblings: BlockSiblings): boolean {
  const start = siblings.slots.start(0);
  if (code.language.hasGenerics && code.bracket(start) === '<') return true;
  const isWrapped =
    code.outline.parent[start] === code.outline.parent[head] && code.language.unfinished?.test(code.tail(head));
  return (
    Boolean(isWrapped) &&
    !/^(?:case|default)\b/.test(code.head(head)) &&
    !siblings.punctuationOf?.(siblings.slots, false)
  );
}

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
  // The line that closes it is code again, except in a YAML scalar, which has no closer.
  return isWithin && (frame.opener === 'scalar' || outline.parent[span.end] === frame);
}

export function blockReader(lines: string[], language: Language): ItemReader {
  const code = new Code(lines, language);
  const frontMatter = language.syntax !== 'yaml' && lines[0] === '---' ? lines.indexOf('---', 1) + 1 : 0;
  const childrenOf = (siblings: BlockSiblings, index: number): BlockSiblings[] =>
    siblingsIn(code, childRange(code, siblings.range, siblings.slots.at(index))).lists;

  function lists(selected: Span, mayDescend: boolean): Siblings[] {
    const span = selected.start === 0 ? { start: frontMatter, end: selected.end } : selected;
    checkReadable(code, span);
    if (isWithinText(code, span)) return plainLines(lines, span, true);
    const found = siblingsIn(code, span);
    if (found.lists.length === 0 && !found.hasOddLines) return siblingsIn(code, span, true).lists;
    if (found.lists.length === 0) return selectorLines(code, span);
    const [siblings] = found.lists;
    if (!mayDescend || found.hasOddLines || found.lists.length !== 1 || siblings.slots.length !== 1) return found.lists;
    const { start, end } = siblings.slots.at(0);
    const children = (end - start > 1 ? childrenOf(siblings, 0) : []).filter(
      (inner) => !isExpression(code, start, inner),
    );
    return children.length > 0 ? children : found.lists;
  }

  function itemAt(line: number): Span {
    const own = { start: line, end: line + 1 };
    if (!code.hasCode(line) || code.outline.inside(line) !== Inside.Code || code.outline.back[line] < line) return own;
    const { end, resumeAt } = extentOf(code, { start: line, end: lines.length }, line, code.followsBackslash(line));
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
        childrenOf,
        (siblings) => isMapping(code, siblings),
      ),
  };
}
