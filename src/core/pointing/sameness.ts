// The keys for removing duplicates, the safest first, and how many items each would remove.
import { bareList, concatenateLists, type List } from '../lists/list';
import type { Key } from '../keys/key';
import { dedupe } from '../steps/dedupe';
import { unlessRefused } from '../util/refusal';
import { areEntries, identityOf, type Identity } from './identity';
import { Probe, type Candidate } from './probe';
import type { Sample } from './sample';
import { FOLDS, sampleValues, suggestKeys, wholeItemOf, type Suggestion } from './suggest';

// What all the keys that only classify may read between them. A picker opens only once they are counted.
const CHARACTERS_FOR_COUNTS = 100_000;
const FEWEST_COUNTED = 100;
const SIMILAR: Candidate = { key: { as: 'similar' }, name: 'Similar text' };

export interface Removals {
  removed: number;
  /** Set if only this many items were read. */
  among?: number;
}

export interface Sameness {
  suggestions: Suggestion[];
  /** Nothing if the keys do not work on this text. It runs any pattern in them. */
  countRemovals: (keys: Key[]) => Removals | undefined;
}

function itemCount(lists: List[]): number {
  return lists.reduce((sum, { texts }) => sum + texts.length, 0);
}

/** The first items of the lists: as many as have these characters, and the fewest that are worth a count. */
function firstItems(lists: List[], characters: number): List[] {
  let [count, length] = [0, 0];
  return lists.flatMap((list) => {
    let end = 0;
    for (; end < list.texts.length && (length < characters || count < FEWEST_COUNTED); count++)
      length += list.texts[end++].length;
    return end === 0 ? [] : [{ ...list, texts: list.texts.slice(0, end), notes: list.notes?.slice(0, end) }];
  });
}

function countIn(lists: List[], { context }: Probe, by: Key[], across = false): number | undefined {
  return unlessRefused(() => {
    const own = across ? lists : lists.map((list) => ({ ...list, pool: undefined }));
    const run = dedupe.start({ by, keep: 'first' }, { ...context, lists: () => own });
    return own.reduce((sum, list) => sum + list.texts.length - run.apply(list).length, 0);
  });
}

/** What identifies the entries of these lists. Where tables and other lists are mixed, no column can. */
function identityIn(lists: List[], longest: Probe): Identity {
  const isMixed = lists.some(({ heading }) => heading?.replace(/\s/g, '') !== longest.list.heading?.replace(/\s/g, ''));
  const all = lists.length > 0 ? concatenateLists(lists) : longest.list;
  const entries = all.texts.filter((_, index) => !all.asideAt?.(all.lineOf(index)));
  if (!isMixed) return identityOf(longest.of(entries), longest);
  const plain = new Probe({ ...bareList(entries, () => 0), nests: true }, longest.surroundings);
  return identityOf(plain, plain.of([]));
}

/** Whether a later entry overrides an earlier one, so that the last copy is the one that counts. */
export function doesLastWin({ probe }: Sample): boolean {
  return probe.list.lastWins === true || areEntries(probe);
}

export function samenessOf(sample: Sample, probe: Probe): Sameness {
  const { lists, inner = [], isComplete, areAsRun } = sample.forRemoval();
  const { all, trusted } = identityIn(lists.concat(inner), probe);
  // An address is the same at any depth.
  const goesDeep = (keys: Key[]): boolean => inner.length > 0 && keys.some(({ line }) => line === 1);
  const withoutQueries = all
    .filter(({ key }) => key.as === 'url' && sampleValues(probe, key).some((link) => /[?#]/.test(link)))
    .map(({ key, name }) => ({ key: { ...key, ignoreQuery: true }, name: `${name}, ignoring query and fragment` }));
  const whole = wholeItemOf(probe);
  const others = suggestKeys(probe, 'equality').filter(
    ({ key, name }) =>
      !name.startsWith(whole.name) &&
      !all.some((own) => own.name === name.split(', ignoring')[0] || (own.key.name && key.name)),
  );
  const few = firstItems(lists, CHARACTERS_FOR_COUNTS / (others.length + 4));

  const counts = new Map<string, number | undefined>();
  const isThorough = (keys: Key[]): boolean =>
    [whole, ...all, ...withoutQueries].some(({ key }) => JSON.stringify([key]) === JSON.stringify(keys));
  function count(keys: Key[], isOfAll = isThorough(keys)): number | undefined {
    const known = JSON.stringify([keys, isOfAll]);
    if (!counts.has(known))
      counts.set(known, countIn((isOfAll ? lists : few).concat(goesDeep(keys) ? inner : []), probe, keys));
    return counts.get(known);
  }
  const findsMore = ({ key }: Candidate, than: Key): boolean =>
    (count([key], false) ?? 0) > (count([than], false) ?? 0);

  // A key that finds nothing here still goes first if it may in the rest of the text, or under another heading.
  const mayFindElsewhere = (key: Key): boolean =>
    !isComplete || (count([{}]) === 0 && lists.length > 1 && (countIn(lists, probe, [key], true) ?? 0) > 0);
  const leads = trusted && areAsRun && ((count([trusted.key]) ?? 0) > 0 || mayFindElsewhere(trusted.key));
  const folded = FOLDS.map(([how, key]) => ({ key, name: `${whole.name}, ${how}` }));
  // Without their marks, 1.10 and 110 would be the same.
  const hasLetters = probe.list.texts.some((text) => /\p{L}/u.test(text));
  const looser = [...(hasLetters ? folded : []), SIMILAR].filter((each) => findsMore(each, {}));
  const identifying = [...new Set([...(leads ? [trusted] : []), whole, ...all, ...withoutQueries, ...looser])].map(
    ({ key, name }): Suggestion => ({
      key,
      name,
      ...(goesDeep([key]) && { layout: { nested: true } }),
      role: 'identifies',
      samples: sampleValues(probe, key),
    }),
  );

  return {
    suggestions: [...identifying, ...others],
    countRemovals(keys): Removals | undefined {
      const [removed, among] = [count(keys), itemCount(isThorough(keys) ? lists : few)];
      if (removed === undefined || !areAsRun) return undefined;
      return isComplete && among === itemCount(lists) ? { removed } : { removed, among };
    },
  };
}
