import type { Entry, List, Rewrite } from '../lists/list';
import { by } from '../keys/key';
import { keyReaders, type KeyReader } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import { choice, flag, optional, wholeNumber } from '../options/parts';
import { RAW_LINES, Refusal } from '../util/refusal';
import { indentOf } from '../util/lines';
import { counted, plural } from '../util/wording';
import { countedIdentities, familiesOf, type Families } from './shared/families';
import { remember } from './shared/removedPrefixes';
import { defineStep, indicesOf, type StepRun } from './step';

interface Wording {
  titleOf: (first: number) => string;
  memberOf: (index: number) => string;
}

/** The marks of emphasis that open the text and do not close in it. */
function openMarks(text: string): string {
  const marks = /^\s*(\*{1,3}|_{1,3}|~~)(?=[^\s*_])/.exec(text)?.[1] ?? '';
  return text.indexOf(marks, text.indexOf(marks) + marks.length) < 0 ? marks : '';
}

/** Whether the key would cut each item inside a code span, whose halves mean nothing. */
function cutsCode(list: List, [reader]: KeyReader[]): boolean[] {
  return reader.find(
    list,
    (found, index) =>
      !!found?.rest && found.text.split('`').length % 2 === 0 && list.texts[index].includes('`', found.rest),
  );
}

/** Gives a group's title from its first member, and each item's text as a member. */
function wording(list: List, readers: KeyReader[], opensGroup: (index: number) => boolean): Wording {
  const { texts } = list;
  const memberStarts = new Int32Array(texts.length);
  // Emphasis that the cut goes through is closed in the title, and opened again in the member if it goes on there.
  const cutMarks = new Map<number, string>();
  const titles = readers.map((reader, nth) =>
    reader.find(list, (found, index) => {
      if (found?.rest && nth === 0 && reader.key.line === undefined) {
        const marks = openMarks(found.text);
        memberStarts[index] = found.rest;
        if (marks && texts[index].includes(marks, found.rest)) cutMarks.set(index, marks);
      }
      if (!found || !opensGroup(index)) return '';
      return reader.titleOf(found.text.trim()) + ((nth === 0 && !reader.key.template && cutMarks.get(index)) || '');
    }),
  );
  function memberOf(index: number): string {
    const [rest, marks] = [texts[index].slice(memberStarts[index]).trimStart(), cutMarks.get(index)];
    return !marks ? rest : rest.startsWith(marks) ? rest.slice(marks.length).trimStart() : marks + rest;
  }
  return { titleOf: (first) => titles.map((parts) => parts[first]).join(' '), memberOf };
}

function bulleted(member: string): string {
  if (member.includes('\n')) return `- ${member.replace(/\n(?=.)/g, '\n  ')}`;
  return member ? `- ${member}` : '-';
}

function membersOf({ first, size }: Families, isGrouped: (family: number) => boolean): (number[] | undefined)[] {
  const members = new Array<number[] | undefined>(first.length).fill(undefined);
  const filled = new Int32Array(first.length);
  first.forEach((family, index) => {
    if (isGrouped(family)) (members[family] ??= new Array<number>(size[family]))[filled[family]++] = index;
  });
  return members;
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
  switches: ({ adjacent = true }) => (adjacent ? [{ label: 'Gather Them', options: { adjacent: false } }] : []),
  start(given, context): StepRun {
    const { by = { prefix: '-' }, adjacent = true, minSize = 2 } = given;
    const readers = keyReaders(by, context);
    const counts = { groups: 0, grouped: 0 };

    function styleFor({ strictFormat, dialect, endsAtBlank, sharesLines }: List): 'list' | 'spaced' {
      if (sharesLines)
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
      const families = familiesOf(list, countedIdentities(list, readers), adjacent);
      const { first, size, hasKey } = families;
      const mayCutCode =
        !list.strictFormat && given.style !== 'spaced' && list.texts.some((text) => text.includes('`'));
      const isInCode = mayCutCode ? cutsCode(list, readers) : [];
      const isGrouped = (family: number): boolean => hasKey(family) && size[family] >= minSize && !isInCode[family];
      const members = membersOf(families, isGrouped);
      if (!members.some(Boolean)) return indicesOf(list);
      const style = given.style ?? styleFor(list);
      const words = style === 'spaced' ? undefined : wording(list, readers, (index) => members[index] !== undefined);
      const gap = style === 'spaced' || (style === 'list' && !list.nests) ? 'add' : undefined;

      function write(from: number[]): Rewrite[] {
        if (!words)
          return from.map((index, at) => ({ from: [index], gap: at === 0 ? 'add' : adjacent ? undefined : 'drop' }));
        const indent = indentOf(list.texts[from[0]]);
        const title = indent + words.titleOf(from[0]);
        const texts = from.map(words.memberOf);
        if (style === 'inline') {
          const members = texts.map((text) => text.trimEnd()).filter(Boolean);
          return [{ from, text: `${title}: ${members.join(', ')}`.trimEnd() }];
        }
        if (context.removedPrefixes)
          remember(
            context.removedPrefixes,
            title.trim(),
            texts,
            from.map((index) => list.texts[index]),
          );
        return [{ from, text: texts.reduce((above, text) => `${above}\n${indent}${bulleted(text)}`, title), gap }];
      }

      const entries: Entry[] = [];
      let followsGroup = false;
      first.forEach((family, index) => {
        const from = members[index];
        if (from) {
          for (const entry of write(from)) entries.push(entry);
          counts.groups++;
          counts.grouped += from.length;
          followsGroup = true;
        } else if (!isGrouped(family)) {
          entries.push(followsGroup && gap ? { from: [index], gap } : index);
          followsGroup = false;
        }
      });
      return entries;
    }

    return {
      view: given.style === 'spaced' ? 'items' : 'prose',
      reorders: !adjacent,
      apply,
      highlights: (list) => keySpans(readers, list),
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
