// General rules for orders that carry meaning.
import { skeleton } from '../../text/skeleton';
import { clip, quote } from '../../text/wording';
import type { Constraint } from '../list';
import type { Slot } from '../slots';
import type { Code, LineTest } from './code';
import type { Hold } from './grammar';

/** An item as a message names it. */
export function named(code: Code, { start }: Slot): string {
  return quote(
    clip(
      code
        .text({ start, end: start + 1 })
        .trim()
        .slice(0, 80)
        .replace(/[\s,;{]+$/, ''),
      32,
    ),
  );
}

/** The items that pass the test stay, and no other passes them. */
export function staysIf(test: (code: Code, slot: Slot, index: number, slots: Slot[]) => boolean, reason = ''): Hold {
  return (code, slots) =>
    slots.flatMap((slot, index) => {
      if (!test(code, slot, index, slots)) return [];
      const why = (): string => `${named(code, slot)} stays in place${reason && `, since ${reason}`}`;
      return [
        { item: index, why },
        { item: index + 1, why },
      ];
    });
}

/** `opening` is tried on how an item opens, and `where` on the list's first line. */
export function stays(opening: RegExp, where?: LineTest): Hold {
  const hold = staysIf((code, { start }) => opening.test(code.head(start)));
  return (code, slots) => (where?.(code, slots[0].start) === false ? [] : hold(code, slots));
}

export const inParentheses: LineTest = (code, line) => code.bracket(line) === '(';

/** Where all the items whose skeleton matches `later` come after the others, they go on doing so. */
export function kindsKeepOrder(later: RegExp, why: string, where?: LineTest): Hold {
  return (code, slots) => {
    if (where?.(code, slots[0].start) === false) return [];
    const isLater = slots.map(({ start }) => later.test(skeleton(code.head(start))));
    const first = isLater.indexOf(true);
    return first > 0 && !isLater.includes(false, first) ? [{ item: first, why: (): string => why }] : [];
  };
}

/** `nameOf` is given how an item opens. */
export function repeatsKeepOrder(nameOf: (head: string) => string | undefined, where?: LineTest): Hold {
  return (code, slots) => {
    if (where?.(code, slots[0].start) === false) return [];
    const lastOf = new Map<string, number>();
    const constraints: Constraint[] = [];
    slots.forEach(({ start }, item) => {
      const name = nameOf(code.head(start));
      if (name === undefined) return;
      const after = lastOf.get(name);
      if (after !== undefined)
        constraints.push({ item, after, why: () => `the repeats of ${quote(name)} keep their order` });
      lastOf.set(name, item);
    });
    return constraints;
  };
}
