// Blocks in a format that Lineup does not know.
import { blockReader } from '../../lists/blocks';
import { opensWith, outsideBrackets } from '../../lists/blocks/code';
import { atOpeningBrace, byIndentation, elementEndsAtComma, entryEndsAtComma } from '../../lists/blocks/continuations';
import type { Continuation, Grammar, Regrouping } from '../../lists/blocks/grammar';
import { keyOfEntry } from '../../lists/blocks/holds';
import { mixedCommas } from '../../lists/blocks/regroupings';
import { allButLastAre, commas, inBrackets } from '../../lists/blocks/separators';
import { byKinds, form } from '../../lists/cursor/form';
import { array, DATA_FORMS, elements, mapping } from '../../lists/cursor/forms';
import { isClosingLine, withAnyDirectives } from '../../scan/directives/scan';
import type { Request } from '../../lists/language';
import { lineReader } from '../../lists/lines';
import type { Frame, Scan } from '../../scan/outline';
import { LOOK_AROUND } from '../../scan/rescan';
import type { ScannedText } from '../../scan/scannedText';
import { scanFor, type Token } from '../../scan/scanner';
import { DOUBLE_QUOTE, heredoc, opaque, TRIPLE_DOUBLE_QUOTE } from '../../scan/strings';
import type { ItemReader, Siblings } from '../../lists/siblings';
import { lazy } from '../../util/lazy';
import { indentWidth, isBlank, isBorder } from '../../util/lines';
import { CLOSERS } from '../../util/masked';
import { anyPattern, oneOf, regex } from '../../util/patterns';
import type { Span } from '../../util/span';
import { opensCommand } from '../shared/commands';
import { DECLARATIONS, declaredName } from '../shared/declarations';
import { STARRED_COMMENT, USUAL_COMMENTS } from './comments';
import { isInUnderlinedTitle } from './titled';

export const LIST_ITEM = /^\s*(?:[-*+]+|#?\.+|\d+[.)]) +\S/;
const GUESSED = 'the structure was guessed';

/** Whether the layout shows that a bracket left open on this line holds the next. In prose, it does not. */
function opensBlock(lines: string[], line: number, code: string): boolean {
  const next = lines.slice(line + 1, line + LOOK_AROUND).find((text) => !isBlank(text));
  if (next === undefined || /(?:^|\s)[:;=]-?[([]$/.test(code)) return false;
  return /[([{]$/.test(code) || indentWidth(next) > indentWidth(lines[line]) || /^\s*[,;)\]}]/.test(next);
}

/** A bracket counts only within its line, unless it opens a block. A stray closer is text. */
const BRACKETS: Token = {
  pattern: /[()[\]{}]/,
  read(scanner, start, end): number {
    const { outline, text } = scanner;
    const found = text[start];
    if (found in CLOSERS) outline.open(found, CLOSERS[found]);
    else if (outline.top?.closer === found || (outline.depthOf(found) > 0 && outline.top?.line === scanner.line))
      outline.close(found, start);
    return scanner.pass(start, end);
  },
  endLine(scanner): void {
    const { outline, lines, line } = scanner;
    const isOwn = (frame?: Frame): boolean => frame?.line === line && frame.opener in CLOSERS;
    if (isOwn(outline.top) && !opensBlock(lines, line, scanner.codeBefore(4)))
      while (isOwn(outline.top)) outline.forgetTop();
  },
};

const CLOSING_WORD = anyPattern(
  regex`^${oneOf('end\\w* else\\w* elif elsif fi done esac catch finally until then begin')}\b(?!\s*[=:]|[-.]\w)`,
  /^(?:\\end\b|<\/|Caused by:)/i,
);

/** After indented lines, a word such as `end` closes them. */
const atClosingWord: Continuation = ({ code, start, last, head, indent, deeper }) => {
  const hasBody = code.indent(last) > indent || (last > start && code.lastCharacter(last) === '}');
  return (deeper === 0 && (hasBody ? CLOSING_WORD : /^(?:end\w*;?$|\\end\b|<\/)/i).test(head)) || undefined;
};

/** A last item without a comma is not of their list if it is a statement or a function. */
const declarationsApart: Regrouping = (code, slots) => {
  const endings = code.endingsOf(slots);
  const last = slots[slots.length - 1];
  if (slots.length < 2 || !allButLastAre(endings, ',') || code.ending(last) === ',') return undefined;
  const isFunction = /^\w[\w\s]*\(\)[^=:]*\{\}$/.test(code.skeleton(last).slice(0, 200));
  const isStatement = code.bracket(last.start) === '{' && code.ending(last) === ';' && /\s/.test(code.head(last.start));
  return isFunction || isStatement ? [slots.slice(0, -1)] : undefined;
};

const WITHIN_LINE = [DOUBLE_QUOTE, opaque(/\\[^\s]|(?<!\w)'(?:[^'\s]|[^'(][^']{0,200})'(?![\w(])/), BRACKETS];

const OVER_LINES = [
  STARRED_COMMENT,
  // `<<~EOF`, `<<'EOF'`
  heredoc(/<<[~-]?(?:[A-Z]{3,20}|'[A-Z_]{3,20}'|"[A-Z_]{3,20}")(?=[;,)]|$)/),
  TRIPLE_DOUBLE_QUOTE,
];

export const GUESSED_TOKENS = [...USUAL_COMMENTS, ...OVER_LINES, ...WITHIN_LINE];

/** If a comment or a string would never close, the format has no such thing. */
export function guessedScan(comments: Token[]): Scan {
  const whole = scanFor(...comments, ...OVER_LINES, ...WITHIN_LINE);
  const byLines = scanFor(...comments.filter(({ comment }) => !comment?.closer), ...WITHIN_LINE);
  const scan: Scan = (lines) => {
    const outline = whole(lines);
    return outline.unclosed ? byLines(lines) : outline;
  };
  return withAnyDirectives(Object.assign(scan, { comments: whole.comments }));
}

export const GUESSED_GRAMMAR: Grammar = {
  scan: guessedScan(USUAL_COMMENTS),
  continuationMark: '\\',
  dividers: [
    (code, line): boolean => isBorder(code.lines[line]) || isInUnderlinedTitle(code.lines, line),
    outsideBrackets(/^(?:\[[^\]]*\]+|---)$/),
    opensWith(/^#\s?(?:if|ifdef|ifndef|elif|else|endif)\b/),
  ],
  // These close a block even where nothing is indented.
  closer: /^(?:end(?:if|for|while|function|case)?[;.]?|fi|done|esac|else)$/i,
  continuations: [elementEndsAtComma, entryEndsAtComma, byIndentation, atClosingWord, atOpeningBrace],
  separators: [commas],
  opensCommand,
  isVerbatim: true,
  isDeclarative: true,
  // Lines with bullets are a list apart from the text around them.
  forms: byKinds(DATA_FORMS, ({ text }) => String(LIST_ITEM.test(text))),
  // Outside braces, `error: …` twice is two lines of output.
  keyOf: (head, bracket) => (bracket === '{' ? keyOfEntry(head) : undefined),
  regroupings: [inBrackets(mixedCommas()), inBrackets(declarationsApart)],
};

function endsInBackslash(lines: string[], line: number): boolean {
  const text = lines[line];
  // A folder's path may end in one too.
  return (
    text.endsWith('\\') &&
    line + 1 < lines.length &&
    (/\s/.test(text.at(-2) ?? '') || indentWidth(lines[line + 1]) > indentWidth(text))
  );
}

function isDeeper(lines: string[], line: number, above: number): boolean {
  const first = lines[line].charCodeAt(0);
  if ((first !== 32 && first !== 9) || indentWidth(lines[line]) <= indentWidth(lines[above])) return false;
  // Numbers aligned to the right, as `uniq -c` writes them.
  return !(/^\s*[-+]?\d/.test(lines[line]) && /^\s*[-+]?\d/.test(lines[above]));
}

/** What a quick look at the lines shows. Brackets need a scan to be sure. */
export function signsIn({
  lines,
}: ScannedText): Record<'indentation' | 'backslashes' | 'brackets' | 'directives', boolean> {
  const signs = { indentation: false, backslashes: false, brackets: false, directives: false };
  for (let line = 0, above = -1; line < lines.length; line++) {
    const text = lines[line];
    if (isBlank(text)) continue;
    const last = text.charCodeAt(text.length - 1);
    signs.directives ||= isClosingLine(text);
    if (last === 92) signs.backslashes ||= endsInBackslash(lines, line);
    if (last === 40 || last === 91 || last === 123 || text.charCodeAt(0) === 44) signs.brackets = true;
    if (above >= 0 && isDeeper(lines, line, above)) {
      signs.indentation = true;
      signs.brackets ||= /[([{]/.test(lines[above]);
    }
    above = line;
  }
  return signs;
}

/** The list, with all those inside it as the levels of an outline. */
function asOutline({ childrenOf, ...siblings }: Siblings): Siblings {
  return {
    ...siblings,
    isOutline: true,
    childrenOf: childrenOf && ((item): Siblings[] => childrenOf(item).map(asOutline)),
  };
}

const MESON_FILES = form({ opener: '(', lead: /\bfiles$/ }, elements);

/** Blocks wherever the lines are. */
export function guessedReader(document: ScannedText, { view }: Request, scan = GUESSED_GRAMMAR.scan): ItemReader {
  if (view === 'lines') return lineReader(document, false);
  const grammar = { ...GUESSED_GRAMMAR, scan };
  const reader = blockReader(document, grammar, view);
  // An outline by indentation alone may be notes, which titles do not break.
  const isCode = (): boolean => document.once(signsIn).brackets;
  const marked = (siblings: Siblings): Siblings => ({
    ...siblings,
    assumption: siblings.assumption ? `${GUESSED}; ${siblings.assumption}` : GUESSED,
    strictFormat: isCode() ? 'text' : undefined,
    childrenOf: isCode() ? siblings.childrenOf : asOutline(siblings).childrenOf,
  });
  const asCode = lazy(() =>
    blockReader(
      document,
      {
        ...grammar,
        isDeclarative: false,
        declarations: DECLARATIONS,
        names: [declaredName],
        forms: [mapping, array, MESON_FILES],
      },
      view,
    ),
  );
  return {
    ...reader,
    lists: (span, mayDescend) => reader.lists(span, mayDescend).map(marked),
    mayHoldInlineList: () => !isCode(),
    surroundingsAt: (...cursor) => (isCode() ? asCode().surroundingsAt?.(...cursor) : undefined),
    // A line with a bullet is no statement, whatever brackets the text has elsewhere.
    listAt: (line, ...rest) =>
      (isCode() && !LIST_ITEM.test(document.lines[line]) ? asCode() : reader).listAt?.(line, ...rest),
  };
}

/** Tells whether any of some lines has to do with brackets that span lines, or with a continued line. */
export function structuredLines(document: ScannedText): (span: Span) => boolean {
  const { lines } = document;
  const { parent, reach } = document.outline(GUESSED_GRAMMAR.scan);
  const isStructured = (line: number): boolean =>
    parent[line]?.end !== undefined ||
    (parent[line + 1]?.end !== undefined && reach[line] > line) ||
    endsInBackslash(lines, line);
  return ({ start, end }) => {
    for (let line = start; line < end; line++) if (isStructured(line)) return true;
    return start > 0 && endsInBackslash(lines, start - 1);
  };
}
