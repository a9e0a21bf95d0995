// The declarations of each rule, as mappings.
import type { Code } from '../../items/blocks/code';
import { CommaLists } from '../../items/blocks/commaLists';
import type { Grammar } from '../../items/blocks/grammar';
import { isOpen } from '../../items/blocks/regroupings';
import { constraintsOnLines } from '../../items/inline/constraints';
import { splitAt } from '../../items/inline/items';
import type { EntryName, Mapping, Names } from '../../items/list';
import type { ScannedText } from '../../items/scan/scannedText';
import type { Slot } from '../../items/slots';
import { tooDeep } from '../../support/limits';
import { pairsIn, skeleton } from '../../text/masked';
import { trimmed } from '../../text/span';

const LONGEST_SELECTOR = 200;

export function isDeclaration(shape: string): boolean {
  return /^[$@*_]?[\w#{}-]+\s*:/.test(shape) && (shape.startsWith('--') || !/[^#]\{\};?$/.test(shape));
}

/** A mixin or a nested rule has no name, since it may override what stands above it. */
function nameOf(shape: string): EntryName | undefined {
  if (!isDeclaration(shape)) return undefined;
  const name = shape.slice(0, shape.indexOf(':')).trim();
  return { steps: [name], alias: name.toLowerCase().replace(/^[*_]?(?:-[a-z]+-(?:osx-)?)?/, '') };
}

function selectorIn(before: string): string {
  return /[^{};]*$/.exec(before.slice(-LONGEST_SELECTOR))?.[0].trim() ?? '';
}

/** Whether the declarations of the rule share lines with each other or with its braces. */
function isCrowded(masked: string): boolean {
  return /(?:^|;)[ \t]*[^\s]|\S[ \t]*$/.test(skeleton(masked));
}

export function declarationsIn(code: Code, slots: Slot[]): Names | undefined {
  const { opener, line = 0, column = 0, end } = code.outline.parent[slots[0].start] ?? {};
  if (opener !== '{' || !end) return undefined;
  const shapes = slots.map((slot) => code.skeleton(slot, 2000));
  const sharesLines =
    column < code.outline.codeEnd[line] ||
    code.hangingCloser(slots[0].start) ||
    shapes.some((shape) => /;./.test(shape));
  const lacksEnd = code.endingsOf(slots).slice(0, -1).some(isOpen);
  return sharesLines || lacksEnd
    ? undefined
    : { path: [selectorIn(code.lines[line].slice(0, column - 1))], names: shapes.map(nameOf) };
}

export function crowdedRulesIn(
  document: ScannedText,
  grammar: Grammar,
  onLeft: (line: number, why: string) => void,
): Mapping[] {
  const lists = new CommaLists(document.lines, document.outline(grammar.scan));
  const deep = lists.outline.isTooDeep.indexOf(1);
  if (deep >= 0) throw tooDeep(deep);
  const { joined } = lists;
  const masked = lists.masked();
  const pairs = pairsIn(masked);
  const whole = { text: joined.text, masked, pairs, content: { start: 0, end: masked.length }, tags: [] };
  return [...pairs].flatMap(([open, close]): Mapping[] => {
    if (masked[open] !== '{' || !isCrowded(masked.slice(open + 1, close))) return [];
    const parts = splitAt(whole, ';', { start: open + 1, end: close });
    const entries = parts.map((part) => trimmed(masked, part));
    const [[first], [last]] = [joined.positionOf(open), joined.positionOf(close)];
    if (entries.length < 2) return [];
    const rest = joined.text.slice(open + 1, close);
    if (
      /\/[*/]/.test(rest) &&
      rest.replace(/\s/g, '').length !== masked.slice(open + 1, close).replace(/\s/g, '').length
    ) {
      onLeft(first, 'has comments and several declarations on one line');
      return [];
    }
    const shapes = entries.map(({ start, end }) => skeleton(masked.slice(start, end)));
    const texts = entries.map(({ start, end }) => joined.text.slice(start, end));
    return [
      {
        items: entries,
        lines: { start: first, end: last + 1 },
        // What follows a nested rule's brace is in the same part.
        named: {
          path: [selectorIn(joined.text.slice(Math.max(0, open - LONGEST_SELECTOR), open))],
          names: shapes.map((shape) => (/[^#]\{/.test(shape) ? undefined : nameOf(shape))),
        },
        constraints: () =>
          constraintsOnLines(['a {', ...texts.map((text) => `  ${text.replaceAll('\n', ' ')};`), '}'], grammar),
      },
    ];
  });
}
