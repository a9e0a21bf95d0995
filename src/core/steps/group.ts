import type { Entry, List } from '../lists/list';
import { by, keyList, type Key } from '../keys/key';
import { keyReaders } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import { choice, flag, optional, wholeNumber } from '../options/parts';
import { RAW_LINES, Refusal, type Remedy } from '../util/refusal';
import { firstLine } from '../util/lines';
import { counted, plural, quote } from '../util/wording';
import { countedIdentities, familiesOf, type Families } from './shared/families';
import { defineStep, indicesOf, type StepRun } from './step';
import { MISSING } from '../keys/order/ranks';
import { hasSpacedDash } from '../keys/places/edges';
import { caseFolder } from '../util/fold';
import { lazy } from '../util/lazy';
import type { Span } from '../util/span';
import { type GroupItems, groupItemsOf, withinRuns, findOldGroups } from './shared/groupItems';
import { cutsPair, wording, betterSeparator } from './shared/groupWording';
import { writeGroups } from './shared/writeGroups';
import { markerOf } from './shared/notes';

const GATHER: Remedy = { label: 'Gather Them', options: { adjacent: false }, replacesRun: true };
const SAMPLE_ITEMS = 100;
const BY_HYPHEN: Key = { prefix: '-' };

function membersOf({ first, size }: Families, isGrouped: (family: number) => boolean): (number[] | undefined)[] {
  const members = new Array<number[] | undefined>(first.length).fill(undefined);
  const filled = new Int32Array(first.length);
  first.forEach((family, index) => {
    if (isGrouped(family)) (members[family] ??= new Array<number>(size[family]))[filled[family]++] = index;
  });
  return members;
}

/** Whether any key has more than one family. */
function isScattered({ first }: Families, identities: Int32Array): boolean {
  const isSeen = new Uint8Array(identities.length);
  return identities.some((identity, at) => identity !== MISSING && first[at] === at && isSeen[identity]++ > 0);
}

function hasDash({ texts }: List): boolean {
  return hasSpacedDash(texts.map(firstLine));
}

export const group = defineStep({
  about: 'Group items that share a key.',
  options: {
    by,
    adjacent: optional(flag, 'Group only consecutive items (the default). false gathers them at the first.'),
    minSize: optional(wholeNumber(1), 'The fewest items that make a group. The default is 2.'),
    style: optional(
      choice(['list', 'inline', 'spaced']),
      '"list": the key, then "- member" lines. "inline": "key: a, b". "spaced": a blank line between groups.',
    ),
  },
  effect: 'rewrites',
  switches({ by = BY_HYPHEN }): Remedy[] {
    return [{ label: 'Ignore Case', options: { by: keyList(by).map((key) => ({ ignoreCase: true, ...key })) } }];
  },
  start(given, context): StepRun {
    const { by = BY_HYPHEN, adjacent = true, minSize = 2 } = given;
    const readers = keyReaders(by, context);
    const [{ key }] = readers;
    const counts = { groups: 0, grouped: 0 };
    const itemsIn = (list: List): GroupItems => groupItemsOf(list, key, context);
    // One hyphen between spaces shows that the others are parts of words.
    const sparesWords = lazy(() => context.lists().some((list) => hasDash(itemsIn(list).keyed)));

    function styleFor({ strictFormat, dialect, endsAtBlank, columnOf }: List): 'list' | 'spaced' {
      if (columnOf)
        throw new Refusal('These items share a line, and groups need lines of their own. Sort by that key instead.');
      if (!strictFormat) return 'list';
      if (dialect || endsAtBlank) {
        const spaced = endsAtBlank ? [] : [{ label: 'Space Them Apart', options: { style: 'spaced' } }];
        throw new Refusal(`Titles and "- member" lines would break this ${strictFormat}. Sort by that key instead.`, [
          ...spaced,
          RAW_LINES,
        ]);
      }
      context.note(`groups are spaced apart, since titles would break this ${strictFormat}`);
      return 'spaced';
    }

    function apply(list: List): Entry[] {
      const items = itemsIn(list);
      const { runs, keyed } = items;
      const isByHyphen = key.prefix === '-' && key.line === undefined;
      if (isByHyphen && context.lists().length > 1 && !hasDash(keyed) && sparesWords()) return indicesOf(list);
      const identities = withinRuns(countedIdentities(keyed, readers), runs);
      const mayCutPair =
        !list.strictFormat && given.style !== 'spaced' && keyed.texts.some((text) => /[`([{]/.test(text));
      if (mayCutPair) cutsPair(keyed, readers).forEach((isInside, at) => isInside && (identities[at] = MISSING));

      const words = lazy(() => wording(keyed, items.bare, readers));
      const titleOf = (at: number): string => (identities[at] === MISSING ? '' : words().titleOf(at));
      const old =
        (given.style ?? 'list') === 'list' ? findOldGroups(list, items, caseFolder(key, context.locale), titleOf) : [];
      for (const { title, last, strays } of old) {
        identities.fill(MISSING, title, last + 1);
        if (!adjacent) for (const at of strays) identities[at] = MISSING;
      }
      const families = familiesOf(keyed, identities, adjacent);
      const growing = old.filter(({ strays }) => strays.length > 0);
      if (adjacent && (growing.length > 0 || isScattered(families, identities))) context.suggest?.(GATHER);
      // As a title, the `+` of `+- done` would open a list.
      const isBullet = (at: number): boolean =>
        /^\s*(?:[*+]|\d+[.)])\s*-/.test(keyed.texts[at]) && markerOf(titleOf(at)) !== '';
      const groups = membersOf(
        families,
        (family) => families.hasKey(family) && families.size[family] >= minSize && !isBullet(family),
      );
      const joined = adjacent ? [] : growing;
      if (joined.length === 0 && !groups.some(Boolean)) return indicesOf(list);

      for (const members of groups.concat(joined.map(({ strays }) => strays))) {
        counts.groups += Number(members !== undefined);
        counts.grouped += members?.length ?? 0;
      }
      const style = given.style ?? styleFor(list);
      return writeGroups(list, items, { groups, joined, style, words, isGathered: !adjacent }, context.madeGroups);
    }

    /** Where nothing groups by a hyphen, another separator may. */
    function suggestSeparator(): undefined {
      if (counts.groups > 0 || given.by) return;
      const samples = context
        .lists()
        .slice(0, SAMPLE_ITEMS)
        .map((list) => ({ ...list, texts: list.texts.slice(0, SAMPLE_ITEMS) }));
      const prefix = betterSeparator(samples.flatMap((list) => itemsIn(list).bare.texts));
      if (prefix) context.suggest?.({ label: `Group by ${quote(prefix)}`, options: { by: { prefix } } });
    }

    function highlights(list: List): (Span | undefined)[][] {
      const { notes, keyed } = itemsIn(list);
      return keySpans(readers, keyed).map((spans) => {
        const byItem = new Array<Span | undefined>(list.texts.length).fill(undefined);
        spans.forEach((span, at) => {
          const cut = firstLine(notes[at].text).length - firstLine(keyed.texts[at]).length;
          byItem[notes[at].start] = span && { start: span.start + cut, end: span.end + cut };
        });
        return byItem;
      });
    }

    return {
      view: given.style === 'spaced' ? 'items' : 'prose',
      reorders: !adjacent,
      apply,
      highlights,
      veto: suggestSeparator,
      counts,
      summary({ noun, changed, counts: { groups, grouped } }, tense): string {
        if (groups === 0)
          return `nothing to group: no ${adjacent ? 'consecutive ' : ''}${plural(noun)} share ${readers[0].noun}`;
        return changed
          ? `${tense('grouped', 'groups')} ${counted(grouped, noun)} into ${counted(groups, 'group')}`
          : 'already grouped';
      },
    };
  },
});
