import { lazy } from '../../util/lazy';
import { RAW_LINES, Refusal } from '../../util/refusal';
import type { Span } from '../../util/span';
import { listAt } from '../cursor';
import { plainLines } from '../lines';
import type { View } from '../list';
import { Inside } from '../../scan/outline';
import type { ScannedText } from '../../scan/scannedText';
import type { ItemReader, LineKind, ListAtCursor, ListSpan, Siblings, Surroundings } from '../siblings';
import type { Slot } from '../slots';
import { childRange, isWrapped } from './children';
import { checkDepth, Code, type Range } from './code';
import { extentOf } from './extent';
import type { Grammar } from './grammar';
import { halfTypedIn } from './halfTyped';
import { headListIn, withoutBody } from './headLists';
import { headerEnd } from './header';
import { asidesIn } from './removal';
import { toSiblings } from './siblings';
import { cannotOpenItem, notesIn, siblingsIn } from './split';

function frontMatterOf(lines: string[]): number {
  return lines[0] === '---' ? lines.indexOf('---', 1) + 1 : 0;
}

function checkReadable(code: Code<Grammar>, span: Span): void {
  const { outline } = code;
  code.rules.checkLines?.(code, span);
  const { unclosed } = outline;
  if (unclosed && unclosed.line < span.end) {
    throw new Refusal(`The ${unclosed.opener} that opens on line ${unclosed.line + 1} never closes. Close it.`, [
      RAW_LINES,
    ]);
  }
  checkDepth(code, span);
}

function checkUntangled(code: Code, span: Span, isText: boolean): void {
  const { tangled, directives, reach, back, parent } = code.outline;
  const isInSpan = (line: number): boolean => span.start <= line && line < span.end;
  // The lines of a string are plain lines, which know no blocks.
  const pairs =
    directives.size > 0 && isText ? Array.from(reach.subarray(span.start, span.end), (_, at) => span.start + at) : [];
  const isPaired = (line: number): boolean =>
    reach[line] > line ||
    (back[line] < line && (back[line] !== parent[line]?.line || parent[line].opener === 'directive'));
  const line = tangled.find(isInSpan) ?? pairs.find(isPaired);
  if (line === undefined) return;
  throw new Refusal(
    `Lineup cannot tell what belongs to the template directive on line ${line + 1}. Select lines without it.`,
    [RAW_LINES],
  );
}

function isWithinText({ outline }: Code, span: Span): boolean {
  const frame = outline.parent[span.start];
  const isWithin = frame !== undefined && frame.inside !== Inside.Code && outline.parent[span.end - 1] === frame;
  // The line that closes it is code again, where it has a closer.
  return isWithin && (frame.closer === '' || outline.parent[span.end] === frame);
}

function surroundingsAt(code: Code<Grammar>, line: number, column: number): Surroundings | undefined {
  const { isData, entry, keysByLine, isListFile, mappingKind, indentation } = code.rules;
  if (mappingKind === 'attributes') return 'markup';
  if (isData || keysByLine || isListFile) return isData && entry ? 'data' : undefined;
  const { parent } = code.outline;
  const before = code.masked({ start: line, end: line + 1 }).slice(0, column);
  const count = (brackets: RegExp): number => before.match(brackets)?.length ?? 0;
  const frame = parent[line]?.inside === Inside.Comment ? parent[parent[line].line] : parent[line];
  const isPastEnd = frame?.end?.line === line && frame.end.column < column && !parent[frame.line];
  const own = code.hasCode(line) ? line : code.next[line];
  const isUnderHead = (indentation === 'structure' && code.indent(own) > 0) || code.isContinued(line);
  return (frame && !isPastEnd) || count(/[([{]/g) > count(/[)\]}]/g) || isUnderHead ? 'code' : undefined;
}

/** `name` is that of the format, which messages give where free text would break it. */
export function blockReader(document: ScannedText, grammar: Grammar, view: View, name?: string): ItemReader {
  const { lines } = document;
  const joins = view === 'parts' ? [] : [withoutBody, ...(grammar.joins ?? [])];
  const regroupings = [...joins, ...(grammar.regroupings ?? [])];
  const codeOf = (notesCommas: boolean): Code<Grammar> => new Code(document, { ...grammar, regroupings }, notesCommas);
  const [scanned, detailed] = [lazy(() => codeOf(false)), lazy(() => codeOf(true))];
  const whole = lazy(
    () => document.bounds ?? { start: (grammar.foreignLines ?? frontMatterOf)(lines), end: lines.length },
  );

  function blocksIn(span: ListSpan, mayDescend: boolean): Siblings[] {
    const code = scanned();
    const inHead = (grammar.headListIn ?? headListIn)(code, span);
    if (inHead) return [toSiblings(code, span, inHead)];
    // A removal takes parts of what are blocks to any other step.
    if (span.blocks && view !== 'parts') return span.blocks.map((slots) => toSiblings(code, span, slots));
    const { lists, hasLinesLeft, cutLine } = siblingsIn(code, span);
    const assumption =
      cutLine === undefined || !mayDescend
        ? undefined
        : `the block on line ${cutLine + 1} is not whole in the selection, so it stays`;
    const within = (range: Range, found: Slot[][]): Siblings[] =>
      found.map((slots) => ({ ...toSiblings(code, range, slots), assumption }));
    if (lists.length === 0) return hasLinesLeft ? [] : within(span, notesIn(code, span));
    const [[block]] = lists;
    const isOneBlock = !hasLinesLeft && lists.length === 1 && lists[0].length === 1;
    if (!mayDescend || !isOneBlock || block.end - block.start === 1) return within(span, lists);
    const inner = childRange(code, span, block);
    const children = siblingsIn(code, inner).lists.filter((slots) => !isWrapped(code, block.start, slots));
    return children.length > 0 ? within(inner, children) : within(span, lists);
  }

  function lists(selected: ListSpan, mayDescend: boolean): Siblings[] {
    const code = scanned();
    const span = selected.start === 0 ? { ...selected, start: whole().start } : selected;
    checkReadable(code, span);
    const isText = isWithinText(code, span);
    checkUntangled(code, span, isText);
    if (isText) return plainLines(document, span, true);
    const found = blocksIn(span, mayDescend);
    const holdsCode = (siblings: Siblings): boolean => grammar.isData === true || code.hasCode(siblings.slots.start(0));
    return found.map((siblings) => (holdsCode(siblings) ? { ...siblings, strictFormat: name } : siblings));
  }

  function itemAt(line: number): Span {
    const code = scanned();
    const own = { start: line, end: line + 1 };
    const rest = { start: line, end: document.bounds?.end ?? lines.length };
    if (!code.hasCode(line) || cannotOpenItem(code, rest, line, false)) return own;
    const { end, resumeAt } = extentOf(code, rest, line, code.isContinued(line));
    let start = line;
    const first = Math.max(document.bounds?.start ?? 0, headerEnd(code));
    while (start > first && !code.isEmpty(start - 1)) {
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
    asidesIn: (span) => asidesIn(scanned(), span),
    halfTypedIn: (span, isDeep) => halfTypedIn(scanned(), span, isDeep),
    kindAt(line): LineKind {
      const code = scanned();
      if (code.outline.inside(line) !== Inside.Code) return 'quoted';
      if (code.isContinued(line) && !grammar.takesComment?.(code, line)) return 'continued';
      return code.hasCode(line) ? 'code' : 'comment';
    },
    mayHoldInlineList: () => false,
    surroundingsAt: (line, column) => surroundingsAt(detailed(), line, column),
    listAt(line, column, wish): ListAtCursor {
      checkReadable(detailed(), { start: 0, end: line + 1 });
      return listAt(detailed(), whole(), line, column, wish);
    },
  };
}
