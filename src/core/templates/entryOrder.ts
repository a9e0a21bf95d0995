// The order that one path's entries give to a mapping's names.
import { bareList } from '../lists/list';
import type { Context } from '../keys/context';
import type { PathEntry } from '../keys/key';
import { keyReader } from '../keys/keyReader';
import { ranksByCodePoint } from '../keys/order/byteKeys';
import { breakTies, ranksOfNumbers, type Ranks } from '../keys/order/ranks';
import { UNLISTED, UNLISTED_SORTED } from '../keys/templateFinder';
import type { TypeName } from '../keys/types';
import { scriptKeys } from '../languages/packageJson';
import { isRecord } from '../util/collections';
import { compilePattern, mapWatched } from '../util/patterns';
import { fits, literalsOf } from './paths';

/** Gives ranks for the names; nothing leaves the mapping as it is. */
export type EntryOrder = (names: { name: string; alias?: string }[]) => Ranks | undefined;

function ranksByName(names: string[], as: TypeName | 'scripts' | undefined, context: Context): Ranks {
  if (as === 'scripts') return ranksByCodePoint(scriptKeys(names));
  return keyReader({ as }, context).ranks(bareList(names, () => 0));
}

export function entryOrder(given: PathEntry[], context: Context): EntryOrder {
  const entries = given.map((entry) => (entry === UNLISTED_SORTED ? { sorted: UNLISTED } : entry));
  const exact = new Map<string, number>();
  const wildcards: { literals: string[]; rank: number }[] = [];
  const patterns: { source: string; pattern: RegExp; rank: number }[] = [];
  let unlisted = entries.length;
  entries.forEach((entry, rank) => {
    if (isRecord(entry) && 'regex' in entry)
      return patterns.push({ source: entry.regex, pattern: compilePattern(entry.regex), rank });
    for (const text of isRecord(entry) ? [entry.sorted] : [entry].flat()) {
      const literals = literalsOf(text);
      if (text === UNLISTED) unlisted = rank;
      else if (literals.length > 1) wildcards.push({ literals, rank });
      else if (!exact.has(literals[0])) exact.set(literals[0], rank);
    }
    return undefined;
  });
  // Of two wildcards that fit, the one that spells out more wins.
  wildcards.sort((a, b) => b.literals.join('').length - a.literals.join('').length);

  function ranksOf(names: Parameters<EntryOrder>[0]): number[] {
    const ranks = names.map(
      ({ name, alias = name }) =>
        exact.get(name) ?? exact.get(alias) ?? wildcards.find(({ literals }) => fits(literals, name))?.rank,
    );
    for (const { source, pattern, rank } of patterns)
      mapWatched(
        context.watch,
        source,
        names.map(({ name }) => name),
        (name, at) => (ranks[at] ??= pattern.test(name) ? rank : undefined),
      );
    // YAML's merge key opens its mapping.
    return ranks.map((rank, at) => rank ?? (names[at].name === '<<' ? -1 : unlisted));
  }

  return (names) => {
    const ranks = ranksOf(names);
    const within = new Int32Array(names.length);
    for (const rank of new Set(ranks)) {
      const entry = entries[rank];
      if (!isRecord(entry) || !('sorted' in entry)) continue;
      const own = names.map((_, at) => at).filter((at) => ranks[at] === rank);
      ranksByName(
        own.map((at) => names[at].name),
        entry.as,
        context,
      ).forEach((found, nth) => (within[own[nth]] = found));
    }
    return breakTies(ranksOfNumbers(ranks), within);
  };
}
