import type { Entry, List } from '../lists/list';
import { anyText, optional } from '../options/parts';
import { lazy } from '../util/lazy';
import { BULLET, indentOf, indentWidth, shift } from '../util/lines';
import { regex } from '../util/patterns';
import { counted, quote } from '../util/wording';
import { recall } from './shared/removedPrefixes';
import { defineStep, type StepRun } from './step';

const BULLETED = regex`^\s*${BULLET}(?:\s|$)`;
const LEAD = regex`^\s*(?:${BULLET}\s+)?`;
const USUAL_SEPARATOR = ' - ';
const MEMBER = /^\s*-(?: |$)/;

/** The indentation of the members under this line, if it is a group's title. */
function memberIndent(list: List, index: number): number | undefined {
  const title = list.texts[index];
  const next = list.texts.at(index + 1);
  if (next === undefined || !MEMBER.test(next) || list.isApart(index + 1)) return undefined;
  // A Markdown heading, a code fence, or a YAML key
  if (/^\s*#{1,6}\s|\n/.test(title) || title.trimEnd().endsWith(':')) return undefined;
  const depth = indentWidth(next) - indentWidth(title);
  return (BULLETED.test(title) ? depth > 1 : depth === 0) ? indentWidth(next) : undefined;
}

export const ungroup = defineStep({
  about: 'Undo a grouping in the list style.',
  options: {
    separator: optional(
      anyText,
      'Goes between key and member. Left out, it is the one that Group took away, or else " - ".',
    ),
  },
  effect: 'rewrites',
  start({ separator }, { removedPrefixes, note, lists }): StepRun {
    const isOwn = (title: string): boolean => removedPrefixes?.has(title.replace(LEAD, '').trimEnd()) ?? false;
    // Beside the groups that Group made, the author's own sub-lists stay.
    const followsGroup = lazy(() =>
      lists().some((list) => list.texts.some((text, at) => isOwn(text) && memberIndent(list, at) !== undefined)),
    );

    function joined(title: string, member: string): string {
      const lead = LEAD.exec(title)?.[0] ?? '';
      const line = separator === undefined ? recall(removedPrefixes, title.slice(lead.length), member) : undefined;
      if (line !== undefined) return lead + line;
      if (separator === undefined) note(`joined by ${quote(USUAL_SEPARATOR)}`);
      const between = separator ?? USUAL_SEPARATOR;
      return title + (member ? between + member : between.trimEnd());
    }

    const counts = { groups: 0 };

    function apply(list: List): Entry[] {
      const { texts } = list;
      const entries: Entry[] = [];
      let gap: 'drop' | undefined;
      for (let index = 0; index < texts.length;) {
        const indent = memberIndent(list, index);
        if (indent === undefined || (!isOwn(texts[index]) && followsGroup())) {
          entries.push(gap ? { from: [index], gap } : index);
          index++;
          gap = undefined;
          continue;
        }
        const title = texts[index].trimEnd();
        const from = [index++];
        const lines: string[] = [];
        for (; index < texts.length && !list.isApart(index); from.push(index++)) {
          const depth = indentWidth(texts[index]) - indent;
          if (depth < 0 || (depth === 0 && !MEMBER.test(texts[index]))) break;
          const columns = indentOf(title).length - indent - (BULLETED.test(title) ? 0 : 2);
          if (depth > 0) for (const line of texts[index].split('\n')) lines.push(shift(line, columns));
          else lines.push(joined(title, texts[index].replace(MEMBER, '')));
        }
        // A Markdown list nests without blank lines, so those around it are the author's.
        gap = BULLETED.test(title) ? undefined : 'drop';
        entries.push({ from, text: lines.join('\n'), gap });
        counts.groups++;
      }
      return entries;
    }

    return {
      view: 'lines',
      apply,
      counts,
      summary: ({ counts: { groups } }, tense) =>
        groups > 0 ? `${tense('ungrouped', 'ungroups')} ${counted(groups, 'group')}` : 'no groups found',
    };
  },
});
