// The members of a class, as a mapping. A method is called `add()`, any constructor `constructor()`, and an inner type `Node{}`.
import type { Code, Range } from '../blocks/code';
import type { Grammar } from '../blocks/grammar';
import { innermostLead } from '../cursor/framing';
import { listOfSlots, rulingOf } from '../cursor/ruling';
import type { Names, EntryName } from '../list';
import { type Name, nameIn } from '../names';
import type { Slot } from '../slots';

// The order of an enum's values shows wherever they are listed, compared or numbered.
const ENUM = /\benum\b|\(\s*(?:\w+,\s*)?(?:\w+\.)?\w*(?:Enum|Flag|Choices)\s*\):/;

/** Nothing if the blocks are not those of a class or another type. A block that is no declaration has no name. */
export function membersOf(code: Code<Grammar>, range: Range, slots: Slot[]): Names | undefined {
  const { declarations, names } = code.rules;
  const found = declarations && listOfSlots(code, range, slots, 0);
  const head = found && innermostLead(found.lead) + (found.opener === '{' ? '{' : '');
  if (!found || !head || found.separator !== '\n' || !declarations.type.test(head)) return undefined;
  const nameOf = (text: string): Name | undefined => nameIn(text, { names, grammar: code.rules });
  const { start, end } = nameOf(head) ?? {};
  const owner = head.slice(start, end);
  const isEnum = ENUM.test(found.opener === '{' ? head : found.written);
  const { takes } = rulingOf(code.rules, found) ?? {};
  const entryOf = (index: number): EntryName | undefined => {
    const item = found.itemAt(index);
    const name = takes?.(item) ? nameOf(item.text) : undefined;
    if (!name) return undefined;
    const own = item.text.slice(name.start, name.end);
    if (declarations.type.test(item.shape.replace(/\(\)/g, '').split('=')[0])) return { steps: [`${own}{}`] };
    const isMethod = /^[?!]?\s*[<(]/.test(item.text.slice(name.end)) || declarations.method.test(item.shape);
    if (isEnum && (!isMethod || /^(?:indirect )?case\b|^\w+\(/.test(item.shape))) return undefined;
    if (!isMethod) return { steps: [own] };
    return { steps: [own === owner || declarations.maker.test(own) ? 'constructor()' : `${own}()`] };
  };
  return { path: [owner], names: slots.map((_, index) => entryOf(index)) };
}
