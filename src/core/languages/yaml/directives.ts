// YAML with directives, as in a Helm chart. A directive's own indentation says nothing: that of what it prints counts.
import type { Outline } from '../../scan/outline';
import type { Directive } from '../../scan/directives/find';
import type { DocumentDirectives } from '../../scan/directives/document';
import { indentWidth, isBlank } from '../../util/lines';
import { scanYaml } from './scanner';

const BULLET = /^\s*-(?:\s|$)/;
// `key:`, `- key: &anchor`, `key: |`
const WITHOUT_VALUE = /:(?: +[&!|>]\S*)*\s*(?:#.*)?$/;

// Only so much of a block is searched for its outermost entry, since blocks may nest by the thousand.
const LONGEST_BLOCK = 2000;

const isContent = (text: string): boolean => !isBlank(text) && !/^\s*#/.test(text);

/** Where a line's own key stands, after any bullets. */
function keyColumn(text: string): number {
  return /^\s*(?:- +)*/.exec(text)?.[0].length ?? 0;
}

/** What stands for a line that only prints. `above` is the content before it, and `wasBullet` tells each column's last kind. */
function printed(text: string, above: string, wasBullet: boolean[]): string {
  const [, newline, width] = /\b(n?)indent (\d{1,3})\b[^|]*$/.exec(text) ?? [];
  const trimsLeft = /^\s*\{\{-/.test(text);
  // Without a line break of its own, it goes on with the line above.
  if (trimsLeft && !newline) return `${' '.repeat(keyColumn(above) + 1)}x`;
  const column = width === undefined ? indentWidth(text) : Number(width) + (newline ? 0 : indentWidth(text));
  const isValue = WITHOUT_VALUE.test(above.slice(-200)) && keyColumn(above) >= column;
  if (isValue) return `${' '.repeat(keyColumn(above))}- x`;
  return ' '.repeat(column) + (wasBullet[column] ? '- x' : 'x');
}

/** For each line with content, what it is to YAML. Lines that open with a directive are added to `standIns`. */
function contentOf(document: DocumentDirectives, plain: string[], standIns: Map<number, string>): string[] {
  const wasBullet = [] as boolean[];
  const opensWithDirective = new Set(
    document.directives
      .map(({ start }) => document.joined.positionOf(start))
      .flatMap(([line, column]) => (column === indentWidth(document.lines[line]) ? [line] : [])),
  );
  let above = '';
  return plain.map((text, line) => {
    if (!isContent(text)) return '';
    const own = document.lines[line];
    if (opensWithDirective.has(line))
      standIns.set(
        line,
        /^[\sx]*$/.test(text) ? printed(own, above, wasBullet) : ' '.repeat(indentWidth(own)) + text.trimStart(),
      );
    above = standIns.get(line) ?? text;
    wasBullet.length = indentWidth(above);
    wasBullet.push(BULLET.test(above));
    return above;
  });
}

function nearest(content: string[], step: 1 | -1): Int32Array {
  const found = new Int32Array(content.length);
  for (let line = step > 0 ? content.length - 1 : 0, last = -1; line in content; line -= step)
    found[line] = last = content[line] ? line : last;
  return found;
}

/** Whether the line lies inside the entry that `first` opens, or inside a later one of its list. */
function isUnder(text: string, first: string): boolean {
  const deeper = indentWidth(text) - indentWidth(first);
  return deeper > 0 || (deeper === 0 && BULLET.test(text) && !BULLET.test(first));
}

export function scanYamlWithDirectives(document: DocumentDirectives, plain: string[], notesCommas?: boolean): Outline {
  const lineOf = (directive: Directive): number => document.firstLineOf(directive);
  const standIns = new Map<number, string>();
  const content = contentOf(document, plain, standIns);
  const [next, previous] = [nearest(content, 1), nearest(content, -1)];
  // Trimming to the right eats the indentation of the next line.
  const pinned = document.directives
    .filter(({ end }) => /^-[}%][}>]\s*?(?:\n|$)/.test(document.joined.text.slice(end - 3, end + 80)))
    .map(lineOf);

  for (const line of document.directives.filter(({ effect }) => effect !== 'comment').map(lineOf))
    if (isBlank(plain[line])) standIns.set(line, content[next[line]] ?? '');
  for (const block of document.blocks.map((each) => each.map(lineOf))) {
    const [first, last] = [block[0], block[block.length - 1]];
    if (first === last) continue;
    const inside = content
      .slice(first, Math.min(last, first + LONGEST_BLOCK))
      .filter((text) => text && !text.startsWith('---'));
    const opening = inside.reduce(
      (outer, text) => (isUnder(outer, text) ? text : outer),
      inside.at(0) ?? content[next[first]] ?? '',
    );
    if (isBlank(plain[first])) standIns.set(first, opening);
    for (const line of block.slice(1))
      if (isBlank(plain[line]) && line > first) standIns.set(line, `${' '.repeat(indentWidth(opening))}x`);
    // A branch that starts deeper goes on with the entry above the block.
    if (
      block.slice(0, -1).some((line, at) => next[line] < block[at + 1] && isUnder(content[next[line]] ?? '', opening))
    )
      pinned.push(first, previous[first], ...block.slice(0, -1).map((line) => next[line]));
    // What follows the block goes on with the last entry of whichever branch is printed.
    if (isUnder(content[next[last + 1]] ?? '', opening)) for (const line of block.slice(1)) pinned.push(previous[line]);
  }

  // As comments, such lines neither end a block scalar nor open a value.
  const isOwn = (line: number): boolean => standIns.has(line) && /^[\sx]*$/.test(plain[line]);
  const outline = scanYaml(
    plain.map((text, line) => (isOwn(line) ? `${' '.repeat(indentWidth(standIns.get(line) ?? ''))}#` : text)),
    notesCommas,
  );
  for (const [line, text] of standIns) {
    outline.standIns.set(line, text);
    if (isOwn(line)) outline.codeEnd[line] = document.lines[line].trimEnd().length;
  }
  for (const line of pinned) outline.pinned.push(line);
  return outline;
}
