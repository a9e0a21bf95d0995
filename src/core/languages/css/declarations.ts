// The declarations of each rule, as mappings.
import { checkDepth, type Code } from '../../lists/blocks/code';
import { isOpen } from '../../lists/blocks/regroupings';
import type { InlineList } from '../../lists/inline/inlineList';
import { splitAt } from '../../lists/inline/items';
import { Passage } from '../../lists/inline/passage';
import type { MappingFinder } from '../../lists/language';
import type { EntryName, Names } from '../../lists/list';
import type { Slot } from '../../lists/slots';
import { skeleton } from '../../util/masked';
import { trimmed } from '../../util/span';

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

/** The rules whose declarations share lines. */
export const crowdedRulesIn: MappingFinder = (code, onLeft) => {
  checkDepth(code);
  const joined = new Passage(code);
  const whole = joined.line();
  const { masked } = whole;
  return [...whole.pairs].flatMap(([open, close]): InlineList[] => {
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
    const named = {
      path: [selectorIn(joined.text.slice(Math.max(0, open - LONGEST_SELECTOR), open))],
      // What follows a nested rule's brace is in the same part.
      names: shapes.map((shape) => (/[^#]\{/.test(shape) ? undefined : nameOf(shape))),
    };
    return [joined.listOf(entries, { lines: { start: first, end: last + 1 }, named })];
  });
};
