// What has the key of another item, and is still no duplicate of it.
import type { Context } from '../../keys/context';
import { identitiesOfTexts } from '../../keys/order/identities';
import { breakTies, MISSING } from '../../keys/order/ranks';
import type { Constraint, List } from '../../lists/list';
import { nameIn } from '../../lists/names';
import { SPREAD } from '../../lists/spread';
import { hostsOf } from '../../util/hosts';
import { earliestPlaces } from './constraints';

/**
 * Changes the identities so that a title equals nothing, and a comment only another comment. With `byText`, that comment must
 * have the same text: two that mention one address still say different things.
 */
export function setAsidesApart({ asideAt, lineOf, texts }: List, identities: Int32Array, byText: boolean): void {
  const comments = new Map<string | number, number>();
  for (let index = 0; asideAt && index < texts.length; index++) {
    const aside = asideAt(lineOf(index));
    if (!aside || identities[index] === MISSING) continue;
    const sameness = byText ? texts[index].trimEnd() : identities[index];
    if (!comments.has(sameness)) comments.set(sameness, texts.length + index);
    identities[index] = aside === 'fixed' ? MISSING : (comments.get(sameness) as number);
  }
}

/** The identities, but different on each side of a spread. */
export function apartAtSpreads(list: List, identities: Int32Array): Int32Array {
  const hasSpread = list.constraints && list.texts.some((text) => SPREAD.test(text.trimStart()));
  const walls = new Set(
    hasSpread ? list.constraints?.().flatMap(({ item, isAtSpread }) => (isAtSpread ? item : [])) : [],
  );
  let part = 0;
  return walls.size === 0
    ? identities
    : breakTies(
        identities,
        identities.map((_, item) => (part += Number(walls.has(item)))),
      );
}

/** Where the last match wins, a copy is needed if what stands before it may have undone the earlier one. */
export function keepNeededCopies(list: List, first: Int32Array, winner: Int32Array, note: Context['note']): void {
  if (first.every((family, index) => family === index)) return;
  // The same goes for the last value of a key.
  const constraints = (list.constraints?.() ?? []).filter(
    ({ isSameKey, overrides }) => list.lastWins || isSameKey || overrides,
  );
  if (constraints.length === 0) return;
  const earliest = earliestPlaces(first.length, constraints, (item, other) => first[item] === first[other]);
  first.forEach((family, index) => {
    if (earliest[index] <= winner[family]) return;
    winner[family] = index;
    note('a later copy kept instead of the first, since a line between them may override the first');
  });
}

/** What must be left when an item goes in favour of the `kept` one. Each part is a text that names it. */
type Parts = (index: number, kept: number) => string[];

/** Each name of a hosts line, for its IP family. Where two lines share no name, the key is their address, and that is meant. */
export function hostNames({ texts }: List): Parts {
  return (index, kept) => {
    const own = hostsOf(texts[index]);
    const others = own && new Set(hostsOf(texts[kept])?.names);
    return own?.names.some((name) => others?.has(name)) ? own.names.map((name) => `${own.isV6} ${name}`) : [];
  };
}

/** The lines under a bullet, of which the address in its first line says nothing. */
export function subItems({ texts }: List): Parts {
  return (index, kept) =>
    texts[index]
      .split('\n')
      .slice(1)
      .flatMap((line) => (line.trim() ? `${kept} ${line.trim()}` : []));
}

/** Lets each copy stay that has a part which no survivor has. Gives how many those are. */
export function keepOwnParts(keptFor: Int32Array, partsOf: Parts, prefersLast: boolean): number {
  const copies: [index: number, parts: string[]][] = [];
  keptFor.forEach((kept, index) => {
    const parts = kept === index ? [] : partsOf(index, kept);
    if (parts.length > 0) copies.push([index, parts]);
  });
  if (copies.length === 0) return 0;
  const holders = new Map<string, number>();
  keptFor.forEach((kept, index) => kept === index && partsOf(index, index).forEach((part) => holders.set(part, index)));
  let spared = 0;
  for (const [index, parts] of prefersLast ? copies.reverse() : copies) {
    const lacking = parts.filter((part) => !holders.has(part));
    lacking.forEach((part) => holders.set(part, index));
    keptFor[index] = holders.get(lacking.at(0) ?? parts[0]) as number;
    spared += Number(lacking.length > 0);
  }
  return spared;
}

/** Says where a line that stays used a copy that goes, unless the same text still stands above it. */
export function noteLostUses(list: List, keptFor: Int32Array, note: Context['note']): void {
  const isLost = ({ item, after = item, isUse }: Constraint): boolean => {
    const kept = keptFor[after];
    return (
      !!isUse && keptFor[item] === item && kept !== after && (kept > item || list.texts[kept] !== list.texts[after])
    );
  };
  const lost = list.constraints?.().find(isLost);
  if (lost)
    note(
      `line ${list.lineOf(lost.item) + 1} uses the copy that was on line ${list.lineOf(lost.after ?? 0) + 1}, so check it`,
    );
}

/** The identities by name, but different for a prototype, each overload and each line that adds to a variable. */
export function apartBySignature({ texts }: List, identities: Int32Array, { language }: Context): Int32Array {
  const signatureOf = (text: string): string => {
    const rest = text.slice(nameIn(text, language)?.end ?? 0);
    if (/^[\s\w.-]*\+=/.test(rest)) return text;
    return /^\s*[<(]/.test(rest)
      ? text.slice(0, text.length - rest.length) + rest.split('{', 1)[0].replace(/\s+/g, '')
      : '-';
  };
  const signatures = identitiesOfTexts(texts.map(signatureOf));
  return breakTies(identities, signatures);
}
