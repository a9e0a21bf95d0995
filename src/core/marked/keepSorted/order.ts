// keep-sorted's order of items.
import type { Item } from './items';
import type { Options } from './options';
import { compareTexts, joinLines, longestPrefix, toLower, trimLeft } from './text';

interface Part {
  /** Its place in `prefix_order`. */
  rank: number;
  /** With `numeric`, every second run is digits, without leading zeros. */
  runs: string[];
}

interface Keyed {
  item: Item;
  /** For each pattern, its parts if it matches. */
  keys: (Part[] | undefined)[];
  text: string;
  comments: string;
}

function partOf(text: string, isFirst: boolean, options: Options): Part {
  const { prefix_order: order, ignore_prefixes: ignored } = options;
  const rank = isFirst ? longestPrefix(text, order, options.case) : 0;
  const prefix = ignored[longestPrefix(text, ignored, options.case)] as string | undefined;
  const bare = prefix === undefined ? text : trimLeft(trimLeft(text).slice(prefix.length));
  const folded = options.case ? bare : toLower(bare);
  const runs = options.numeric
    ? folded.split(/(\d+)/).map((run, at) => (at % 2 === 1 ? run.replace(/^0+/, '') : run))
    : [folded];
  if (runs.length > 1 && runs.at(-1) === '') runs.pop();
  return { rank: rank < 0 ? order.length : rank, runs };
}

function compareLists<Value>(
  a: Value[],
  b: Value[],
  compare: (first: Value, second: Value, at: number) => number,
): number {
  for (let at = 0; at < Math.min(a.length, b.length); at++) {
    const order = compare(a[at], b[at], at);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function compareRuns(a: string, b: string, at: number): number {
  return (at % 2 === 1 && a.length - b.length) || compareTexts(a, b);
}

function compareKeys(a: Part[] | undefined, b: Part[] | undefined): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return compareLists(
    a,
    b,
    (first, second) => first.rank - second.rank || compareLists(first.runs, second.runs, compareRuns),
  );
}

function compareItems(a: Keyed, b: Keyed): number {
  return (
    Number(a.item.content.length === 0) - Number(b.item.content.length === 0) ||
    compareLists(a.keys, b.keys, compareKeys) ||
    compareTexts(a.text, b.text) ||
    compareTexts(a.comments, b.comments)
  );
}

export function sortedItems(items: Item[], options: Options): Item[] {
  const contents = items.map(({ content }) => content.map(({ text }) => trimLeft(text)));
  const found = options.by_regex.map((pattern) => pattern.partsOfEach(contents.map((lines) => lines.join('\n'))));
  const keyed = items.map((item, index): Keyed => {
    const text = joinLines(contents[index]);
    const parts =
      found.length > 0 ? found.map((each) => each[index]?.map((part) => joinLines(part.split('\n')))) : [[text]];
    const keys = parts.map((own) => own?.map((part, at) => partOf(part, at === 0, options)));
    return { item, keys, text, comments: item.comments.map((line) => line.text).join('\n') };
  });
  const direction = options.order === 'desc' ? -1 : 1;
  return keyed.sort((a, b) => direction * compareItems(a, b)).map(({ item }) => item);
}
