// Sections that open with a name in brackets, as `[server.http]`.
import { isBlank } from '../../util/lines';
import { trimmed } from '../../util/span';
import type { ScannedText } from '../../scan/scannedText';
import { sectionReader, type Heading } from '../sections';
import type { ItemReader } from '../siblings';
import { Code, type Syntax } from './code';
import { belowHeader } from './header';

// These comments speak of the whole file.
const DIRECTIVE = /^#[!:]/;

function isWithin(path: string, outer: string): boolean {
  return path.startsWith(`${outer}.`);
}

/** The syntax must have a table's first line among its dividers. */
export function bracketedSections(document: ScannedText, syntax: Syntax): ItemReader | undefined {
  const code = new Code(document, syntax);
  const { lines } = document;
  const isComment = (line: number): boolean =>
    !code.hasCode(line) &&
    !isBlank(lines[line]) &&
    !DIRECTIVE.test(lines[line]) &&
    !code.isDivider(line) &&
    !code.outline.parent[line];
  const headings: Heading[] = [];
  const open: string[] = [];
  const arrays = new Set<string>();
  lines.forEach((text, line) => {
    const opener = /^\s*\[\[?/.exec(text)?.[0];
    if (!opener || !code.isDivider(line) || code.isContinued(line)) return;
    const close = text.lastIndexOf(']', code.outline.codeEnd[line]);
    const isArray = opener.endsWith('[[') && text[close - 1] === ']';
    const title = trimmed(text, { start: text.indexOf('[') + 1 + Number(isArray), end: close - Number(isArray) });
    const path = text.slice(title.start, title.end).replace(/["'\s]/g, '');
    while (open.length > 0 && !isWithin(path, open[open.length - 1])) open.pop();
    if (isArray) arrays.add(path);
    // A table under an array's name belongs to the array's latest element, however far above that stands.
    const owner = [...path.slice(0, 500).matchAll(/\./g)]
      .map(({ index }) => path.slice(0, index))
      .find((outer) => arrays.has(outer) && !open.includes(outer));
    let top = line;
    while (top > 0 && isComment(top - 1)) top--;
    if (top < line) top = Math.min(line, belowHeader(code, top));
    headings.push({ top, line, depth: open.push(path), title, family: owner ?? path });
  });
  return sectionReader(lines, { headings, end: lines.length });
}
