// Files of one entry a line, with comments.
import { opensWith } from '../items/blocks/code';
import type { Hold } from '../items/blocks/grammar';
import { repeatsKeepOrder, stays } from '../items/blocks/holds';
import { blockLanguage } from '../items/blocks/language';
import { overlapsKeepOrder } from '../items/blocks/overlaps';
import { anyLines } from '../items/cursor/forms';
import type { Language } from '../items/language';
import { nameAt } from '../items/names';
import { lineComment } from '../items/scan/comments';
import { scanFor } from '../items/scan/scanner';
import type { ItemReader } from '../items/siblings';
import { isBlank } from '../text/lines';
import type { Span } from '../text/span';

const isComment = (line: string): boolean => line.startsWith('#');

function paragraphsIn(lines: string[], { start, end }: Span): Span[] {
  const paragraphs: Span[] = [];
  for (let line = start; line < end; line++) {
    const last = paragraphs.at(-1);
    if (isBlank(lines[line])) continue;
    if (last?.end === line) last.end++;
    else paragraphs.push({ start: line, end: line + 1 });
  }
  return paragraphs;
}

/** Several paragraphs of entries open with a comment, and most do. */
function hasHeadings(lines: string[], span: Span): boolean {
  const filled = paragraphsIn(lines, span).filter(({ start, end }) => !lines.slice(start, end).every(isComment));
  const headed = filled.filter(({ start }) => isComment(lines[start])).length;
  return headed > 1 && headed * 2 > filled.length;
}

/** Each paragraph, less the comments that open it. */
function sectionsIn(lines: string[], span: Span): Span[] {
  return paragraphsIn(lines, span).flatMap(({ start, end }) => {
    let above = start;
    while (above > 0 && isComment(lines[above - 1])) above--;
    let first = start;
    if (above === 0 || isBlank(lines[above - 1])) while (first < end && isComment(lines[first])) first++;
    return first < end ? [{ start: first, end }] : [];
  });
}

function listFile(declared: Parameters<typeof blockLanguage>[0]): Language {
  const language = blockLanguage({
    names: [nameAt(/^(\S+)/)],
    indentation: 'none',
    isData: true,
    isVerbatim: true,
    isRecord: () => true,
    keyOf: () => undefined,
    forms: [anyLines],
    ...declared,
  });
  return {
    ...language,
    reader(lines, request): ItemReader {
      const reader = language.reader(lines, request);
      const isHeaded = hasHeadings(lines, { start: 0, end: lines.length });
      return {
        ...reader,
        listAt: (...cursor) => (isHeaded ? undefined : reader.listAt?.(...cursor)),
        lists: (span) =>
          (isHeaded || hasHeadings(lines, span) ? sectionsIn(lines, span) : [span]).flatMap((part) =>
            reader.lists(part, false),
          ),
      };
    },
  };
}

const COMMENTED = { scan: scanFor(lineComment('#', /(?<!\S)#/)), continuations: [] };

/** A folder's pattern matches all in it. */
const overlappingPaths: Hold = (code, slots) =>
  overlapsKeepOrder(code, slots, (head) => {
    const pattern = head.split(/\s/, 1)[0].replace(/\/$/, '');
    // A bare name also matches further down, but only one at the top shows an overlap.
    const path = pattern.startsWith('*') ? pattern : pattern.replace(/^\/?/, '/');
    return /\*|\.\w+$/.test(pattern.slice(pattern.lastIndexOf('/') + 1).slice(1)) ? [path] : [path, `${path}/*`];
  });

export const LIST_FILES = [
  listFile({
    name: 'ignore file',
    extensions: 'gitignore',
    ids: 'ignore gitignore',
    fileNames: '.*ignore .git/info/exclude',
    ...COMMENTED,
    scan: scanFor(lineComment('#', /^#/)),
    holds: [stays(/^(?:!|syntax:)/)],
    lastWins: true,
  }),
  listFile({
    name: 'requirements file',
    extensions: 'pip',
    ids: 'pip-requirements',
    names: [nameAt(/^([A-Za-z\d][\w.-]*)(?![\w.:+/-])/)],
    fileNames:
      '*requirements*.txt *requirements*.in *constraints*.txt *constraints*.in requirements/*.txt requirements/*.in',
    ...COMMENTED,
    continuationMark: '\\',
    holds: [stays(/^-/, (code, line) => !code.isContinued(line))],
  }),
  listFile({
    name: 'list of paths',
    extensions: 'codeowners gitattributes',
    ids: 'codeowners',
    refines: 'properties',
    fileNames: 'CODEOWNERS',
    ...COMMENTED,
    dividers: [opensWith(/^\^?\[[^\]]*\](?:\[\d+\])?(?:\s|$)/)],
    holds: [overlappingPaths],
    lastWins: true,
  }),
  listFile({
    name: 'hosts file',
    extensions: 'hosts',
    ids: 'hosts',
    refines: 'properties',
    fileNames: 'hosts',
    ...COMMENTED,
    // The first line that names a host gives its address.
    holds: [
      repeatsKeepOrder(
        (head) =>
          head
            .replace(/#.*/, '')
            .toLowerCase()
            .match(/(?<=\s)\S+/g) ?? [],
      ),
    ],
  }),
];
