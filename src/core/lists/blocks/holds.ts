// General rules for orders that carry meaning.
import { firstIndex } from '../../util/collections';
import { clip, quote } from '../../util/wording';
import type { Constraint } from '../list';
import type { Slot } from '../slots';
import { SPREAD } from '../spread';
import type { Code, LineTest } from './code';
import type { Grammar, Hold, ItemTexts } from './grammar';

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
      const isAtSpread = SPREAD.test(code.head(slot.start));
      return [index, index + 1].map((item) => ({ item, why, isAtSpread }));
    });
}

/** What a template sets, or glues to its neighbour, depends on its place. */
export const pinnedStay: Hold = (code, slots) => {
  const { pinned } = code.outline;
  const holdsOne = (_: Code, { top, end }: Slot): boolean =>
    pinned[firstIndex(pinned.length, (at) => pinned[at] >= top)] < end;
  return pinned.length > 0 ? staysIf(holdsOne, 'the template around it depends on that')(code, slots) : [];
};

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
    const isLater = slots.map(({ start }) => later.test(code.skeleton({ start, end: start + 1 }, 200)));
    const first = isLater.indexOf(true);
    return first > 0 && !isLater.includes(false, first) ? [{ item: first, why: (): string => why }] : [];
  };
}

/** The items that have one of their names in common keep their order. `explain` words that for two of them. */
export function repeatsAmong(
  count: number,
  namesOf: (item: number) => string | string[] | undefined,
  explain?: (after: number, item: number) => string,
): Constraint[] {
  const lastOf = new Map<string, number>();
  const constraints: Constraint[] = [];
  function add(name: string, item: number): void {
    const after = lastOf.get(name) ?? item;
    const isKnown = constraints.at(-1)?.item === item && constraints.at(-1)?.after === after;
    if (after < item && !isKnown)
      constraints.push({
        item,
        after,
        why: () => explain?.(after, item) ?? `the repeats of ${quote(name)} keep their order`,
      });
    lastOf.set(name, item);
  }
  for (let item = 0; item < count; item++) {
    const names = namesOf(item) ?? [];
    if (typeof names === 'string') add(names, item);
    else for (const name of names) add(name, item);
  }
  return constraints;
}

/** `namesOf` is given how an item opens. */
export function repeatsKeepOrder(namesOf: (head: string) => string | string[] | undefined, where?: LineTest): Hold {
  return (code, slots) =>
    where?.(code, slots[0].start) === false
      ? []
      : repeatsAmong(slots.length, (item) => namesOf(code.head(slots[item].start)));
}

const QUOTED_KEY = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'/.source;
const BARE_KEY = /[.:]?([\p{L}\p{N}_$@][\p{L}\p{N}_$.-]*)/u.source;
// `"port": `, `["port"] = `, `'port' => `, `:port => `, `"port" to `
const AFTER_QUOTED = new RegExp(String.raw`^\[?(?:${QUOTED_KEY})\]?\s*(?:\??:(?!:)|=(?!=)|to\b|->)`);
// `port: `, `.port = `, `[PORT]: `. In `x => x + 1` the name is a parameter, and in `has :size` a call.
const AFTER_BARE = new RegExp(
  String.raw`^\[?${BARE_KEY}\]?\s*(?:\??:(?![:=/])(?<!\s:(?=\w))|=(?![=>~])|(?<=^(?::\w+|[A-Z\d]\w*)\s*)=>)`,
  'u',
);

/** The key that an entry sets, without its quotes. */
export function keyOfEntry(head: string): string | undefined {
  if (!/[:=>]| to\b/.test(head)) return undefined;
  const bare = AFTER_BARE.exec(head);
  if (bare) return bare[1];
  const quoted = AFTER_QUOTED.exec(head);
  return quoted?.[1] ?? quoted?.[2];
}

function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash || 1;
}

/** In a mapping the last of two equal keys wins. */
function keysKeepOrder(count: number, keyOf: (item: number) => string | undefined): Constraint[] {
  // A map of every key would cost a fifth of a large sort, so only those whose hash repeats get into one.
  const hashes = new Int32Array(count);
  for (let item = 0; item < count; item++) {
    const key = keyOf(item);
    if (key !== undefined) hashes[item] = hashOf(key);
  }
  const repeated = new Set(hashes.toSorted().filter((hash, at, all) => hash !== 0 && hash === all[at + 1]));
  if (repeated.size === 0) return [];
  const repeats = repeatsAmong(count, (item) => (repeated.has(hashes[item]) ? keyOf(item) : undefined));
  return repeats.map((constraint) => ({ ...constraint, isSameKey: true }));
}

export function noneMoves(count: number, reason: string): Constraint[] {
  return Array.from({ length: count }, (_, item) => ({ item, why: () => reason }));
}

/** What the items' own texts show: the language's text holds, and that the repeats of a key keep their order. */
export function textConstraints(rules: Grammar | undefined, items: ItemTexts, keyOf = keyOfEntry): Constraint[] {
  const repeats = keysKeepOrder(items.heads.length, (item) => keyOf(items.heads[item]));
  return (rules?.textHolds ?? []).flatMap((hold) => hold(items)).concat(repeats);
}
