// The fields of a class whose order matters.
import type { Code } from '../../lists/blocks/code';
import { withoutBodies, namesIn } from '../../lists/blocks/definitions';
import type { Grammar, Hold } from '../../lists/blocks/grammar';
import { repeatsAmong, named } from '../../lists/blocks/holds';
import { siblingsIn } from '../../lists/blocks/split';
import { leadAt } from '../../lists/cursor/framing';
import type { Constraint } from '../../lists/list';
import { membersOf } from '../../lists/mappings/members';
import { nameIn } from '../../lists/names';
import type { Slot } from '../../lists/slots';
import { lazy } from '../../util/lazy';

// `size()`, `Cart<T> make()`, but not the field `size = count()` or the function pointer `(*size)()`.
const FUNCTION = /^[^=]*[\w>]\s?\(\)(?!\()/;
// What runs only later: a lambda, a function, the getter of a property, or the methods of `new Reader() {`.
const DEFERRED = /[=-]>|(?<=\bnew [\w.<>]{1,80}\(\)) \{$|\b(?:function|def|lambda|proc|lazy|get)\b/;

/** The text that opens the type around a line, with its attributes, and the line that closes it. */
function typeAround(code: Code, line: number): string {
  const frame = code.outline.parent[line];
  if (frame?.opener !== '{') return '';
  const brace = code.masked({ start: frame.line, end: frame.line + 1 }).lastIndexOf('{');
  return `${leadAt(code as Code<Grammar>, frame.line, brace).written}\n${frame.end ? code.head(frame.end.line) : ''}`;
}

/** In a type that `isOrdered`, the members that pass `isHeld` keep their order. It is given their skeletons. */
export function membersKeepOrder(
  isOrdered: (type: string, shapes: () => string[]) => boolean,
  isHeld: (shape: string) => boolean,
  why: string,
): Hold {
  return (code, slots) => {
    const shapes = lazy(() => slots.map((slot) => code.skeleton(slot, 400)));
    if (!isOrdered(typeAround(code, slots[0].start), shapes)) return [];
    return repeatsAmong(
      slots.length,
      (item) => (isHeld(shapes()[item]) ? 'member' : undefined),
      () => why,
    );
  };
}

/** `type` tells a type that is laid out in memory, or constructed, in the order of its fields. */
export function laidOutFields(type: RegExp): Hold {
  return membersKeepOrder(
    (written) => type.test(written),
    (shape) => !FUNCTION.test(shape) && !/\b(?:static|class|enum)\b/.test(shape),
    'the fields keep their order, since the layout of their type depends on it',
  );
}

/** The names of all the methods of the class around these blocks, whether or not they are among them. */
function methodsAround(code: Code<Grammar>, slots: Slot[]): Set<string> {
  const frame = code.outline.parent[slots[0].start];
  const body = frame && { start: frame.line + 1, end: frame.end?.line ?? code.outline.reach[frame.line] };
  const all = body ? siblingsIn(code, body).lists.flat() : slots;
  const names = all.map(({ start }) => {
    const head = code.head(start);
    const name = nameIn(head, { names: code.rules.names, grammar: code.rules });
    const isMethod = name && (/^\s*[<(]/.test(head.slice(name.end)) || code.rules.declarations?.method.test(head));
    return isMethod ? head.slice(name.start, name.end) : '';
  });
  return new Set(names);
}

/** A method may read any field, so a field whose value calls one, or hands `this` on, passes no other field. */
export const callingFieldsStay: Hold = (own, slots) => {
  const code = own as Code<Grammar>;
  const isInBody = code.outline.parent[slots[0].start] !== undefined && code.ending(slots[0]) !== ',';
  const range = { start: slots[0].top, end: slots[slots.length - 1].end };
  const members = isInBody ? membersOf(code, range, slots)?.names : undefined;
  if (!members) return [];
  const methods = lazy(() => methodsAround(code, slots));
  const isCalling = (slot: Slot): boolean => {
    const eager = withoutBodies(code.masked(slot), DEFERRED);
    const value = eager.includes('=') ? eager.slice(eager.indexOf('=')) : '';
    return /\bthis\b(?![.?!]|->)/.test(value) || namesIn(value).some((name) => methods().has(name));
  };
  const fields = slots.flatMap((_, item) => (/[)}]$/.test(String(members[item]?.steps[0])) ? [] : [item]));
  const constraints: Constraint[] = [];
  // The fields since the last one that calls, and that one itself.
  let earlier: number[] = [];
  let caller: number | undefined;
  for (const item of fields) {
    const calls = isCalling(slots[item]);
    const cause = calls ? item : caller;
    const why = (): string =>
      `${named(code, slots[cause as number])} passes no other field, since it may use any through a method`;
    for (const after of calls ? earlier : earlier.slice(0, Number(caller !== undefined)))
      constraints.push({ item, after, why });
    if (calls) [earlier, caller] = [[], item];
    earlier.push(item);
  }
  return constraints;
};
