import * as v from 'valibot';
import type { Constraint, List } from '../items/list';
import type { Context } from '../keys/context';
import { keyReader, keyReaders, type KeyReader } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import { MISSING } from '../keys/order/ranks';
import { by, keySchema } from '../keys/key';
import { choice, either, optional, options } from '../options/parts';
import { Refusal } from '../support/refusal';
import { graphemes } from '../text/graphemes';
import { counted } from '../text/wording';
import { earliestPlaces } from './constraints';
import { familiesOf } from './families';
import { KeyCount } from './keyCount';
import { adjacent } from './sharedOptions';
import { defineStep, indicesOf, removesSome, type StepRun } from './step';

const survivor = either(
  [
    choice(['first', 'last', 'longest', 'shortest']),
    options({
      max: optional(keySchema, 'Keep the duplicate in which this key is greatest.'),
      min: optional(keySchema, 'Keep the duplicate in which this key is least.'),
    }),
  ],
  '"first", "last", "longest", "shortest", { "max": key } or { "min": key }',
);

/** Each item's claim to survive; the first of the highest wins. */
function merit(
  keep: v.InferOutput<typeof survivor> = 'first',
  context: Context,
): { of: (list: List) => (index: number) => number; keyCount?: KeyCount } {
  if (keep === 'first' || keep === 'last') return { of: () => (index) => (keep === 'last' ? index : 0) };
  if (typeof keep === 'string') {
    return { of: (list) => (index) => graphemes(list.texts[index].trim()).length * (keep === 'longest' ? 1 : -1) };
  }
  const key = keep.max ?? keep.min;
  if (!key || (keep.max && keep.min)) throw new Refusal('"keep" takes exactly one of "max" and "min".');
  const reader = keyReader(key, context);
  const keyCount = new KeyCount(reader);
  const of = (list: List): ((index: number) => number) => {
    const ranks = reader.ranks(list);
    keyCount.add(ranks);
    return (index) => (ranks[index] === MISSING ? -Infinity : ranks[index] * (keep.max ? 1 : -1));
  };
  return { of, keyCount };
}

/** Where the last match wins, a copy is needed if what stands before it may have undone the earlier one. */
function keepNeededCopies(list: List, first: Int32Array, winner: Int32Array, note: Context['note']): void {
  if (first.every((family, index) => family === index)) return;
  // The same goes for the last value of a key.
  const constraints = (list.constraints?.() ?? []).filter(({ isSameKey }) => list.lastWins || isSameKey);
  if (constraints.length === 0) return;
  const earliest = earliestPlaces(first.length, constraints, (item, other) => first[item] === first[other]);
  first.forEach((family, index) => {
    if (earliest[index] <= winner[family]) return;
    winner[family] = index;
    note('a later copy kept instead of the first, since a line between them may override the first');
  });
}

/** The list with `A=1` for `export A=1`, if the key is the name that a line sets. */
function byBareNames(list: List, [{ key }]: KeyReader[], { language }: Context): List {
  const before = language.grammar?.beforeName;
  const isName = key.prefix === '=' || (key.field === 1 && key.delimiter === '=');
  return before && isName ? { ...list, texts: list.texts.map((text) => text.replace(before, '')) } : list;
}

/** Says where a line that stays used a copy that goes, unless the same text still stands above it. */
function noteLostUses(list: List, keptFor: (index: number) => number, note: Context['note']): void {
  const isLost = ({ item, after = item, isUse }: Constraint): boolean => {
    const kept = keptFor(after);
    return (
      !!isUse && keptFor(item) === item && kept !== after && (kept > item || list.texts[kept] !== list.texts[after])
    );
  };
  const lost = list.constraints?.().find(isLost);
  if (lost)
    note(
      `line ${list.lineOf(lost.item) + 1} uses the copy that was on line ${list.lineOf(lost.after ?? 0) + 1}, so check it`,
    );
}

export const dedupe = defineStep({
  about: 'Remove duplicates.',
  options: {
    by,
    adjacent,
    keep: optional(survivor, 'Which duplicate survives. The default is "first".'),
    only: optional(choice(['unique', 'repeated']), 'Keep only what never repeats, or one of each that does.'),
  },
  effect: 'removes',
  goesDeep: true,
  settles: ({ only }) => only !== 'repeated',
  switches: () => [{ label: 'Ignore Case', options: { ignoreCase: true } }],
  withOtherKeys(given, change) {
    if (typeof given.keep !== 'object') return given;
    const { max, min } = given.keep;
    return { ...given, keep: { ...(max && { max: change(max) }), ...(min && { min: change(min) }) } };
  },
  start({ by, adjacent = false, keep, only }, context): StepRun {
    const readers = keyReaders(by, context);
    const keyCount = new KeyCount(readers[0]);
    const merits = merit(keep, context);
    let kept = 0;
    return {
      apply(list): number[] {
        const { first, size } = familiesOf(byBareNames(list, readers, context), readers, adjacent, keyCount);
        const meritOf = merits.of(list);
        const winner = first.slice();
        const best = new Float64Array(first.length);
        first.forEach((family, index) => {
          const claim = size[family] > 1 ? meritOf(index) : 0;
          if (family !== index && claim <= best[family]) return;
          winner[family] = index;
          best[family] = claim;
        });
        if (!by && !keep) keepNeededCopies(list, first, winner, context.note);
        const isWanted = (members: number): boolean => only === undefined || (only === 'unique') === (members === 1);
        const survivors = indicesOf(list).filter(
          (index) => winner[first[index]] === index && isWanted(size[first[index]]),
        );
        kept += survivors.length;
        if (survivors.length < first.length) noteLostUses(list, (index) => winner[first[index]], context.note);
        return survivors;
      },
      veto(): string | undefined {
        keyCount.check();
        merits.keyCount?.check();
        if (kept > 0 || only === undefined) return undefined;
        return only === 'unique'
          ? 'every line repeats, so nothing was changed'
          : 'no line repeats, so nothing was changed';
      },
      summary({ before, after, noun }, tense): string {
        if (only) return `${tense('kept', 'keeps')} ${counted(after, `${only} ${noun}`)} of ${counted(before, noun)}`;
        return before > after
          ? `${tense('removed', 'removes')} ${counted(before - after, 'duplicate')}`
          : 'no duplicates';
      },
      claim: 'is free of duplicates',
      remark: () => (only ? undefined : keyCount.remark('kept')),
      title: removesSome,
      highlights: (list) => (by ? keySpans(readers, list) : []),
    };
  },
});
