// The mappings of formats whose entries are whole blocks with a key, such as gettext's messages or Android's strings.
import { MAX_NESTING, tooDeep } from '../../util/limits';
import { childRange, isUnder } from '../blocks/children';
import type { Code, Range } from '../blocks/code';
import type { Grammar } from '../blocks/grammar';
import { siblingsIn } from '../blocks/split';
import type { KeyedMapping, Path } from '../list';
import type { Slot } from '../slots';

const NOT_TRANSLATED = /\stranslat(?:able=["']false|e=["']no)\b/;
// Each of the files in one XLIFF has units of its own.
const FILE = /^\s*<file\s(?:[^>]*\s)?(?:original|id)=["']([^"']*)/;

/** Where elements of two kinds have one name, as a `<string>` and a `<plurals>` may, the key says which. */
function toldApart(code: Code<Grammar>, slots: Slot[], keys: (string | undefined)[]): (string | undefined)[] {
  const elements = slots.map(({ start }) => /^<([\w-]+)/.exec(code.head(start))?.[1]);
  const elementsOf = new Map<string | undefined, Set<string | undefined>>();
  keys.forEach((key, at) => elementsOf.set(key, (elementsOf.get(key) ?? new Set()).add(elements[at])));
  return keys.map((key, at) =>
    key !== undefined && elementsOf.get(key)?.size !== 1 && elements[at] !== 'string'
      ? `${key} (${elements[at]})`
      : key,
  );
}

/** In the order in which they open. A block without a key, such as `<resources>`, adds no step to the paths inside it. */
export function keyedBlocks(code: Code<Grammar>, keyOf: NonNullable<Grammar['keyOfBlock']>): KeyedMapping[] {
  const mappings: KeyedMapping[] = [];
  function read(range: Range, lists: Slot[][], path: Path, depth: number): void {
    if (depth > MAX_NESTING) throw tooDeep(range.start);
    const mapping: Required<KeyedMapping> = { path, names: [], starts: [], dividers: [] };
    mappings.push(mapping);
    const slots = lists.flat();
    const keys = toldApart(
      code,
      slots,
      slots.map((slot) => keyOf(code, slot)),
    );
    const listStarts = new Set(lists.map(([first]) => first));
    let previous: Slot | undefined;
    for (const [at, slot] of slots.entries()) {
      const key = keys[at];
      if (key !== undefined) {
        if (previous && (previous !== slots[at - 1] || listStarts.has(slot)))
          mapping.dividers.push({ line: code.next[previous.end - 1], above: mapping.names.length });
        previous = slot;
        mapping.names.push({
          steps: [key],
          ...(NOT_TRANSLATED.test(code.lines[slot.start].slice(0, 400)) && { isOptional: true }),
        });
        mapping.starts.push([slot.start, code.lines[slot.start].search(/\S/)]);
      }
      if (slot.end - slot.start < 3) continue;
      const inner = childRange(code, range, slot);
      const children = siblingsIn(code, inner).lists.filter(([{ start }]) => isUnder(code, slot, inner, start));
      const step = key ?? (slots.length > 1 ? FILE.exec(code.lines[slot.start].slice(0, 400))?.[1] : undefined);
      read(inner, children, step === undefined ? path : [...path, step], depth + 1);
    }
  }
  const whole = { start: 0, end: code.lines.length };
  read(whole, siblingsIn(code, whole).lists, [], 0);
  return mappings.filter(({ names }) => names.length > 0);
}
