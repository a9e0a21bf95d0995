import * as v from 'valibot';
import type { Context } from '../keys/context';
import { by, hasPlace, keyList, keySchema } from '../keys/key';
import { keyReader, keyReaders, type KeyReader } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import { MISSING } from '../keys/order/ranks';
import { typeOf } from '../keys/types';
import type { List } from '../lists/list';
import { choice, either, flag, optional, options } from '../options/parts';
import { graphemes } from '../util/graphemes';
import { ACROSS_LISTS, Refusal } from '../util/refusal';
import { counted, formatCount } from '../util/wording';
import { staysUnder } from './shared/copyChoice';
import { countedIdentities, familiesOf, type Families } from './shared/families';
import { KeyCount } from './shared/keyCount';
import {
  apartAtSpreads,
  apartBySignature,
  hostNames,
  keepNeededCopies,
  keepOwnParts,
  noteLostUses,
  setAsidesApart,
  subItems,
} from './shared/noDuplicates';
import { pooled } from './shared/pooled';
import { adjacent, defineStep, indicesOf, removesSome, type Duplicates, type StepRun } from './step';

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

/** The list with `A=1` for `export A=1`, if the key is the name that a line sets. */
function byBareNames(list: List, [{ key }]: KeyReader[], { language }: Context): List {
  const before = language.grammar?.beforeName;
  const isName = key.prefix === '=' || (key.field === 1 && key.delimiter === '=');
  return before && isName ? { ...list, texts: list.texts.map((text) => text.replace(before, '')) } : list;
}

/** At each family's first member: the member with the best claim. */
function winnersOf({ first, size }: Families, meritOf: (index: number) => number): Int32Array {
  const winner = first.slice();
  const best = new Float64Array(first.length);
  first.forEach((family, index) => {
    const claim = size[family] > 1 ? meritOf(index) : 0;
    if (family !== index && claim <= best[family]) return;
    winner[family] = index;
    best[family] = claim;
  });
  return winner;
}

/** Whether an item is wanted, by how many it stands for. A title is, whatever that number. */
function wantedBy(only: 'unique' | 'repeated', list: List, keptFor: Int32Array): (index: number) => boolean {
  const size = new Int32Array(keptFor.length);
  keptFor.forEach((kept) => size[kept]++);
  return (index) => (only === 'unique') === (size[index] === 1) || list.asideAt?.(list.lineOf(index)) === 'fixed';
}

export const dedupe = defineStep({
  about: 'Remove duplicates.',
  options: {
    by,
    adjacent,
    across: optional(flag, 'Also compare items that stand under different headings.'),
    keep: optional(survivor, 'Which duplicate survives. The default is "first".'),
    only: optional(choice(['unique', 'repeated']), 'Keep only what never repeats, or one of each that does.'),
  },
  effect: 'removes',
  goesDeep: true,
  settles: ({ only }) => only !== 'repeated',
  switches: () => [{ label: 'Ignore Case', options: { ignoreCase: true } }, ACROSS_LISTS],
  withOtherKeys(given, change) {
    if (typeof given.keep !== 'object') return given;
    const { max, min } = given.keep;
    return { ...given, keep: { ...(max && { max: change(max) }), ...(min && { min: change(min) }) } };
  },
  start({ by, adjacent = false, across, keep, only }, context): StepRun {
    const readers = keyReaders(by, context);
    const keyCount = new KeyCount(readers[0]);
    const merits = merit(keep, context);
    const isWhole = readers.every(({ key }) => !hasPlace(key) && !key.as && !key.template);
    const isPlain = keyList(by).every((key) => Object.keys(key).length === 0);
    const isByName =
      context.language.grammar !== undefined && readers.some(({ key }) => key.name ?? key.prefix === '=');
    const isByAddress = readers.some(({ key }) => typeOf(key).isAddress);
    const duplicates: Duplicates[] = [];
    const { copyChoice } = context;
    // What is said of a removal would be untrue where the copies stay.
    const note: Context['note'] = copyChoice ? (): void => undefined : context.note;
    let [kept, spared, copyCount] = [0, 0, 0];

    function findStaying(list: List): (index: number) => boolean {
      const byKey = countedIdentities(byBareNames(list, readers, context), readers, keyCount);
      const identities = apartAtSpreads(list, isByName ? apartBySignature(list, byKey, context) : byKey);
      setAsidesApart(list, identities, !isWhole);
      const families = familiesOf(list, identities, adjacent);
      const winner = winnersOf(families, merits.of(list));
      if (isPlain && !keep) keepNeededCopies(list, families.first, winner, note);
      const keptFor = families.first.map((family) => winner[family]);
      const parts = isByAddress && list.nests ? subItems : isPlain ? undefined : hostNames;
      if (parts) spared += keepOwnParts(keptFor, parts(list), keep === 'last');
      duplicates.push({ list, keptFor });
      const copies = keptFor.reduce((sum, other, index) => sum + Number(other !== index), 0);
      copyCount += copies;
      if (copyChoice) return staysUnder(copyChoice, list, keptFor);
      if (copies > 0) noteLostUses(list, keptFor, note);
      const isWanted = only && wantedBy(only, list, keptFor);
      return (index) => keptFor[index] === index && (isWanted?.(index) ?? true);
    }
    const shareOf = pooled(context.lists, findStaying);

    return {
      looksAcross: across,
      duplicates,
      apply(list): number[] {
        const { result, offset } = shareOf(list);
        const stays = result();
        const survivors = indicesOf(list).filter((index) => stays(offset + index));
        if (only) kept += survivors.filter((index) => list.asideAt?.(list.lineOf(index)) !== 'fixed').length;
        return survivors;
      },
      veto(): string | undefined {
        keyCount.check();
        merits.keyCount?.check();
        if (copyChoice?.removes === 'none' && copyCount > 0) return counted(copyCount, 'duplicate');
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
      remark(): string | undefined {
        const own =
          spared > 0
            ? `${formatCount(spared)} with the same key kept for what else ${spared > 1 ? 'they hold' : 'it holds'}`
            : '';
        return [own, !only && keyCount.remark('kept')].filter(Boolean).join('; ') || undefined;
      },
      title: removesSome,
      highlights: (list) => (by ? keySpans(readers, list) : []),
    };
  },
});
