// Files of no known language: lines, unless the text shows more.
import { blockReader } from '../../lists/blocks';
import type { Grammar } from '../../lists/blocks/grammar';
import { BASIC_BLOCKS } from '../../lists/blocks/language';
import { PLAIN_REQUEST, type Language, type Request } from '../../lists/language';
import { lineReader } from '../../lists/lines';
import { nameAt } from '../../lists/names';
import { brackets } from '../../scan/brackets';
import { ScannedText } from '../../scan/scannedText';
import { scanFor } from '../../scan/scanner';
import { DOUBLE_QUOTE } from '../../scan/strings';
import type { ItemReader } from '../../lists/siblings';
import { lazy } from '../../util/lazy';
import type { Comment } from '../../util/comment';
import { escapePattern } from '../../util/patterns';
import type { Span } from '../../util/span';
import { opensCommand } from '../shared/commands';
import { iniSections } from '../ini';
import { markdownSections } from '../markdown/sections';
import { tokenOf } from './comments';
import { GUESSED_GRAMMAR, guessedReader, guessedScan, LIST_ITEM, signsIn, structuredLines } from './guessed';
import { entryOpener, isStamped, logReader } from './log';
import { belowTitles, isInUnderlinedTitle, withAsides } from './titled';
import { withPastedCells } from '../table/pasted';
import { atCloser, byIndentation } from '../../lists/blocks/continuations';
import { whySigned } from '../shared/sops';

/** For `items: "blocks"`, where a line that opens with `#` may be a title. */
const ASKED_BLOCKS: Grammar = {
  scan: scanFor(DOUBLE_QUOTE, brackets()),
  continuationMark: '\\',
  ...BASIC_BLOCKS,
  opensCommand,
  isDeclarative: true,
  isVerbatim: true,
  keyOf: GUESSED_GRAMMAR.keyOf,
};

/** The same among notes, where a bracket may be a smiley and a title may have nothing under it. */
function outlineGrammar({ lines }: ScannedText): Grammar {
  const isHeading = (line: number): boolean => /^#+ /.test(lines[line]);
  const areHeadingsItems = lines.some((_, line) => isHeading(line) && /^\s+\S/.test(lines[line + 1] ?? ''));
  const isTitle = (_: unknown, line: number): boolean =>
    isInUnderlinedTitle(lines, line) || (!areHeadingsItems && isHeading(line));
  return {
    ...BARE_LINES,
    continuations: [byIndentation, atCloser],
    dividers: [isTitle],
    forms: GUESSED_GRAMMAR.forms,
    isDeclarative: true,
    isVerbatim: true,
  };
}

/** Enough to tell a plain line that lacks its comma. */
const BARE_LINES: Grammar = { scan: scanFor(DOUBLE_QUOTE), continuations: [] };

type Kind = 'prose' | 'log' | 'unknown';

function hasComments(lines: string[], comments: Comment[]): boolean {
  const openers = comments.map(({ opener }) => `|${escapePattern(opener)}`).join('');
  const opening = new RegExp(String.raw`^\s*(?:/\*[\s*]${openers}|/\*$)`);
  return lines.some((text) => opening.test(text));
}

/** `comments` are those of the file's language mode. */
function textReader(document: ScannedText, request: Request, kind: Kind, comments: Comment[] = []): ItemReader {
  const { lines } = document;
  // A block comment may open as a line comment does: `#=` and `#`.
  const tokens = comments.toSorted((a, b) => b.opener.length - a.opener.length).map(tokenOf);
  const guess = (): ItemReader =>
    guessedReader(
      document,
      request,
      tokens.length > 0 ? document.once(() => guessedScan(tokens), comments) : undefined,
    );
  const { view, wantsBlocks } = request;
  const asBlocks = lazy(() => blockReader(document, BARE_LINES, view));
  const bare: ItemReader = {
    ...lineReader(document, view === 'items' || view === 'parts'),
    halfTypedIn: (span) => asBlocks().halfTypedIn?.(span, false),
  };
  if (view === 'lines') return bare;
  const heedsTitles = view === 'items' && !(request.reorders && request.sortsHashLines);
  const titled = heedsTitles ? (request.reorders ? belowTitles : withAsides)(document, bare, kind === 'unknown') : bare;
  const plain = kind === 'log' || comments.length > 0 ? titled : withPastedCells(document, request, titled);
  if (wantsBlocks && kind === 'prose') {
    const isOutline =
      (document.once(signsIn).indentation || lines.some((text) => LIST_ITEM.test(text))) &&
      !lines.some((text) => /[([{]/.test(text.slice(-1)));
    return blockReader(document, isOutline ? document.once(outlineGrammar) : ASKED_BLOCKS, view);
  }
  const opener = kind === 'log' ? entryOpener(lines, () => document.once(signsIn).indentation) : undefined;
  if (opener) return logReader(document, opener);
  const signs = document.once(signsIn);
  if (signs.indentation && isStamped(lines)) return logReader(document);
  if (kind !== 'prose' && signs.indentation) return guess();
  if (signs.directives || (kind === 'unknown' && hasComments(lines, comments))) return guess();
  if (wantsBlocks) return blockReader(document, ASKED_BLOCKS, view);
  if (!signs.brackets && !signs.backslashes) return plain;

  const isStructured = structuredLines(document);
  if (!isStructured({ start: 0, end: lines.length })) return plain;
  const guessed = guess();
  if (kind !== 'prose') return guessed;
  // Code pasted among notes leaves the notes plain lines.
  return {
    ...guessed,
    lists: (span, mayDescend) => (isStructured(span) ? guessed : plain).lists(span, mayDescend),
    mayHoldInlineList: (line) => !isStructured({ start: line, end: line + 1 }),
    listAt: (line, ...rest) =>
      isStructured({ start: line, end: line + 1 }) ? guessed.listAt?.(line, ...rest) : undefined,
    itemAt(line): Span {
      const own = { start: line, end: line + 1 };
      return (isStructured(own) && guessed.itemAt?.(line)) || own;
    },
  };
}

function textLanguage(kind: Kind, declared: Omit<Language, 'reader'>, comments?: Comment[]): Language {
  const names =
    kind === 'unknown'
      ? [
          nameAt(/^[\w.-]+ +"?([\w.-]+)"? *\{/, true),
          nameAt(/^(?![-*+] )([^\s=:[{][^=:\n]{0,300}?)\s{0,200}(?:=|:(?!\/\/))/),
        ]
      : [nameAt(/^([\w.-]+) ?(?:=|: )/)];
  return {
    ...declared,
    isText: kind,
    whyUntouchable: kind === 'unknown' ? whySigned : undefined,
    names: kind === 'log' ? [] : names,
    reader: (document, request) => textReader(document, request, kind, comments),
    // Outside prose, a line that opens with `#` is a comment.
    sectionReader: (document) => iniSections(document) ?? (kind === 'prose' ? markdownSections(document) : undefined),
  };
}

export const LOG = textLanguage('log', {
  name: 'log',
  extensions: 'log',
  ids: 'log',
  fileNames: '*.log.<number> log syslog *_log *_syslog',
});
export const PLAIN_TEXT = textLanguage('prose', {
  name: 'text',
  extensions: '',
  ids: '',
  fileNames: '*.txt *.text Untitled-<number>',
  comments: () => [{ opener: '' }],
});

/** The usual comments that open a line of this text. */
function commentsUsedIn(lines: string[]): Comment[] {
  const { kindAt } = textReader(new ScannedText(lines), PLAIN_REQUEST, 'unknown');
  return (GUESSED_GRAMMAR.scan.comments ?? []).filter(({ opener }) =>
    lines.some((text, line) => text.trimStart().startsWith(`${opener} `) && kindAt?.(line) === 'comment'),
  );
}

/** A format that Lineup does not list. `comments` are those of its language mode, if it has any. */
export function unknownLanguage(comments: Comment[]): Language {
  const written = comments.length > 0 ? (): Comment[] => comments : commentsUsedIn;
  return textLanguage('unknown', { name: 'unknown', extensions: '', ids: '', comments: written }, comments);
}
