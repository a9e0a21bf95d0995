import type { ScannedText } from '../../scan/scannedText';
import { sectionReader, type Heading } from '../../lists/sections';
import type { ItemReader } from '../../lists/siblings';
import { Refusal } from '../../util/refusal';
import { isBlank } from '../../util/lines';
import { trimmed } from '../../util/span';
import { classify, isRule, Kind, MARKING_COMMENT, opensFence, UNDERLINE } from './classify';

const ANCHOR = /^\s*<a (?:name|id)=[^>]*>\s*(?:<\/a>\s*)?$/;
const DEFINITION = /^ {0,3}\[[^\]]{1,500}\]:/;

export function markdownSections(document: ScannedText): ItemReader | undefined {
  const { lines } = document;
  const { kinds, starts } = document.once(classify);
  const bodyStart = kinds[1] === Kind.FrontMatter ? kinds.indexOf(Kind.Divider, 1) + 1 : 0;
  const isUnderline = (line: number): boolean =>
    kinds[line] === Kind.Divider &&
    kinds[line - 1] === Kind.Divider &&
    UNDERLINE.test(lines[line]) &&
    !/^\s*(?:#|[-=*_\s]*$)/.test(lines[line - 1]);

  /** An anchor or a comment directly above a heading is the heading's. */
  function topOf(line: number): number {
    const above = line > 1 && isBlank(lines[line - 1]) && ANCHOR.test(lines[line - 2]) ? line - 2 : line - 1;
    if (above < 0) return line;
    const isComment = kinds[starts[above]] === Kind.Comment && !MARKING_COMMENT.test(lines[starts[above]]);
    return isComment || (kinds[above] === Kind.Prose && ANCHOR.test(lines[above])) ? starts[above] : line;
  }

  const headings: Heading[] = [];
  for (let line = bodyStart; line < lines.length; line++) {
    if (kinds[line] !== Kind.Divider) continue;
    const text = lines[line];
    if (opensFence(text))
      throw new Refusal(`The code fence that opens on line ${line + 1} never closes. Close it first.`);
    const marks = /^ {0,3}(#{1,6})(?=\s|$)/.exec(text);
    if (!marks && !isUnderline(line + 1)) continue;
    const depth = marks?.[1].length ?? (lines[line + 1].includes('=') ? 1 : 2);
    const end = marks ? text.trimEnd().replace(/ #{1,6}$/, '').length : text.length;
    headings.push({ top: topOf(line), line, depth, title: trimmed(text, { start: marks?.[0].length ?? 0, end }) });
  }

  // The definitions at the end serve the whole text, and so do their indented lines and the comments among them.
  let end = lines.length;
  for (let line = lines.length - 1; line >= 0; line--) {
    const isComment = kinds[starts[line]] === Kind.Comment;
    if (isComment || (kinds[line] === Kind.Prose && DEFINITION.test(lines[line]))) end = line;
    else if (kinds[line] !== Kind.Blank && !(kinds[line] === Kind.Prose && /^\s/.test(lines[line]))) break;
  }
  const partsSections = (line: number): boolean =>
    kinds[line] === Kind.Divider && isRule(lines[line]) && !isUnderline(line);
  return sectionReader(lines, { headings, end, isRule: partsSections });
}
