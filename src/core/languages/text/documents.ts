// Org, reStructuredText, AsciiDoc and LaTeX: text, but for their headings and environments.
import type { Language } from '../../lists/language';
import { nameAt } from '../../lists/names';
import { levelsAround } from '../../lists/nested';
import type { ScannedText } from '../../scan/scannedText';
import type { Token } from '../../scan/scanner';
import { sectionReader, type Heading } from '../../lists/sections';
import { boundsOf, type ItemReader, type ListAtCursor } from '../../lists/siblings';
import { isBlank, paragraphAround } from '../../util/lines';
import { trimmed } from '../../util/span';
import { unknownLanguage } from '.';
import { tokenOf } from './comments';
import { guessedReader, guessedScan, LIST_ITEM } from './guessed';

function sectionsBy(lines: string[], headingAt: (line: number) => Heading | undefined): ItemReader | undefined {
  return sectionReader(lines, { headings: lines.flatMap((_, line) => headingAt(line) ?? []), end: lines.length });
}

/** `** Title` */
function orgSections({ lines }: ScannedText): ItemReader | undefined {
  return sectionsBy(lines, (line) => {
    const depth = /^\*+(?= )/.exec(lines[line])?.[0].length;
    return depth ? { top: line, line, depth, title: trimmed(lines[line], { start: depth, end: Infinity }) } : undefined;
  });
}

/** `== Title`, with any `[#id]` above it. Between two lines of `----` or the like, nothing is a heading. */
function asciiDocSections({ lines }: ScannedText): ItemReader | undefined {
  let fence: string | undefined;
  return sectionsBy(lines, (line) => {
    const text = lines[line];
    if (/^([-.=*+_/])\1{3,}$|^```/.test(text))
      fence = fence === undefined ? text.replace(/^(```).*/, '$1') : fence === text ? undefined : fence;
    const depth = fence === undefined ? /^={1,6}(?= \S)/.exec(text)?.[0].length : undefined;
    let top = line;
    while (depth && /^\[.*\]$/.test(lines[top - 1] ?? '')) top--;
    return depth ? { top, line, depth, title: trimmed(text, { start: depth, end: Infinity }) } : undefined;
  });
}

const ADORNMENT = /^([!-/:-@[-`{-~])\1+\s*$/;

/** A title above a line of one mark, and perhaps below one too. Each new style is one level deeper. */
function restructuredSections({ lines }: ScannedText): ItemReader | undefined {
  const styles: string[] = [];
  const isFree = (line: number): boolean => line < 0 || isBlank(lines[line]);
  return sectionsBy(lines, (line) => {
    const [text, under = ''] = [lines[line], lines.at(line + 1)];
    if (
      isBlank(text) ||
      !ADORNMENT.test(under) ||
      ADORNMENT.test(text) ||
      under.length < Math.min(4, text.trimEnd().length)
    )
      return undefined;
    let top = line > 0 && lines[line - 1] === under ? line - 1 : line;
    if (top === line && (/^\s/.test(text) || !(isFree(line - 1) || ADORNMENT.test(lines[line - 1])))) return undefined;
    const style = under[0].repeat(line - top + 1);
    if (!styles.includes(style)) styles.push(style);
    // A label such as `.. _install:` names the section below it.
    for (let above = top - 1; above >= 0 && (isFree(above) || /^\.\. _.*:$/.test(lines[above])); above--)
      if (!isFree(above)) top = above;
    return { top, line, depth: styles.indexOf(style) + 1, title: trimmed(text, { start: 0, end: text.length }) };
  });
}

const ENVIRONMENT: Token = {
  pattern: /\\(?:begin|end)\{[\w*]{1,60}\}/,
  read(scanner, start, end): number {
    const found = scanner.text.slice(start, end);
    if (found.startsWith('\\end')) scanner.outline.close(found);
    else scanner.outline.open('environment', found.replace('begin', 'end'));
    return scanner.pass(start, end);
  },
};
const SCAN_LATEX = guessedScan([tokenOf({ opener: '%' }), ENVIRONMENT]);

/** In a document, what has no bullet is prose. There the cursor means its own paragraph at most. */
function withProse(text: Language): Language['reader'] {
  return (document, request) => {
    const { lines } = document;
    const reader = text.reader(document, request);
    const listAt: ItemReader['listAt'] = (line, ...rest) => {
      let top = line;
      while (top > 0 && /^(?:\s|$)/.test(lines[top]) && !LIST_ITEM.test(lines[top])) top--;
      return LIST_ITEM.test(lines[top]) ? reader.listAt?.(line, ...rest) : undefined;
    };
    return { ...reader, listAt };
  };
}

function documentFormat(
  own: Pick<Language, 'name' | 'extensions' | 'ids'>,
  openers: string[],
  more: (text: Language) => Partial<Language>,
): Language {
  const text = unknownLanguage(openers.map((opener) => ({ opener })));
  return { ...text, ...own, ...more(text) };
}

export const DOCUMENTS = [
  documentFormat({ name: 'Org', extensions: 'org', ids: 'org' }, ['#'], (text) => ({
    sectionReader: orgSections,
    reader(document, request): ItemReader {
      const { lines } = document;
      const [body, sections] = [
        text.reader(document, request),
        request.view === 'lines' ? undefined : orgSections(document),
      ];
      const hasHeading = (line: number): boolean => sections?.hasHeadingAt?.(line) ?? false;
      if (!sections) return body;
      return {
        ...body,
        asidesIn: undefined,
        lists: (span, mayDescend) =>
          (lines.slice(span.start, span.end).some((_, at) => hasHeading(span.start + at)) ? sections : body).lists(
            span,
            mayDescend,
          ),
        itemAt: (line) => (hasHeading(line) ? sections : body).itemAt?.(line) ?? { start: line, end: line + 1 },
        listAt(line): ListAtCursor {
          const [level] = levelsAround(sections.lists({ start: 0, end: lines.length }, false), line);
          if (hasHeading(line))
            return { spans: [level ? boundsOf(level.siblings) : { start: line, end: lines.length }] };
          return { spans: [paragraphAround((at) => (hasHeading(at) ? '' : lines[at]), lines.length, line)] };
        },
      };
    },
  })),
  documentFormat({ name: 'reStructuredText', extensions: 'rst', ids: 'restructuredtext' }, ['..'], (text) => ({
    reader: withProse(text),
    sectionReader: restructuredSections,
  })),
  documentFormat({ name: 'AsciiDoc', extensions: 'adoc asciidoc', ids: 'asciidoc' }, ['//'], (text) => ({
    reader: withProse(text),
    sectionReader: asciiDocSections,
    // The label of a link: `* xref:pear.adoc[Pear]`
    names: [nameAt(/^[*.-]+ +(?:xref|link|https?):[^\s[]{0,500}\[([^\]\n]+)\]/)],
  })),
  documentFormat({ name: 'LaTeX', extensions: 'tex sty cls', ids: 'latex tex' }, ['%'], (text) => ({
    reader: (document, request): ItemReader =>
      document.lines.some((line) => line.includes('\\begin{'))
        ? guessedReader(document, request, SCAN_LATEX)
        : text.reader(document, request),
  })),
];
