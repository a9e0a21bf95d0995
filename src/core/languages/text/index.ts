// Files of no known language: lines, unless the text shows more.
import { blockReader } from '../../items/blocks';
import { atOpeningBrace, byIndentation, elementEndsAtComma, entryEndsAtComma } from '../../items/blocks/continuations';
import type { Grammar } from '../../items/blocks/grammar';
import { mixedCommas } from '../../items/blocks/regroupings';
import { commas } from '../../items/blocks/separators';
import type { Language, Request } from '../../items/language';
import { lineReader } from '../../items/lines';
import { entryKey, nameAt } from '../../items/names';
import { brackets } from '../../items/scan/brackets';
import { scanFor } from '../../items/scan/scanner';
import { DOUBLE_QUOTE } from '../../items/scan/strings';
import type { ItemReader } from '../../items/siblings';
import { lazy } from '../../support/lazy';
import type { Span } from '../../text/span';
import { iniSections } from '../ini';
import { markdownSections } from '../markdown/sections';
import { guessedReader, signsIn, structuredLines } from './guessed';
import { entryOpener, isStamped, logReader } from './log';

/** For `items: "blocks"`, where a line that opens with `#` may be a title. */
const ASKED_BLOCKS: Grammar = {
  scan: scanFor(DOUBLE_QUOTE, brackets()),
  continuationMark: '\\',
  continuations: [elementEndsAtComma, entryEndsAtComma, byIndentation, atOpeningBrace],
  separators: [commas],
  regroupings: [mixedCommas()],
};

type Kind = 'prose' | 'log' | 'unknown';

function textReader(lines: string[], request: Request, kind: Kind): ItemReader {
  const { view, wantsBlocks } = request;
  const plain = lineReader(lines, view === 'items' || view === 'parts');
  if (view === 'lines') return plain;
  if (wantsBlocks && kind === 'prose') return blockReader(lines, ASKED_BLOCKS, view);
  const lazySigns = lazy(() => signsIn(lines));
  const opener = kind === 'log' ? entryOpener(lines, () => lazySigns().indentation) : undefined;
  if (opener) return logReader(lines, opener);
  const signs = lazySigns();
  if (signs.indentation && isStamped(lines)) return logReader(lines);
  if (kind !== 'prose' && signs.indentation) return guessedReader(lines, request);
  if (wantsBlocks) return blockReader(lines, ASKED_BLOCKS, view);
  if (!signs.brackets && !signs.backslashes) return plain;

  const isStructured = structuredLines(lines);
  if (!isStructured({ start: 0, end: lines.length })) return plain;
  const guessed = guessedReader(lines, request);
  if (kind !== 'prose') return guessed;
  // Code pasted among notes leaves the notes plain lines.
  return {
    ...guessed,
    lists: (span, mayDescend) => (isStructured(span) ? guessed : plain).lists(span, mayDescend),
    listAt: (line, column) =>
      isStructured({ start: line, end: line + 1 }) ? guessed.listAt?.(line, column) : undefined,
    itemAt(line): Span {
      const own = { start: line, end: line + 1 };
      return (isStructured(own) && guessed.itemAt?.(line)) || own;
    },
  };
}

function textLanguage(kind: Kind, declared: Omit<Language, 'reader'>): Language {
  const names =
    kind === 'unknown' ? [nameAt(/^[\w.-]+ +"?([\w.-]+)"? *\{/, true), entryKey] : [nameAt(/^([\w.-]+) ?(?:=|: )/)];
  return {
    ...declared,
    isText: kind,
    names: kind === 'log' ? [] : names,
    reader: (lines, request) => textReader(lines, request, kind),
    // Outside prose, a line that opens with `#` is a comment.
    sectionReader: (lines) => iniSections(lines) ?? (kind === 'prose' ? markdownSections(lines) : undefined),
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
});
export const UNKNOWN = textLanguage('unknown', { name: 'unknown', extensions: '', ids: '' });
