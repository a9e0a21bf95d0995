// The order that a list's own people use: their tool's, or else the one that the list nearly has.
import { bareList, type List } from '../../lists/list';
import type { Scan } from '../../scan/outline';
import { maskedBy } from '../../scan/scannedText';
import type { Context } from '../../keys/context';
import type { Key } from '../../keys/key';
import { keyReader } from '../../keys/keyReader';
import { orderOf } from '../../keys/order/ranks';
import { movesFor } from '../../util/moves';

/** A habit shows in so many items or more, of which at most one in so many is out of place. */
const ITEMS_PER_STRAY = 8;
const LONG_LIST = 500;
const SAMPLE_ITEMS = 48;

/** One way to order a list. */
interface Candidate {
  /** Completes "… go in". */
  name: string;
  /** The items' indices in that order. */
  orderOf: (list: List) => ArrayLike<number>;
  /** The moves that it would need in the file's other lists of this kind. */
  movesElsewhere?: number;
}

interface Habit extends Candidate {
  key: Key;
}

interface Tried<One extends Candidate> {
  closest: One;
  order: ArrayLike<number>;
  moves: number;
}

const SUBJECTS = { modules: 'imports', names: 'imported names', dependencies: 'dependencies' };

const WAYS: [name: string, key: Key][] = [
  ['natural order', {}],
  ['alphabetical order', { as: 'text' }],
  ['the order of their code points', { as: 'codepoint' }],
  ['the order of their code points, ignoring case', { as: 'codepoint', ignoreCase: true }],
  ['alphabetical order, ignoring punctuation', { as: 'text', ignorePunctuation: true }],
];

/** The candidate that needs the fewest moves, and the earliest on a tie. */
function closestOf<One extends Candidate>(candidates: One[], list: List): Tried<One> {
  const tried: Tried<One>[] = [];
  for (const closest of candidates) {
    const order = closest.orderOf(list);
    tried.push({ closest, order, moves: movesFor(order) + (closest.movesElsewhere ?? 0) });
    if (tried[tried.length - 1].moves === 0) break;
  }
  return tried.sort(
    (a, b) => a.moves - b.moves || (a.closest.movesElsewhere ?? 0) - (b.closest.movesElsewhere ?? 0),
  )[0];
}

function withoutComments(scan: Scan, text: string): string {
  return maskedBy(scan, text).replace(/\x01+/g, ({ length }, at: number) => text.slice(at, at + length));
}

/** The orders of the tools that write such lists, the default first. */
function toolOrders({ imports, language: { grammar } }: Context): Candidate[] {
  if (!imports || !grammar?.importOrders) return [];
  const orders = grammar.importOrders.toSorted(
    (a, b) => Number(b.name === imports.named) - Number(a.name === imports.named),
  );
  return orders.flatMap(({ name, compare = compareCodeUnits, [imports.kind]: keyOf }) => {
    if (!keyOf) return [];
    const orderOfCodes = (codes: string[]): number[] => {
      const keys = codes.map(keyOf);
      return keys.map((_, index) => index).sort((a, b) => compare(keys[a], keys[b]));
    };
    return {
      name,
      orderOf: ({ texts }) => orderOfCodes(texts.map((text) => withoutComments(grammar.scan, text).trim())),
      movesElsewhere: imports.others.reduce((sum, codes) => sum + movesFor(orderOfCodes(codes)), 0),
    };
  });
}

function compareCodeUnits(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Each way by the items' names, as people sort, and by their whole text, as `sort` and editors do. The `usual` one is the first. */
function habitsIn(list: List, context: Context, usual: Key): Habit[] {
  const habitOf = (name: string, key: Key): Habit => ({
    name,
    key,
    orderOf: (own) => orderOf([{ ranks: keyReader(key, context).ranks(own) }]),
  });
  const own = context.language.habitsOf?.(list.texts[0]?.slice(0, 400) ?? '') ?? [];
  const all = [
    ...WAYS.map(([name, way]) => habitOf(name, { name: true, ...way })),
    ...WAYS.map(([name, way]) => habitOf(`${name}, by their whole text`, way)),
    ...own.map(([name, way]) => habitOf(name, way)),
  ];
  const first = all[usual.name ? 0 : WAYS.length];
  return [first, ...all.filter((habit) => habit !== first)];
}

function partOf(list: List, indices: number[]): List {
  const { dialect, formatting, titles } = list;
  const texts = indices.map((index) => list.texts[index]);
  return { ...bareList(texts, () => 0), dialect, formatting, titles: titles && indices.map((index) => titles[index]) };
}

/** Items from all over a long list. With an `order`, also the neighbours that it would swap. */
function sampleOf(list: List, order: ArrayLike<number> = []): List {
  const count = list.texts.length;
  const stride = Math.ceil(count / SAMPLE_ITEMS);
  const indices = new Set(Array.from({ length: Math.floor(count / stride) }, (_, nth) => nth * stride));
  for (let position = 1; position < order.length && indices.size < 2 * SAMPLE_ITEMS; position++)
    if (order[position] < order[position - 1]) indices.add(order[position]).add(order[position - 1]);
  return partOf(
    list,
    [...indices].sort((a, b) => a - b),
  );
}

/** Sorting a long list in every order would be slow, so samples choose the one or two that are tried. */
function closestBySamples(habits: Habit[], list: List): Tried<Habit> | undefined {
  const spread = sampleOf(list);
  const guess = closestOf(habits, spread);
  if (guess.moves * 3 > spread.texts.length) return undefined;
  const tried = closestOf([guess.closest], list);
  // What the guess gets wrong may be right in an order that differs from it only there.
  const rival = tried.moves > 0 ? closestOf(habits, sampleOf(list, tried.order)).closest : guess.closest;
  return rival === guess.closest
    ? tried
    : closestOf(
        habits.filter((habit) => habit === rival || habit === guess.closest),
        list,
      );
}

/** The order that the list nearly has. Where it has none, or on a tie, the natural order by the `usual` key. */
export function findHabit(
  list: List,
  usual: Key,
  context: Context,
): Omit<Tried<Habit>, 'moves'> & { isUsual: boolean } {
  const count = list.texts.length;
  const habits = habitsIn(list, context, usual);
  const found =
    count < ITEMS_PER_STRAY ? undefined : count > LONG_LIST ? closestBySamples(habits, list) : closestOf(habits, list);
  if (found && (found.closest === habits[0] || found.moves * ITEMS_PER_STRAY <= count))
    return { ...found, isUsual: found.closest === habits[0] };
  return { closest: habits[0], order: habits[0].orderOf(list), isUsual: true };
}

/** Gives a list's order for a sort that was told no key. Nothing if it is to descend, and no tool has an order for it. */
export function ownOrderFinder(context: Context, isDescending = false): Candidate['orderOf'] | undefined {
  const tools = toolOrders(context);
  if (tools.length > 0)
    return (list) => {
      // An order that is only a habit must show in as many items as any other habit.
      const habits = list.texts.length < ITEMS_PER_STRAY ? [] : habitsIn(list, context, {}).slice(2 * WAYS.length);
      const tried = closestOf([...tools, ...habits], list);
      const isShown = tools.includes(tried.closest) || tried.moves * ITEMS_PER_STRAY <= list.texts.length;
      const { closest, order } = isShown ? tried : closestOf(tools, list);
      context.note(`${SUBJECTS[context.imports?.kind ?? 'modules']} go in ${closest.name}`);
      return isDescending ? Array.from(order).reverse() : order;
    };
  if (isDescending) return undefined;
  return (list) => {
    // `Opt{…}` names the type of a row, and not the row.
    const areRows =
      list.texts.every((text) => /^\s*&?[A-Z][\w.:]* ?\{/.test(text)) && context.language.grammar?.declarations;
    const { closest, order, isUsual } = findHabit(list, areRows ? {} : { name: true }, context);
    if (!isUsual) context.note(`the items keep to ${closest.name}`);
    return order;
  };
}
