// The mappings of formats whose entries are whole blocks with a key, such as gettext's messages or Android's strings.
import { MAX_NESTING, tooDeep } from '../../util/limits';
import { childRange, isUnder } from '../blocks/children';
import type { Code, Range } from '../blocks/code';
import type { Grammar } from '../blocks/grammar';
import { siblingsIn } from '../blocks/split';
import type { KeyedMapping, Path } from '../list';
import type { Slot } from '../slots';

/** In the order in which they open. A block without a key, such as `<resources>`, adds no step to the paths inside it. */
export function keyedBlocks(code: Code<Grammar>, keyOf: NonNullable<Grammar['keyOfBlock']>): KeyedMapping[] {
  const mappings: KeyedMapping[] = [];
  function read(range: Range, lists: Slot[][], path: Path, depth: number): void {
    if (depth > MAX_NESTING) throw tooDeep(range.start);
    const mapping: KeyedMapping = { path, names: [], starts: [] };
    mappings.push(mapping);
    for (const slot of lists.flat()) {
      const key = keyOf(code, slot);
      if (key !== undefined) {
        mapping.names.push({ steps: [key] });
        mapping.starts.push([slot.start, code.lines[slot.start].search(/\S/)]);
      }
      if (slot.end - slot.start < 3) continue;
      const inner = childRange(code, range, slot);
      const children = siblingsIn(code, inner).lists.filter(([{ start }]) => isUnder(code, slot, inner, start));
      read(inner, children, key === undefined ? path : [...path, key], depth + 1);
    }
  }
  const whole = { start: 0, end: code.lines.length };
  read(whole, siblingsIn(code, whole).lists, [], 0);
  return mappings.filter(({ names }) => names.length > 0);
}
