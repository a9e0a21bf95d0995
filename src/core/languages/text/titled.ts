// The lines of a plain list that title it, and so stay when its entries change places or its duplicates go.
import { blockReader } from '../../lists/blocks';
import type { Grammar } from '../../lists/blocks/grammar';
import { lineComment } from '../../scan/comments';
import type { ScannedText } from '../../scan/scannedText';
import { scanFor } from '../../scan/scanner';
import type { ItemReader, Siblings } from '../../lists/siblings';
import { lazy } from '../../util/lazy';
import { isBlank, isBorder } from '../../util/lines';
import type { Span } from '../../util/span';

const HEADING = /^#+(?= |$)/;
const UNDER_HEADINGS: Grammar = {
  scan: scanFor(lineComment('#', HEADING)),
  continuations: [],
  indentation: 'none',
  isVerbatim: true,
  isDeclarative: true,
};

/** Whether the lines are the output of `ls -l`. */
function opensWithTotal([first, second = '']: string[]): boolean {
  return /^total \d\S*$/.test(first) && /^[-dl][-r][-w]/.test(second);
}

// `-----`, `=====`, or `----  ---` under the names of columns
const UNDERLINE = /^(?=.{3})([-=~^*#+])\1+(?: +\1+)*\s*$/;

/** The line of a title that opens its paragraph and has a line under it, that line, or one above it. */
export function isInUnderlinedTitle(lines: string[], line: number): boolean {
  // Few lines open with a character twice, which spares most of a long list the patterns.
  const next = lines[line + 1] ?? '';
  if (lines[line][0] !== lines[line][1] && next[0] !== next[1]) return false;
  const isRule = (at: number): boolean => lines[at]?.length < 400 && UNDERLINE.test(lines[at]);
  const isTitle = (at: number): boolean =>
    isRule(at + 1) &&
    /\w/.test(lines[at] ?? '') &&
    (at === 0 || isBlank(lines[at - 1]) || lines[at - 1] === lines[at + 1]) &&
    // What is left of a merge conflict underlines nothing.
    (lines[at + 1] !== '=======' || Math.abs(lines[at].length - 7) < 2);
  return isTitle(line) || (isRule(line) && (isTitle(line - 1) || isTitle(line + 1)));
}

/** How many lines open the text and are no entries: the total of a listing, or a comment. */
function openingLines(lines: string[]): number {
  if (opensWithTotal(lines)) return 1;
  const first = lines.findIndex((text) => !HEADING.test(text));
  return lines.some((text, line) => line >= first && !isBlank(text) && !HEADING.test(text)) ? Math.max(0, first) : 0;
}

function betweenTitles(lines: string[], { start, end }: Span, heedsBorders: boolean): Span[] {
  const spans = [{ start, end }];
  for (let line = start; line < end; line++) {
    if (!isInUnderlinedTitle(lines, line) && !(heedsBorders && isBorder(lines[line]))) continue;
    spans[spans.length - 1].end = line;
    spans.push({ start: line + 1, end });
  }
  return spans;
}

/** `plain`, less the lines that open the text, underlined titles, and `#` headings above paragraphs. */
export function belowTitles(document: ScannedText, plain: ItemReader, heedsBorders: boolean): ItemReader {
  const { lines } = document;
  const first = openingLines(lines);
  const blocks = lazy(() => blockReader(document, UNDER_HEADINGS, 'items'));
  const mayBeHeaded = lazy(() => lines.some((text, line) => text[0] === '#' && line >= first && HEADING.test(text)));

  return {
    ...plain,
    lists({ start, end }, mayDescend): Siblings[] {
      // Whoever selects only the opening lines means those.
      const span = { start: end > first ? Math.max(first, start) : start, end };
      const headed = mayBeHeaded() ? blocks().lists(span, false) : [];
      return headed.some(({ isHeaded }) => isHeaded)
        ? headed
        : betweenTitles(lines, span, heedsBorders).flatMap((part) => plain.lists(part, mayDescend));
    },
  };
}

// `[Adblock Plus 2.0]`, `! Title: Quiet`, `||ads.example^`
const OF_FILTER_LIST = /^(?:\[(?:Adblock|uBlock|AdGuard)|! ?(?:Title|Homepage|Expires|Version):|(?:@@)?\|\|[\w*])/i;
const FILTER_COMMENT = /^(?:!|\[[^\]]*\]\s*$|#+(?= |$))/;
const SAMPLE_LINES = 200;

/** `plain`, which also tells the lines that are no entries. A text of nothing but comments is a list of those. */
export function withAsides({ lines }: ScannedText, plain: ItemReader): ItemReader {
  const comment = lines.slice(0, SAMPLE_LINES).some((text) => OF_FILTER_LIST.test(text)) ? FILTER_COMMENT : HEADING;
  const isComment = (text: string): boolean => '#!['.includes(text[0]) && comment.test(text);
  const firstEntry = lines.findIndex((text) => !isBlank(text) && !isComment(text));
  const asideAt: Siblings['asideAt'] = (line) => {
    if (line < firstEntry || isBorder(lines[line]) || isInUnderlinedTitle(lines, line)) return 'fixed';
    if (firstEntry < 0 || !isComment(lines[line])) return undefined;
    // A bare `#` frames a comment, and `!#endif` closes a condition.
    return /^!#|^[^\p{L}\p{N}]*$/u.test(lines[line]) ? 'fixed' : 'comment';
  };
  return { ...plain, lists: (...where) => plain.lists(...where).map((siblings) => ({ ...siblings, asideAt })) };
}
