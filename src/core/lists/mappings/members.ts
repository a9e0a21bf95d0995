// The members of a class, as a mapping. A method is called `add()`, any constructor `constructor()`, and an inner type `Node{}`.
import type { Code, Range } from '../blocks/code';
import type { Grammar } from '../blocks/grammar';
import { innermostLead } from '../cursor/framing';
import { ownerOf, memberOf } from '../cursor/members';
import { listOfSlots, rulingOf } from '../cursor/ruling';
import type { Names, EntryName } from '../list';
import type { Slot } from '../slots';

// The order of an enum's values shows wherever they are listed, compared or numbered.
const ENUM = /\benum\b|\(\s*(?:\w+,\s*)?(?:\w+\.)?\w*(?:Enum|Flag|Choices)\s*\):/;

/** Nothing if the blocks are not those of a class or another type. A block that is no declaration has no name. */
export function membersOf(code: Code<Grammar>, range: Range, slots: Slot[]): Names | undefined {
  const found = code.rules.declarations && listOfSlots(code, range, slots, 0);
  const owner = found && ownerOf(code.rules, found);
  if (!found || owner === undefined) return undefined;
  const isEnum = ENUM.test(found.opener === '{' ? `${innermostLead(found.lead)}{` : found.written);
  const { takes } = rulingOf(code.rules, found) ?? {};
  const entryOf = (index: number): EntryName | undefined => {
    const item = found.itemAt(index);
    const member = takes?.(item) ? memberOf(code.rules, owner, item) : undefined;
    if (!member) return undefined;
    const { name, kind } = member;
    if (isEnum && kind !== 'type' && (kind === 'field' || /^\w+\(/.test(item.shape))) return undefined;
    const written = { field: name, constructor: 'constructor()', method: `${name}()`, type: `${name}{}` }[kind];
    return { steps: [written], isMethod: kind === 'method' };
  };
  return { path: [owner], names: slots.map((_, index) => entryOf(index)) };
}
